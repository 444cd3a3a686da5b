import {
  Range,
  TextEditorRevealType,
  ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
  type TextDocument,
} from "vscode";
import type { Range as ServerRange } from "vscode-languageclient/node";
import { Refusal } from "./errors.ts";
import type { Change } from "./protocol.ts";

/** Makes the server's edits to a model as one step of undo, and shows the place. */
export async function applyChange(model: TextDocument, reply: Promise<Change>): Promise<void> {
  const { version } = model;
  const { edits, range } = await reply;
  if (model.version !== version) {
    throw new Refusal("The model was edited meanwhile. Try again.");
  }
  const all = new WorkspaceEdit();
  for (const edit of edits) {
    all.replace(model.uri, rangeOf(edit.range), edit.newText);
  }
  if (edits.length > 0 && !(await workspace.applyEdit(all))) {
    throw new Refusal("The model could not be changed. It may be read-only.");
  }
  const shown = window.visibleTextEditors.find(({ document }) => document === model);
  const editor = await window.showTextDocument(model, {
    viewColumn: shown?.viewColumn ?? ViewColumn.One,
    selection: rangeOf(range),
  });
  editor.revealRange(rangeOf(range), TextEditorRevealType.InCenterIfOutsideViewport);
}

function rangeOf({ start, end }: ServerRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}
