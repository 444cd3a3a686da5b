import assert from "node:assert/strict";
import { describe, it } from "node:test";
import manifest from "../../package.json" with { type: "json" };
import { EXPORTS } from "../../src/formats.ts";
import { readProjectFile } from "../project.ts";

describe("the manifest", () => {
  const { commands, configuration } = manifest.contributes;

  it("has the project's version", () => {
    assert.equal(manifest.version, /<version>(.*?)</.exec(readProjectFile("pom.xml"))?.[1]);
  });

  it("has a command for each export", () => {
    assert.deepEqual(
      commands
        .map(({ command }) => command)
        .filter((command) => command.startsWith("mdpm.export.")),
      EXPORTS.map(({ id }) => `mdpm.export.${id}`),
    );
  });

  it("lets no workspace give a setting", () => {
    for (const [name, { scope }] of Object.entries(configuration.properties)) {
      assert.equal(scope, "machine", name);
    }
  });

  it("is locked without naming a registry", () => {
    assert.doesNotMatch(readProjectFile("org.mdp.dsl.vscode/package-lock.json"), /"resolved":/);
  });
});
