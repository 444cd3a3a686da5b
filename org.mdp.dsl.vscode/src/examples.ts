import { constants } from "node:fs";
import { copyFile, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { Refusal } from "./errors.ts";
import { exists, reasonOf } from "./files.ts";

export interface Example {
  readonly file: string;
  /** What its first line asks. */
  readonly question: string;
  readonly text: string;
  /** The files beside it that it names, such as a repair log. */
  readonly dataFiles: readonly string[];
}

export async function examplesIn(folder: string): Promise<Example[]> {
  const files = (await readdir(folder)).sort();
  const read = async (file: string): Promise<Example> => {
    const text = await readFile(join(folder, file), "utf8");
    const question = /^\/\/ *(.*)/.exec(text)?.[1] ?? "";
    return { file, question, text, dataFiles: files.filter((name) => text.includes(`"${name}"`)) };
  };
  return Promise.all(files.filter((file) => file.endsWith(".mdpm")).map(read));
}

/** Copies an example with its data, and gives the copy's path. A file that exists is kept. */
export async function copyExample(example: Example, from: string, to: string): Promise<string> {
  for (const name of [...example.dataFiles, example.file]) {
    const target = join(to, name);
    if (!(await exists(target))) {
      await copyFile(join(from, name), target, constants.COPYFILE_EXCL).catch((error: unknown) => {
        throw new Refusal(`Could not write ${target}: ${reasonOf(error)}.`);
      });
    } else if (!(await readFile(target)).equals(await readFile(join(from, name)))) {
      throw new Refusal(`${target} exists, and is not the example's. Choose another folder.`);
    }
  }
  return join(to, example.file);
}
