import { window, type TextDocument, type Uri } from "vscode";
import { applyChange } from "./changes.ts";
import { Refusal, SettingError } from "./errors.ts";
import type { AnswerExport, Export, ModelExport } from "./formats.ts";
import { messageOf, showError } from "./messages.ts";
import { nameOf, openModel } from "./model.ts";
import { IDLE, type Pane, type Request, type Status } from "./pane.ts";
import type { Picture } from "./picture.ts";
import type { RunCommand, Values } from "./protocol.ts";
import { isCurrent, type Report, type Reports } from "./reports.ts";
import { ask, type Runs } from "./runs.ts";
import { save } from "./saving.ts";
import type { Server } from "./server.ts";

type Question =
  | { readonly command: RunCommand; readonly task?: string }
  | { readonly command: "mdpm.whatIf"; readonly values: Values };

/** What the user can ask for. Without a URI, an action is about the model or page in focus. */
export class Actions {
  readonly #server: Server;
  readonly #runs: Runs;
  readonly #reports: Reports;
  readonly #picture: Picture;
  /** For each model, the run whose status its report shows. */
  readonly #latest = new WeakMap<TextDocument, Question>();

  constructor(server: Server, runs: Runs, reports: Reports, picture: Picture) {
    this.#server = server;
    this.#runs = runs;
    this.#reports = reports;
    this.#picture = picture;
  }

  async run(command: RunCommand, uri?: Uri, task?: string): Promise<void> {
    await this.#runAndShow(await this.#model(uri), { command, task });
  }

  async showPicture(uri?: Uri): Promise<void> {
    await this.#picture.show((await this.#model(uri)).uri);
  }

  /** Asks which, if there are several formats. */
  async export(formats: readonly Export[], uri?: Uri, task?: string): Promise<void> {
    const inFocus = uri ? undefined : this.#reports.active()?.report;
    const model = await this.#model(uri);
    const format =
      formats.length === 1
        ? formats[0]
        : await window.showQuickPick(formats, { placeHolder: `Export ${nameOf(model.uri)} as` });
    if (format && "suffix" in format) {
      const report = inFocus ?? (await this.#currentReport(model));
      await (report && saveAnswer(model, report, format));
    } else if (format) {
      await this.#generate(model, format, task);
    }
  }

  /** Does what a page asks. A refusal of new values stands in the page, beside their fields. */
  async serve(request: Request, modelUri: Uri, pane: Pane): Promise<void> {
    const model = await openModel(modelUri);
    const uri = modelUri.toString();
    switch (request.type) {
      case "whatIf":
        await this.#runAndShow(model, { command: "mdpm.whatIf", values: request.values });
        return;
      case "writeValues":
        await this.#writeValues(model, request.values);
        pane.valuesWritten();
        return;
      case "insertPolicy":
        return applyChange(model, ask(this.#server, "mdpm.insertPolicy", { ...request, uri }));
      case "locate":
        return applyChange(model, ask(this.#server, "mdpm.locate", { ...request, uri }));
    }
  }

  /** A report that was current stays so: it is the answer for the values that are written. */
  async #writeValues(model: TextDocument, values: Values): Promise<void> {
    const open = this.#reports.of(model.uri);
    const wasCurrent = open && isCurrent(open.report, model);
    const uri = model.uri.toString();
    await applyChange(model, ask(this.#server, "mdpm.writeValues", { uri, values }));
    if (wasCurrent) {
      this.#reports.update(open, { ...open.report, text: model.getText() });
    }
  }

  #model(uri: Uri | undefined): Promise<TextDocument> {
    const inFocus = this.#reports.active()?.pane.model ?? this.#picture.active();
    // A link in the walkthrough takes the focus from the model beside it.
    const beside = window.visibleTextEditors.find(({ document }) => document.languageId === "mdpm");
    return openModel(uri ?? inFocus ?? (window.activeTextEditor ?? beside)?.document.uri);
  }

  async #currentReport(model: TextDocument): Promise<Report | undefined> {
    const shown = this.#reports.of(model.uri)?.report;
    return shown && isCurrent(shown, model)
      ? shown
      : this.#runAndShow(model, { command: "mdpm.solve" });
  }

  async #runAndShow(model: TextDocument, question: Question): Promise<Report | undefined> {
    const { command, ...choices } = question;
    const text = model.getText();
    const subject = ("task" in question ? question.task : undefined) ?? nameOf(model.uri);
    const title = `${command === "mdpm.simulate" ? "Simulating" : "Solving"} ${subject}`;
    const last = this.#reports.of(model.uri)?.report.answer.summary;
    const argument = { ...choices, uri: model.uri.toString(), interactive: true as const, last };
    const say = (status: Status) => {
      if (this.#latest.get(model) === question) {
        this.#reports.of(model.uri)?.pane.say(status);
      }
    };
    try {
      const answer = await this.#runs.run(
        title,
        { command, argument },
        {
          began: () => this.#latest.set(model, question),
          progressed: (message) => {
            say({ state: "busy", text: `${title}… ${message}` });
          },
        },
      );
      const report = answer && { text, answer };
      if (report && !(model.isUntitled && model.isClosed)) {
        this.#show(model.uri, report);
      }
      say(IDLE);
      return report;
    } catch (error) {
      say({ state: "refused", text: messageOf(error) });
      if (command === "mdpm.whatIf" && error instanceof Refusal) {
        return undefined;
      }
      throw error;
    }
  }

  #show(model: Uri, report: Report): void {
    this.#reports.show(model, report);
    this.#picture.modelChanged(model);
    if (report.answer.result.failures?.some(({ kind }) => kind === "tooLarge")) {
      const message =
        "The model is too large. The report says whether a larger mdpm.java.heap would help.";
      showError(new SettingError(message, "mdpm.java.heap"));
    }
  }

  async #generate(model: TextDocument, format: ModelExport, task?: string): Promise<void> {
    const reply = await this.#runs.run(`Exporting ${nameOf(model.uri)}`, {
      command: "mdpm.generate",
      argument: { uri: model.uri.toString(), task, format: format.id },
    });
    if (reply) {
      await save(model, reply.files, reply.dataFiles);
    }
  }
}

function saveAnswer(model: TextDocument, { answer }: Report, format: AnswerExport): Promise<void> {
  const file = { name: nameOf(model.uri) + format.suffix, content: format.content(answer) };
  return save(model, [file], answer.dataFiles);
}
