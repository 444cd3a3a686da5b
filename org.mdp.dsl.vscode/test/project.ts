import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A path from the project's root. */
export function inProject(path: string): string {
  return join(import.meta.dirname, "../..", path);
}

export function readProjectFile(path: string): string {
  return readFileSync(inProject(path), "utf8");
}

/** The shop of Rodrigues and Carvalho (2001), whose costs they print as 181.98 and 182.63. */
export const PAPER = readProjectFile("examples/repair-shop.mdpm");
