import { window, type TextDocument, type Uri, type WebviewPanel } from "vscode";
import { SCHEMES } from "./client.ts";
import { nameOf, openModel } from "./model.ts";
import { besideModel, modelInState, Pane, type RequestHandler } from "./pane.ts";
import { ask } from "./runs.ts";
import type { Server } from "./server.ts";

export const PICTURE_VIEW = "mdpm.picture";

const SETTLE_MILLISECONDS = 150;

/** The picture of the shop that is being edited. There is one, and it follows the editor. */
export class Picture {
  readonly #server: Server;
  readonly #onRequest: RequestHandler;
  #pane: Pane | undefined;
  #timer: NodeJS.Timeout | undefined;
  #drawings = 0;

  constructor(server: Server, onRequest: RequestHandler) {
    this.#server = server;
    this.#onRequest = onRequest;
  }

  async show(model: Uri): Promise<void> {
    await this.#server.client();
    const place = { viewColumn: besideModel(model), preserveFocus: true };
    const pane =
      this.#pane ?? this.#adopt(window.createWebviewPanel(PICTURE_VIEW, "Shop", place), model);
    pane.model = model;
    pane.panel.reveal(undefined, true);
    await this.#draw();
  }

  /** Fills a panel that was open before the window was reloaded. */
  async restore(panel: WebviewPanel, state: unknown): Promise<void> {
    const model = modelInState(state);
    if (model && !this.#pane) {
      this.#adopt(panel, model);
      await openModel(model);
      await this.#draw();
    } else {
      panel.dispose();
    }
  }

  /** The model, if the picture has the focus. */
  active(): Uri | undefined {
    return this.#pane?.panel.active ? this.#pane.model : undefined;
  }

  follow(document: TextDocument | undefined): void {
    if (this.#pane && document?.languageId === "mdpm" && SCHEMES.includes(document.uri.scheme)) {
      this.#pane.model = document.uri;
      this.modelChanged(document.uri);
    }
  }

  /** For an edit, an answer, or a change to a repair log. */
  modelChanged(model: Uri): void {
    if (this.#pane?.model.toString() === model.toString()) {
      clearTimeout(this.#timer);
      // Should the model be closed or the server stopped by then, the last picture stays.
      this.#timer = setTimeout(() => void this.#draw().catch(() => undefined), SETTLE_MILLISECONDS);
    }
  }

  async #draw(): Promise<void> {
    const pane = this.#pane;
    const drawing = ++this.#drawings;
    if (pane && (await this.#server.isRunning())) {
      const { model } = pane;
      const { page } = await ask(this.#server, "mdpm.picture", { uri: model.toString() });
      if (pane === this.#pane && drawing === this.#drawings) {
        pane.panel.title = `Shop: ${nameOf(model)}`;
        pane.show(page);
      }
    }
  }

  #adopt(panel: WebviewPanel, model: Uri): Pane {
    panel.onDidDispose(() => (this.#pane = undefined));
    return (this.#pane = new Pane(panel, model, this.#onRequest));
  }
}
