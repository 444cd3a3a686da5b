import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import snippets from "../../language/snippets.json" with { type: "json" };
import { findJava, thisComputer } from "../../src/java.ts";
import { inProject, PAPER } from "../project.ts";

function withDefaults(body: string[]): string {
  const defaults: Record<string, string> = {};
  return body
    .join("\n")
    .replace(
      /\$\{(\d):([^}]*)\}|\$(\d)/g,
      (_, place?: string, text?: string, repeated?: string) =>
        (defaults[place ?? repeated ?? ""] ??= text ?? ""),
    );
}

it("every snippet, as it is inserted, is valid in the paper's model", async (test) => {
  const folder = mkdtempSync(join(tmpdir(), "mdpm-snippets-"));
  test.after(() => {
    rmSync(folder, { recursive: true });
  });
  const syntheticLog = ["hours", 0.4, 1.2, 0.7, 0.3, 2.1, 0.9, 0.5, 1.6, 0.8, 1.1, 0.2, 0.6];
  writeFileSync(join(folder, "repairs.csv"), syntheticLog.join("\n"));
  const models = Object.values(snippets).map(({ prefix, body }) => {
    const model = join(folder, `${prefix}.mdpm`);
    writeFileSync(model, `${PAPER}\n${withDefaults(body)}\n`);
    return model;
  });

  const { program } = await findJava("", thisComputer);
  const jar = inProject("org.mdp.cli/target/mdpm.jar");
  const check = spawnSync(program, ["-jar", jar, "check", ...models], { encoding: "utf8" });

  assert.equal(check.status, 0, check.stderr);
});
