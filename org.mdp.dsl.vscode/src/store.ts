import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { writeWhole } from "./files.ts";

const MOST_KEPT = 20;

/** Keeps the latest values of a few keys on disk, so that they outlast a reload of the window. */
export class Store<T> {
  readonly #folder: string;
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    this.#folder = folder;
  }

  put(key: string, value: T): Promise<void> {
    const written = this.#lastWrite.then(async () => {
      await mkdir(this.#folder, { recursive: true });
      await writeWhole(this.#pathOf(key), JSON.stringify(value), []);
      await this.#dropOldest();
    });
    this.#lastWrite = written.catch(() => undefined);
    return written;
  }

  async get(key: string): Promise<T | undefined> {
    try {
      return JSON.parse(await readFile(this.#pathOf(key), "utf8")) as T;
    } catch {
      return undefined;
    }
  }

  #pathOf(key: string): string {
    return join(this.#folder, `${createHash("sha256").update(key).digest("hex")}.json`);
  }

  async #dropOldest(): Promise<void> {
    const paths = (await readdir(this.#folder)).map((name) => join(this.#folder, name));
    const dated = await Promise.all(
      paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })),
    );
    const oldest = dated.sort((one, other) => other.time - one.time).slice(MOST_KEPT);
    await Promise.all(oldest.map(({ path }) => rm(path, { force: true })));
  }
}
