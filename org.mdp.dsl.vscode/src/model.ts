import { posix } from "node:path";
import { Uri, workspace, type TextDocument } from "vscode";
import { SCHEMES } from "./client.ts";
import { Refusal } from "./errors.ts";

/** The model's document. Opening it is what makes its text known to the server. */
export async function openModel(uri: Uri | undefined): Promise<TextDocument> {
  const model = uri && (await workspace.openTextDocument(uri));
  if (model?.languageId !== "mdpm") {
    throw new Refusal("Open a .mdpm model first, or start one with MDPM: New Model.");
  }
  if (!SCHEMES.includes(model.uri.scheme)) {
    throw new Refusal("This copy of the model is not on disk. Save it as a file first.");
  }
  return model;
}

/** The file's name without its ending. */
export function nameOf(model: Uri): string {
  return posix.parse(model.path).name;
}

/** Undefined for a model that was never saved. */
export function folderOf(model: TextDocument): Uri | undefined {
  return model.isUntitled ? undefined : Uri.joinPath(model.uri, "..");
}
