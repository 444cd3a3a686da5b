import assert from "node:assert/strict";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import { Store } from "../../src/store.ts";

it("a store gives back the latest value of a key, and keeps only a few keys", async (test) => {
  const folder = await mkdtemp(join(tmpdir(), "mdpm-store-"));
  test.after(() => rm(folder, { recursive: true }));
  const store = new Store<number>(folder);
  await Promise.all([store.put("file:///a", 1), store.put("file:///a", 2)]);
  assert.equal(await new Store<number>(folder).get("file:///a"), 2);
  assert.equal(await store.get("file:///b"), undefined);

  await Promise.all(Array.from({ length: 30 }, (_, key) => store.put(String(key), key)));
  assert.equal((await readdir(folder)).length, 20);
});
