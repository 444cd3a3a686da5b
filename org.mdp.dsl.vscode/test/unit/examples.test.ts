import assert from "node:assert/strict";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, it } from "node:test";
import { Refusal } from "../../src/errors.ts";
import { copyExample, examplesIn } from "../../src/examples.ts";
import { inProject } from "../project.ts";

const FOLDER = inProject("examples");
const examples = await examplesIn(FOLDER);

describe("the examples", () => {
  it("each say what they are about", () => {
    assert.ok(examples.length > 0);
    for (const { file, question } of examples) {
      assert.match(question, /\w/, file);
    }
  });

  it("are copied with their data, and over nothing that differs", async (test) => {
    const target = await mkdtemp(join(tmpdir(), "mdpm-example-"));
    test.after(() => rm(target, { recursive: true }));
    const example = examples.find(({ dataFiles }) => dataFiles.length > 0);
    assert.ok(example);
    await copyExample(example, FOLDER, target);
    const copy = await copyExample(example, FOLDER, target);
    assert.deepEqual(new Set(await readdir(target)), new Set([example.file, ...example.dataFiles]));

    await writeFile(copy, "my own");
    await assert.rejects(copyExample(example, FOLDER, target), Refusal);
    assert.equal(await readFile(copy, "utf8"), "my own");
  });
});
