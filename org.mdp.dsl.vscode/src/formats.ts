import type { Answer, GeneratedFormat } from "./protocol.ts";

interface Described {
  readonly label: string;
  readonly description: string;
}

/** A form of a run's answer. */
export interface AnswerExport extends Described {
  readonly id: "html" | "csv" | "result";
  /** Follows the model's name. A plain ".csv" could be the name of the model's own data. */
  readonly suffix: string;
  readonly content: (answer: Answer) => string;
}

/** A form of the model itself, which the server generates. */
export interface ModelExport extends Described {
  readonly id: GeneratedFormat;
}

export type Export = AnswerExport | ModelExport;

export const MODEL_EXPORTS: readonly ModelExport[] = [
  { id: "json", label: "Solver input", description: "for mdpm solve, such as on a cluster" },
  { id: "prism", label: "PRISM model", description: "the process, for PRISM or Storm" },
  { id: "drn", label: "Storm model (DRN)", description: "the process, state by state" },
];

/** Each is the command `mdpm.export.<id>`. */
export const EXPORTS: readonly Export[] = [
  {
    id: "html",
    label: "Report as HTML",
    description: "one page that works offline",
    suffix: "-report.html",
    content: (answer) => answer.html,
  },
  {
    id: "csv",
    label: "Results as CSV",
    description: "for a spreadsheet",
    suffix: "-results.csv",
    content: (answer) => answer.csv,
  },
  {
    id: "result",
    label: "Results as JSON",
    description: "for programs, and for mdpm report",
    suffix: "-results.json",
    content: (answer) => JSON.stringify(answer.result) + "\n",
  },
  ...MODEL_EXPORTS,
];
