import { homedir } from "node:os";
import { basename, dirname, extname, join } from "node:path";
import { Uri, window, workspace, type TextDocument } from "vscode";
import { Refusal } from "./errors.ts";
import { exists, writeWhole } from "./files.ts";
import { plain } from "./messages.ts";
import { folderOf } from "./model.ts";
import type { GeneratedFile } from "./protocol.ts";

const MOST_POINTS_NAMED = 4;

interface Placed {
  readonly path: string;
  readonly content: string;
}

/** Asks where a model's exported files should go, and writes them. */
export async function save(
  model: TextDocument,
  files: readonly GeneratedFile[],
  dataFiles: readonly string[],
): Promise<void> {
  const start = folderOf(model) ?? workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir());
  const [first, second] = files;
  if (!first) {
    throw new Refusal("There is nothing to export: no point of the sweep is valid.");
  }
  const placed = second ? await placeMany(files, start) : await placeOne(first, start);
  const inputs = [model.uri.fsPath, ...dataFiles.map((uri) => Uri.parse(uri).fsPath)];
  for (const { path, content } of placed) {
    await writeWhole(path, content, inputs);
  }
  if (placed[0]) {
    const { path } = placed[0];
    const written =
      placed.length === 1
        ? basename(path)
        : `${String(placed.length)} files to ${basename(dirname(path))}`;
    announce(`Wrote ${written}`, placed, files);
  }
}

/** The files of a sweep are numbered, so this says which point each of them is. */
function announce(written: string, placed: Placed[], files: readonly GeneratedFile[]): void {
  const points = placed.flatMap(({ path }, index) => {
    const point = files[index]?.point;
    return point ? [`${basename(path)} is ${point}`] : [];
  });
  if (points.length === 0) {
    void window.showInformationMessage(plain(written));
    return;
  }
  const first = points.slice(0, MOST_POINTS_NAMED).join("; ");
  const message = `${written}: ${first}${points.length > MOST_POINTS_NAMED ? "; …" : "."}`;
  void window.showInformationMessage(plain(message), "List the Points").then(async (clicked) => {
    if (clicked) {
      await window.showTextDocument(
        await workspace.openTextDocument({ content: points.join("\n") }),
      );
    }
  });
}

async function placeOne({ name, content }: GeneratedFile, start: Uri): Promise<Placed[]> {
  const ending = extname(name).slice(1);
  const chosen = await window.showSaveDialog({
    title: "Export",
    defaultUri: Uri.joinPath(start, basename(name)),
    filters: { [ending.toUpperCase()]: [ending] },
  });
  return chosen ? [{ path: chosen.fsPath, content }] : [];
}

async function placeMany(files: readonly GeneratedFile[], start: Uri): Promise<Placed[]> {
  const chosen = await window.showOpenDialog({
    title: `Folder for ${String(files.length)} files`,
    openLabel: "Export Here",
    defaultUri: start,
    canSelectFiles: false,
    canSelectFolders: true,
  });
  const folder = chosen?.[0]?.fsPath;
  if (folder === undefined) {
    return [];
  }
  const placed = files.map(({ name, content }) => ({
    path: join(folder, basename(name)),
    content,
  }));
  const taken = (await Promise.all(placed.map(({ path }) => exists(path)))).filter(Boolean).length;
  const question = `${folder} already has ${String(taken)} of these files. Replace them?`;
  return taken === 0 || (await window.showWarningMessage(question, { modal: true }, "Replace"))
    ? placed
    : [];
}
