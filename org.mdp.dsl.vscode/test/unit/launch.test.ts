import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { serverArguments } from "../../src/launch.ts";

describe("the server's arguments", () => {
  it("keep a path with spaces whole", () => {
    assert.deepEqual(serverArguments("/a b/mdpm.jar", "").slice(-3), [
      "-jar",
      "/a b/mdpm.jar",
      "lsp",
    ]);
  });

  it("take the heap from the setting", () => {
    assert.equal(serverArguments("mdpm.jar", " 4G ")[0], "-Xmx4G");
    assert.equal(serverArguments("mdpm.jar", "128m")[0], "-Xmx128m");
    assert.equal(serverArguments("mdpm.jar", "")[0], "-XX:MaxRAMPercentage=50");
  });

  it("take nothing but a usable size from it", () => {
    for (const heap of ["4", "1.5g", "4 GB", "-1g", "0g", "127m", "4g -verbose"]) {
      assert.throws(() => serverArguments("mdpm.jar", heap), /such as 512m or 4g/, heap);
    }
  });
});
