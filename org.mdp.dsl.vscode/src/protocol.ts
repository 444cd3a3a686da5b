// The language server's commands, as docs/language-server.md describes them.

import type { Range, TextEdit } from "vscode-languageclient/node";

export type RunCommand = "mdpm.solve" | "mdpm.simulate";

export type GeneratedFormat = "json" | "prism" | "drn";

/** A model, or one of its tasks. */
export interface Target {
  readonly uri: string;
  readonly task?: string;
}

/** Expressions, by the name of the param whose definition each replaces. */
export type Values = Readonly<Record<string, string>>;

/** Asks for the page with the fields, and for what has changed against the `last` summary. */
interface Interactive extends Target {
  readonly interactive: true;
  readonly last?: string;
}

/** The parts of a result that the extension reads; the rest is only passed on. */
export interface Result {
  readonly failures?: readonly { readonly kind: string }[];
}

/** The URIs of the data files that the model reads. */
interface WithData {
  readonly dataFiles: readonly string[];
}

export interface Answer extends WithData {
  readonly result: Result;
  readonly html: string;
  readonly csv: string;
  readonly page: string;
  readonly summary: string;
}

export interface GeneratedFile {
  readonly name: string;
  readonly content: string;
  /** In a sweep, the values of the swept params. */
  readonly point?: string;
}

/** Edits to a model, and what to show of it after them. */
export interface Change {
  readonly edits: readonly TextEdit[];
  readonly range: Range;
}

export interface Commands {
  "mdpm.solve": { argument: Interactive; reply: Answer };
  "mdpm.simulate": { argument: Interactive; reply: Answer };
  "mdpm.generate": {
    argument: Target & { readonly format: GeneratedFormat };
    reply: WithData & { readonly files: readonly GeneratedFile[] };
  };
  "mdpm.whatIf": { argument: Interactive & { readonly values: Values }; reply: Answer };
  "mdpm.writeValues": { argument: Target & { readonly values: Values }; reply: Change };
  "mdpm.insertPolicy": { argument: Target & { readonly policy: string }; reply: Change };
  "mdpm.locate": { argument: Target & { readonly declaration: string }; reply: Change };
  "mdpm.picture": { argument: Target; reply: { readonly page: string } };
}
