import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { commands, Uri, window, workspace, type ExtensionContext } from "vscode";
import { copyExample, examplesIn, type Example } from "./examples.ts";

/** What a new user starts from. All of it is in the extension's folder, and needs no Java. */
export class Welcome {
  readonly #context: ExtensionContext;

  constructor(context: ExtensionContext) {
    this.#context = context;
  }

  async newModel(): Promise<void> {
    await openUntitled(await readFile(this.#context.asAbsolutePath("starter.mdpm"), "utf8"));
  }

  async openExample(): Promise<void> {
    const folder = this.#context.asAbsolutePath("examples");
    const choices = (await examplesIn(folder)).map((example) => ({
      label: example.file.replace(/\.mdpm$/, ""),
      detail: example.question,
      example,
    }));
    const chosen = await window.showQuickPick(choices, {
      placeHolder: "Each example answers one question",
      matchOnDetail: true,
    });
    if (chosen?.example.dataFiles.length === 0) {
      await openUntitled(chosen.example.text);
    } else if (chosen) {
      await openCopy(chosen.example, folder);
    }
  }

  async openManual(): Promise<void> {
    const start = Uri.joinPath(this.#context.extensionUri, "walkthrough", "manual.md");
    await commands.executeCommand("markdown.showPreview", start);
  }
}

async function openUntitled(content: string): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: "mdpm", content }));
}

/** A model finds its data beside its own file, so it needs one. */
async function openCopy(example: Example, from: string): Promise<void> {
  const chosen = await window.showOpenDialog({
    title: `Folder for ${example.file} and its ${example.dataFiles.join(", ")}`,
    openLabel: "Copy Here",
    defaultUri: workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir()),
    canSelectFiles: false,
    canSelectFolders: true,
  });
  if (chosen?.[0]) {
    const copy = Uri.file(await copyExample(example, from, chosen[0].fsPath));
    await window.showTextDocument(copy, { preview: false });
  }
}
