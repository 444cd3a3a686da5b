// The language server's commands, as docs/language-server.md describes them.

export type RunCommand = "mdpm.solve" | "mdpm.simulate";

export type GeneratedFormat = "json" | "prism" | "drn";

/** A model, or one of its tasks. */
export interface Target {
  readonly uri: string;
  readonly task?: string;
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
}

export interface GeneratedFile {
  readonly name: string;
  readonly content: string;
}

export interface Commands {
  "mdpm.solve": { argument: Target; reply: Answer };
  "mdpm.simulate": { argument: Target; reply: Answer };
  "mdpm.generate": {
    argument: Target & { readonly format: GeneratedFormat };
    reply: WithData & { readonly files: readonly GeneratedFile[] };
  };
  "mdpm.new": { argument: Record<string, never>; reply: { readonly text: string } };
}
