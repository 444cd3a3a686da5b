import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import snippets from "../../language/snippets.json" with { type: "json" };
import { findJava, thisComputer } from "../../src/java.ts";
import { inProject, readProjectFile } from "../project.ts";

function withDefaults(body: string[]): string {
  const defaults: Record<string, string> = {};
  return body
    .join("\n")
    .replace(
      /\$\{(\d+):([^}]*)\}|\$(\d)/g,
      (_, place?: string, text?: string, repeated?: string) =>
        (defaults[place ?? repeated ?? ""] ??= text ?? ""),
    );
}

it("the snippets, as they are inserted, and the extension's samples are valid models", async (test) => {
  const folder = mkdtempSync(join(tmpdir(), "mdpm-snippets-"));
  test.after(() => {
    rmSync(folder, { recursive: true });
  });
  const hours = [1, 3, 2, 1, 6, 2, 1, 4, 2, 3, 1, 9];
  const syntheticLog = hours.map((length, index) => {
    const day = `2024-03-${String(13 + index)}`;
    return `${day} 10:00,${day} ${String(10 + length)}:00`;
  });
  writeFileSync(join(folder, "repairs.csv"), ["began,done", ...syntheticLog].join("\n"));
  const [shop = "", ...parts] = Object.values(snippets).map(({ body }) => withDefaults(body));
  const samples = ["README.md", "walkthrough/describe.md"].map(
    (page) => /```mdpm\n([^`]+)/.exec(readProjectFile(`org.mdp.dsl.vscode/${page}`))?.[1] ?? "",
  );
  const models = [...parts.map((part) => `${shop}\n${part}\n`), ...samples].map((text, index) => {
    const model = join(folder, `${String(index)}.mdpm`);
    writeFileSync(model, text);
    return model;
  });

  const { program } = await findJava("", thisComputer);
  const jar = inProject("org.mdp.cli/target/mdpm.jar");
  const check = spawnSync(program, ["-jar", jar, "check", ...models], { encoding: "utf8" });

  assert.equal(check.status, 0, check.stderr);
});
