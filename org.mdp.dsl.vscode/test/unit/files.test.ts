import assert from "node:assert/strict";
import {
  lstat,
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  rm,
  stat,
  symlink,
  writeFile,
} from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, it } from "node:test";
import { writeWhole } from "../../src/files.ts";

describe("writing an export", () => {
  let folder: string;
  const at = (name: string) => join(folder, name);

  beforeEach(async () => {
    folder = await mkdtemp(join(tmpdir(), "mdpm-files-"));
  });
  afterEach(() => rm(folder, { recursive: true }));

  it("writes UTF-8 and leaves nothing else", async () => {
    await writeWhole(at("a.csv"), "técnico", [at("missing.csv")]);
    assert.equal(await readFile(at("a.csv"), "utf8"), "técnico");
    assert.deepEqual(await readdir(folder), ["a.csv"]);
  });

  it("replaces a file through its link, and keeps its permissions", async () => {
    await writeFile(at("a.csv"), "old", { mode: 0o600 });
    await symlink(at("a.csv"), at("link.csv"));
    await writeWhole(at("link.csv"), "new", []);
    assert.equal(await readFile(at("a.csv"), "utf8"), "new");
    assert.equal((await stat(at("a.csv"))).mode & 0o777, 0o600);
    assert.ok((await lstat(at("link.csv"))).isSymbolicLink());
  });

  it("never replaces an input, under any name", async () => {
    await writeFile(at("repairs.csv"), "hours");
    await symlink(at("repairs.csv"), at("link.csv"));
    for (const name of ["repairs.csv", "link.csv"]) {
      await assert.rejects(
        writeWhole(at(name), "cost", [at("repairs.csv")]),
        /the model or its data/,
      );
    }
    assert.equal(await readFile(at("repairs.csv"), "utf8"), "hours");
  });

  it("says why it failed, and leaves no draft", async () => {
    await mkdir(at("taken"));
    await assert.rejects(
      writeWhole(at("taken"), "x", []),
      /Could not write .*taken: .*directory\.$/,
    );
    await assert.rejects(
      writeWhole(at("gone/a.csv"), "x", []),
      /a\.csv: no such file or directory\.$/,
    );
    assert.deepEqual(await readdir(folder), ["taken"]);
  });
});
