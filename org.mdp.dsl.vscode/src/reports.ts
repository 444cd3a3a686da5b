import { window, workspace, type TextDocument, type Uri, type WebviewPanel } from "vscode";
import { showError } from "./messages.ts";
import { nameOf } from "./model.ts";
import { besideModel, modelInState, Pane, type RequestHandler } from "./pane.ts";
import type { Answer } from "./protocol.ts";
import type { Store } from "./store.ts";

export const REPORT_VIEW = "mdpm.report";

export interface Report {
  /** The model's text when the run began. */
  readonly text: string;
  readonly answer: Answer;
}

export interface OpenReport {
  readonly pane: Pane;
  report: Report;
}

/** The open reports, one for each model. */
export class Reports {
  readonly #open = new Set<OpenReport>();
  readonly #store: Store<Report>;
  readonly #onRequest: RequestHandler;

  constructor(store: Store<Report>, onRequest: RequestHandler) {
    this.#store = store;
    this.#onRequest = onRequest;
  }

  show(model: Uri, report: Report): void {
    const open = this.of(model) ?? this.#add(this.#createPanel(model), model, report);
    open.pane.show(report.answer.page);
    this.update(open, report);
    if (!open.pane.panel.visible) {
      open.pane.panel.reveal(undefined, true);
    }
  }

  /** Takes a report for the same page, as when its values have been written into the model. */
  update(open: OpenReport, report: Report): void {
    open.report = report;
    retitle(open);
    this.#store.put(open.pane.model.toString(), report).catch(showError);
  }

  /** Fills a panel that was open before the window was reloaded. */
  async restore(panel: WebviewPanel, state: unknown): Promise<void> {
    const model = modelInState(state);
    const report = model && (await this.#store.get(model.toString()));
    if (model && report && !this.of(model)) {
      const open = this.#add(panel, model, report);
      open.pane.show(report.answer.page);
      retitle(open);
    } else {
      panel.dispose();
    }
  }

  /** The report that has the focus. */
  active(): OpenReport | undefined {
    return [...this.#open].find(({ pane }) => pane.panel.active);
  }

  of(model: Uri): OpenReport | undefined {
    return [...this.#open].find(({ pane }) => pane.model.toString() === model.toString());
  }

  modelChanged(model: TextDocument): void {
    const open = this.of(model.uri);
    if (open) {
      retitle(open);
    }
  }

  /** VS Code does not say which untitled model a file was saved from, so their texts must tell. */
  modelSaved(saved: TextDocument): void {
    const words = (model: TextDocument) => model.getText().replace(/\s+/g, "");
    const source = workspace.textDocuments.find(
      (model) => model.isUntitled && this.of(model.uri) && words(model) === words(saved),
    );
    if (source) {
      this.modelMoved(source.uri, saved.uri);
    }
  }

  modelMoved(from: Uri, to: Uri): void {
    const open = this.of(from);
    if (open) {
      this.of(to)?.pane.panel.dispose();
      open.pane.model = to;
      this.update(open, open.report);
    }
  }

  /** The next new file would take the name of an untitled model, and with it the report. */
  modelClosed(model: TextDocument): void {
    if (model.isUntitled) {
      this.of(model.uri)?.pane.panel.dispose();
    }
  }

  #add(panel: WebviewPanel, model: Uri, report: Report): OpenReport {
    const open = { pane: new Pane(panel, model, this.#onRequest), report };
    this.#open.add(open);
    panel.onDidDispose(() => this.#open.delete(open));
    return open;
  }

  #createPanel(model: Uri): WebviewPanel {
    return window.createWebviewPanel(
      REPORT_VIEW,
      "Report",
      { viewColumn: besideModel(model), preserveFocus: true },
      { enableFindWidget: true, retainContextWhenHidden: true },
    );
  }
}

export function isCurrent(report: Report, model: TextDocument): boolean {
  return report.text === model.getText();
}

/** Says in a report's tab whether its model is still as it was solved. */
function retitle({ pane, report }: OpenReport): void {
  const model = workspace.textDocuments.find(({ uri }) => uri.toString() === pane.model.toString());
  const outdated = model && !isCurrent(report, model);
  pane.panel.title = `Report: ${nameOf(pane.model)}${outdated ? " (outdated)" : ""}`;
}
