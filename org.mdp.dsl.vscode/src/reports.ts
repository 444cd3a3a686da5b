import { ViewColumn, window, type TextDocument, type Uri, type WebviewPanel } from "vscode";
import { nameOf } from "./model.ts";
import type { Answer } from "./protocol.ts";

export interface Report {
  readonly model: TextDocument;
  /** The model's text when the run began. */
  readonly text: string;
  readonly answer: Answer;
}

/** The open reports, one for each model. */
export class Reports {
  readonly #open = new Map<string, { readonly panel: WebviewPanel; readonly report: Report }>();

  show(report: Report): void {
    const key = report.model.uri.toString();
    const panel = this.#open.get(key)?.panel ?? this.#createPanel(key);
    this.#open.set(key, { panel, report });
    // The page has its own content security policy, which admits only its own script and style.
    panel.webview.html = report.answer.html;
    panel.title = titleOf(report, report.model);
    if (!panel.visible) {
      panel.reveal(undefined, true);
    }
  }

  /** The report that has the focus. */
  active(): Report | undefined {
    return [...this.#open.values()].find(({ panel }) => panel.active)?.report;
  }

  of(model: Uri): Report | undefined {
    return this.#open.get(model.toString())?.report;
  }

  /** Says in its report's tab whether a model is still as it was solved. */
  modelChanged(model: TextDocument): void {
    const shown = this.#open.get(model.uri.toString());
    if (shown) {
      shown.panel.title = titleOf(shown.report, model);
    }
  }

  #createPanel(key: string): WebviewPanel {
    const neighbour = [...this.#open.values()][0]?.panel.viewColumn;
    const isFree = neighbour !== undefined && neighbour !== window.activeTextEditor?.viewColumn;
    const panel = window.createWebviewPanel(
      "mdpm.report",
      "Report",
      { viewColumn: isFree ? neighbour : ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => this.#open.delete(key));
    return panel;
  }
}

export function isCurrent(report: Report, model: TextDocument): boolean {
  return report.text === model.getText();
}

function titleOf(report: Report, model: TextDocument): string {
  return `Report: ${nameOf(model)}${isCurrent(report, model) ? "" : " (outdated)"}`;
}
