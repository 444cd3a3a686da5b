import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { posix, win32 } from "node:path";
import { MissingJava } from "./errors.ts";

const OLDEST_JAVA = 17;
const PROBE_MILLISECONDS = 60_000;

/** What the search needs of the computer. */
export interface Computer {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
  /** What `program -version` prints, or undefined if it cannot be run. */
  versionText(program: string): Promise<string | undefined>;
}

export interface Java {
  readonly program: string;
  readonly version: number;
}

export const thisComputer: Computer = {
  platform: process.platform,
  env: process.env,
  home: homedir(),
  versionText: (program) =>
    new Promise<string | undefined>((resolve) => {
      const options = { timeout: PROBE_MILLISECONDS, windowsHide: true };
      execFile(program, ["-version"], options, (error, output, errors) => {
        resolve(error ? undefined : errors + output);
      });
      // Some programs, such as a batch file on Windows, are refused before they start.
    }).catch(() => undefined),
};

/** The feature release in the output of `java -version`: 8 for "1.8.0_392", 25 for "25-ea". */
export function parseVersion(text: string): number | undefined {
  const digits = /^\S+ version "(?:1\.)?(\d+)/m.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * The Java of the setting if there is one, else the first new enough in JAVA_HOME and on PATH.
 * Relative paths are never tried: they could name a program in a folder that is not trusted.
 */
export async function findJava(setting: string, computer: Computer): Promise<Java> {
  const paths = computer.platform === "win32" ? win32 : posix;
  const chosen = unquote(setting).replace(/^~(?=[/\\])/, () => computer.home);
  const programs = new Set(candidates(chosen, computer).filter((path) => paths.isAbsolute(path)));
  let tooOld: Java | undefined;
  for (const program of programs) {
    const version = parseVersion((await computer.versionText(program)) ?? "");
    if (version !== undefined) {
      if (version >= OLDEST_JAVA) {
        return { program, version };
      }
      tooOld ??= { program, version };
    }
  }
  throw new MissingJava(explainMissing(chosen, tooOld));
}

function candidates(chosen: string, { platform, env }: Computer): string[] {
  const paths = platform === "win32" ? win32 : posix;
  const java = platform === "win32" ? "java.exe" : "java";
  const inHome = (home: string) => [
    paths.join(home, "bin", java),
    ...(platform === "darwin" ? [paths.join(home, "Contents/Home/bin", java)] : []),
  ];
  if (chosen !== "") {
    const isProgram = paths.basename(chosen).toLowerCase() === java;
    return [...inHome(chosen), paths.join(chosen, java), ...(isProgram ? [chosen] : [])];
  }
  const onPath = (env.PATH ?? "").split(paths.delimiter);
  return [
    ...inHome(unquote(env.JAVA_HOME ?? "")),
    ...onPath.map((folder) => paths.join(unquote(folder), java)),
  ];
}

function unquote(path: string): string {
  return path.trim().replace(/^"(.*)"$/, "$1");
}

function explainMissing(chosen: string, tooOld: Java | undefined): string {
  const needed = `MDPM needs Java ${String(OLDEST_JAVA)} or newer`;
  const old = tooOld && `${tooOld.program} is Java ${String(tooOld.version)}`;
  return chosen === ""
    ? `${needed}, but ${old ?? "there is none in JAVA_HOME or on PATH"}. Install one, such as ` +
        "Eclipse Temurin from adoptium.net, and restart VS Code; or give its folder in the setting mdpm.java.home."
    : `${needed}, but ${old ?? `there is none at ${chosen}`}. Give its full path in the setting ` +
        "mdpm.java.home, or clear that setting to search JAVA_HOME and PATH.";
}
