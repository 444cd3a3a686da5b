import { commands, Uri, workspace, type ExtensionContext } from "vscode";
import type { ExecuteCommandSignature } from "vscode-languageclient/node";
import { Actions } from "./actions.ts";
import { EXPORTS, MODEL_EXPORTS } from "./formats.ts";
import { showError } from "./messages.ts";
import type { Target } from "./protocol.ts";
import { Reports } from "./reports.ts";
import { Runs } from "./runs.ts";
import { Server } from "./server.ts";

let activeServer: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("mdpm.jar"), {
    executeCommand: (command, args, next) => runLens(actions, command, args, next),
  });
  const runs = new Runs(server);
  const reports = new Reports();
  const actions = new Actions(runs, reports);
  activeServer = server;

  context.subscriptions.push(
    server.log,
    register("mdpm.newModel", () => actions.newModel()),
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
    workspace.onDidChangeTextDocument(({ document }) => {
      reports.modelChanged(document);
    }),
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
