import { execFileSync } from "node:child_process";
import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { inProject } from "../project.ts";
import { startCodeServer, type CodeServer } from "./code-server.ts";
import { PATIENCE } from "./waiting.ts";
import { Workbench } from "./workbench.ts";

export interface Session {
  readonly workbench: Workbench;
  readonly server: CodeServer;
  readonly folder: string;
  screenshot(name: string): Promise<void>;
  end(): Promise<void>;
}

/** Opens a new VS Code, with the packaged extension, on a new folder that it does not trust. */
export async function startSession(
  topic: string,
  filesOf: (folder: string) => Record<string, string | Buffer>,
): Promise<Session> {
  const output = inProject(`org.mdp.dsl.vscode/target/editor-tests/${topic}`);
  await rm(output, { recursive: true, force: true });
  const home = await mkdtemp(join(tmpdir(), "mdpm-vscode-"));
  const folder = join(home, "Müller 50%");
  for (const [name, content] of Object.entries(filesOf(folder))) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content, { mode: 0o755 });
  }

  const undo = [() => rm(home, { recursive: true, force: true, maxRetries: 5 })];
  const end = async () => {
    for (const step of undo.toReversed()) {
      await step();
    }
  };
  try {
    const server = await startCodeServer(home);
    undo.push(async () => {
      await server.stop();
      await cp(join(home, "data/logs"), join(output, "logs"), { recursive: true });
    });
    const browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], {
        encoding: "utf8",
      }).trim(),
      args: ["--disable-gpu"],
      timeout: PATIENCE,
    });
    undo.push(() => browser.close());
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      reducedMotion: "reduce",
    });
    page.setDefaultTimeout(PATIENCE);
    await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
    await page.getByRole("treeitem").first().waitFor();
    const screenshot = async (name: string) => {
      await page.screenshot({ path: join(output, `${name.replace(/\W+/g, "-")}.png`) });
    };
    return { workbench: new Workbench(page), server, folder, screenshot, end };
  } catch (error) {
    await end();
    throw error;
  }
}
