import {
  commands,
  languages,
  Uri,
  window,
  workspace,
  type Disposable,
  type ExtensionContext,
} from "vscode";
import type { ExecuteCommandSignature } from "vscode-languageclient/node";
import { Actions } from "./actions.ts";
import { EXPORTS, MODEL_EXPORTS } from "./formats.ts";
import { showError } from "./messages.ts";
import type { RequestHandler } from "./pane.ts";
import { Picture, PICTURE_VIEW } from "./picture.ts";
import type { Target } from "./protocol.ts";
import { REPORT_VIEW, Reports } from "./reports.ts";
import { Runs } from "./runs.ts";
import { Server } from "./server.ts";
import { Store } from "./store.ts";
import { Welcome } from "./welcome.ts";

let activeServer: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("mdpm.jar"), {
    executeCommand: (command, args, next) => runLens(actions, command, args, next),
  });
  const runs = new Runs(server);
  const onRequest: RequestHandler = (request, model, pane) => {
    actions.serve(request, model, pane).catch(showError);
  };
  const storage = Uri.joinPath(context.storageUri ?? context.globalStorageUri, "reports");
  const reports = new Reports(new Store(storage.fsPath), onRequest);
  const picture = new Picture(server, onRequest);
  const actions = new Actions(server, runs, reports, picture);
  const welcome = new Welcome(context);
  activeServer = server;

  context.subscriptions.push(
    server.log,
    register("mdpm.newModel", () => welcome.newModel()),
    register("mdpm.openExample", () => welcome.openExample()),
    register("mdpm.openManual", () => welcome.openManual()),
    register("mdpm.showPicture", (uri) => actions.showPicture(uri)),
    register("mdpm.solveModel", (uri) => actions.run("mdpm.solve", uri)),
    register("mdpm.simulateModel", (uri) => actions.run("mdpm.simulate", uri)),
    register("mdpm.export", (uri) => actions.export(EXPORTS, uri)),
    ...EXPORTS.map((format) =>
      register(`mdpm.export.${format.id}`, (uri) => actions.export([format], uri)),
    ),
    register("mdpm.restartServer", () => server.restart()),
    commands.registerCommand("mdpm.stop", () => {
      runs.stopAll();
    }),
    commands.registerCommand("mdpm.showLog", () => {
      server.log.show();
    }),
    ...followModels(reports, picture),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("mdpm.java")) {
        runs
          .allEnded()
          .then(() => server.restart())
          .catch(showError);
      }
    }),
  );
  server.client().catch(showError);
}

export function deactivate(): Promise<undefined> | undefined {
  return activeServer?.stop();
}

/** Keeps the pages in step with their models, and brings them back after a reload. */
function followModels(reports: Reports, picture: Picture): Disposable[] {
  return [
    window.registerWebviewPanelSerializer(REPORT_VIEW, {
      deserializeWebviewPanel: (panel, state) => reports.restore(panel, state),
    }),
    window.registerWebviewPanelSerializer(PICTURE_VIEW, {
      deserializeWebviewPanel: (panel, state) =>
        picture.restore(panel, state).catch(() => void panel.dispose()),
    }),
    window.onDidChangeActiveTextEditor((editor) => {
      picture.follow(editor?.document);
    }),
    workspace.onDidOpenTextDocument((document) => {
      reports.modelChanged(document);
    }),
    workspace.onDidChangeTextDocument(({ document }) => {
      reports.modelChanged(document);
      picture.modelChanged(document.uri);
    }),
    languages.onDidChangeDiagnostics(({ uris }) => {
      for (const uri of uris) {
        picture.modelChanged(uri);
      }
    }),
    workspace.onDidSaveTextDocument((document) => {
      reports.modelSaved(document);
    }),
    workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        reports.modelMoved(oldUri, newUri);
      }
    }),
    workspace.onDidCloseTextDocument((document) => {
      reports.modelClosed(document);
    }),
  ];
}

function register(command: string, action: (uri: Uri | undefined) => Promise<unknown>) {
  return commands.registerCommand(command, async (clicked: unknown) => {
    // A button in a report's title bar passes the URI of the panel.
    const uri = clicked instanceof Uri && clicked.scheme !== "webview-panel" ? clicked : undefined;
    await action(uri).catch(showError);
  });
}

/** A code lens names a command of the server, whose reply would be dropped if it went there directly. */
function runLens(
  actions: Actions,
  command: string,
  args: unknown[],
  next: ExecuteCommandSignature,
): unknown {
  const target = args[0] as Partial<Target> | undefined;
  const uri = target?.uri === undefined ? undefined : Uri.parse(target.uri);
  switch (command) {
    case "mdpm.solve":
    case "mdpm.simulate":
      return actions.run(command, uri, target?.task).catch(showError);
    case "mdpm.generate":
      return actions.export(MODEL_EXPORTS, uri, target?.task).catch(showError);
    default:
      return next(command, args);
  }
}
