import { window, workspace, type TextDocument, type Uri } from "vscode";
import { SettingError } from "./errors.ts";
import type { AnswerExport, Export, ModelExport } from "./formats.ts";
import { showError } from "./messages.ts";
import { nameOf, openModel } from "./model.ts";
import type { RunCommand } from "./protocol.ts";
import { isCurrent, type Report, type Reports } from "./reports.ts";
import type { Runs } from "./runs.ts";
import { save } from "./saving.ts";

/** What the user can ask for. Without a URI, an action is about the model or report in focus. */
export class Actions {
  readonly #runs: Runs;
  readonly #reports: Reports;

  constructor(runs: Runs, reports: Reports) {
    this.#runs = runs;
    this.#reports = reports;
  }

  async newModel(): Promise<void> {
    const reply = await this.#runs.run("Starting a model", { command: "mdpm.new", argument: {} });
    if (reply) {
      await window.showTextDocument(
        await workspace.openTextDocument({ language: "mdpm", content: reply.text }),
      );
    }
  }

  async run(command: RunCommand, uri?: Uri, task?: string): Promise<void> {
    await this.#runAndShow(command, await this.#model(uri), task);
  }

  /** Asks which, if there are several formats. */
  async export(formats: readonly Export[], uri?: Uri, task?: string): Promise<void> {
    const inFocus = uri ? undefined : this.#reports.active();
    const model = inFocus?.model ?? (await this.#model(uri));
    const format =
      formats.length === 1
        ? formats[0]
        : await window.showQuickPick(formats, { placeHolder: `Export ${nameOf(model)} as` });
    if (format && "suffix" in format) {
      const report = inFocus ?? (await this.#currentReport(model));
      await (report && saveAnswer(report, format));
    } else if (format) {
      await this.#generate(await openModel(model.uri), format, task);
    }
  }

  #model(uri: Uri | undefined): Promise<TextDocument> {
    return openModel(
      uri ?? this.#reports.active()?.model.uri ?? window.activeTextEditor?.document.uri,
    );
  }

  async #currentReport(model: TextDocument): Promise<Report | undefined> {
    const shown = this.#reports.of(model.uri);
    return shown && isCurrent(shown, model) ? shown : this.#runAndShow("mdpm.solve", model);
  }

  async #runAndShow(
    command: RunCommand,
    model: TextDocument,
    task?: string,
  ): Promise<Report | undefined> {
    const text = model.getText();
    const title = `${command === "mdpm.solve" ? "Solving" : "Simulating"} ${task ?? nameOf(model)}`;
    const answer = await this.#runs.run(title, {
      command,
      argument: { uri: model.uri.toString(), task },
    });
    if (!answer) {
      return undefined;
    }
    const report = { model, text, answer };
    this.#reports.show(report);
    if (answer.result.failures?.some(({ kind }) => kind === "tooLarge")) {
      const message =
        "The model is too large. The report says whether a larger mdpm.java.heap would help.";
      showError(new SettingError(message, "mdpm.java.heap"));
    }
    return report;
  }

  async #generate(model: TextDocument, format: ModelExport, task?: string): Promise<void> {
    const reply = await this.#runs.run(`Exporting ${nameOf(model)}`, {
      command: "mdpm.generate",
      argument: { uri: model.uri.toString(), task, format: format.id },
    });
    if (reply) {
      await save(model, reply.files, reply.dataFiles);
    }
  }
}

function saveAnswer({ model, answer }: Report, format: AnswerExport): Promise<void> {
  const file = { name: nameOf(model) + format.suffix, content: format.content(answer) };
  return save(model, [file], answer.dataFiles);
}
