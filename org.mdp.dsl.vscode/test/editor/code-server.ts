import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { inProject } from "../project.ts";
import { eventually } from "./waiting.ts";

export interface CodeServer {
  readonly url: string;
  /** The process of the language server that this VS Code started. */
  languageServerId(): Promise<number>;
  /** Replaces the settings that this machine's user has made. */
  configure(settings: object): Promise<void>;
  stop(): Promise<void>;
}

/** They only keep VS Code from interrupting. How the editor behaves is left as users find it. */
const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "security.workspace.trust.banner": "never",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "workbench.editor.restoreViewState": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
};

/** Installs the packaged extension into a new VS Code under `home`, and serves it on loopback. */
export async function startCodeServer(home: string): Promise<CodeServer> {
  const data = join(home, "data");
  const write = async (scope: string, settings: object) => {
    await mkdir(join(data, scope), { recursive: true });
    await writeFile(join(data, scope, "settings.json"), JSON.stringify(settings));
  };
  await write("User", QUIET_SETTINGS);
  await write("Machine", {});

  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
  };
  const places = ["--user-data-dir", data, "--extensions-dir", join(home, "Müller 50% extensions")];
  const vsix = inProject("org.mdp.dsl.vscode/target/mdpm.vsix");
  await promisify(execFile)("code-server", [...places, "--install-extension", vsix], { env });

  const offline = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const args = [...places, ...offline, "--bind-addr", "127.0.0.1:0", "--auth", "none"];
  // In a process group of its own, so that all that it starts can be ended with it.
  const child = spawn("code-server", args, {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "exit");
  const kill = () => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, "SIGKILL");
    }
  };
  process.once("exit", kill);
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => process.exit(1));
  }
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => (log += String(chunk)));
  }
  const stop = async () => {
    kill();
    await exited;
  };

  const languageServerId = async () => {
    const inGroup = ["--pgroup", String(child.pid), "--newest", "--exact", "java"];
    return Number((await promisify(execFile)("pgrep", inGroup)).stdout);
  };

  try {
    const url = await eventually(() => {
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address === undefined) {
        throw new Error(`code-server has not started:\n${log}`);
      }
      return address;
    });
    return { url, languageServerId, configure: (settings) => write("Machine", settings), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
