import { Uri, ViewColumn, window, type WebviewPanel } from "vscode";
import { requestOf, type PageRequest } from "./requests.ts";

export type Request = Exclude<PageRequest, { type: "ready" }>;

export type RequestHandler = (request: Request, model: Uri, pane: Pane) => void;

/** What the page says of a run: that it is under way, that it was refused, or nothing. */
export interface Status {
  readonly state: "busy" | "refused" | "idle";
  readonly text: string;
}

export const IDLE: Status = { state: "idle", text: "" };

/** A panel with one of the server's pages about a model. */
export class Pane {
  readonly panel: WebviewPanel;
  #model: Uri;
  /** The page that the webview starts from whenever it is loaded. */
  #loaded = "";
  #latest = "";
  #status = IDLE;
  #isClosed = false;

  constructor(panel: WebviewPanel, model: Uri, onRequest: RequestHandler) {
    this.panel = panel;
    this.#model = model;
    // The page has its own content security policy, which admits only its own script and style.
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [] };
    panel.onDidDispose(() => (this.#isClosed = true));
    panel.webview.onDidReceiveMessage((message: unknown) => {
      const request = requestOf(message);
      if (request?.type === "ready") {
        this.#catchUp();
      } else if (request) {
        onRequest(request, this.#model, this);
      }
    });
  }

  get model(): Uri {
    return this.#model;
  }

  /** The page keeps this, and VS Code hands it back after a reload of the window. */
  set model(model: Uri) {
    this.#model = model;
    this.#post({ type: "model", uri: model.toString() });
  }

  /** A page takes in its successor without loading, which keeps the reader's place and focus. */
  show(page: string): void {
    this.#latest = page;
    if (policyOf(page) === policyOf(this.#loaded)) {
      this.#post({ type: "page", html: page });
    } else {
      this.panel.webview.html = this.#loaded = page;
    }
  }

  say(status: Status): void {
    this.#status = status;
    this.#post({ type: "status", ...status });
  }

  valuesWritten(): void {
    this.#post({ type: "written" });
  }

  #catchUp(): void {
    this.#post({ type: "model", uri: this.#model.toString() });
    if (this.#latest !== this.#loaded) {
      this.#post({ type: "page", html: this.#latest });
    }
    this.say(this.#status);
  }

  #post(message: object): void {
    if (!this.#isClosed) {
      void this.panel.webview.postMessage(message);
    }
  }
}

/** Where a new page about a model opens: to the right of its text, whatever has the focus. */
export function besideModel(model: Uri): ViewColumn {
  const editor = window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === model.toString(),
  );
  const columns = [ViewColumn.One, ViewColumn.Two, ViewColumn.Three, ViewColumn.Four];
  const isLeft = (index: number) => index > 0 && columns[index - 1] === editor?.viewColumn;
  return columns.find((_, index) => isLeft(index)) ?? ViewColumn.Beside;
}

/** The model that a page was about before the window was reloaded. */
export function modelInState(state: unknown): Uri | undefined {
  return typeof state === "string" && /^(file|untitled):/.test(state)
    ? Uri.parse(state)
    : undefined;
}

/** Pages with the same content security policy have the same scripts and style. */
function policyOf(page: string): string | undefined {
  return /<meta http-equiv="Content-Security-Policy"[^>]*>/.exec(page)?.[0];
}
