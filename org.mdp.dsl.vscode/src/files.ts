import { randomUUID } from "node:crypto";
import { chmod, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Refusal } from "./errors.ts";

/** Writes a file whole or not at all, and never over one of the inputs, by whatever name. */
export async function writeWhole(
  path: string,
  content: string,
  inputs: readonly string[],
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await statOf(target);
  const kept = await Promise.all(inputs.map(statOf));
  if (old && kept.some((input) => input?.dev === old.dev && input.ino === old.ino)) {
    throw new Refusal(`${path} is the model or its data. Choose another name.`);
  }
  const draft = join(dirname(target), `.mdpm-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { flag: "wx", flush: true });
    if (old) {
      await chmod(draft, Number(old.mode));
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Refusal(`Could not write ${path}: ${reasonOf(error)}.`);
  }
}

export async function exists(path: string): Promise<boolean> {
  return (await statOf(path)) !== undefined;
}

function statOf(path: string) {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/** "no space left on device" from "ENOSPC: no space left on device, write '/draft'". */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
