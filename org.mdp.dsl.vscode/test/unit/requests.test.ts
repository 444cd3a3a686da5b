import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { requestOf } from "../../src/requests.ts";

describe("a page's message", () => {
  it("keeps only its known field, so that it cannot name a file", () => {
    const request = { type: "whatIf", values: { spareCount: "2" } };
    assert.deepEqual(requestOf({ ...request, uri: "file:///other.mdpm" }), request);
  });

  it("is passed over unless it is one of the few", () => {
    for (const message of [
      null,
      "ready",
      { type: "generate" },
      { type: "whatIf" },
      { type: "whatIf", values: ["2"] },
      { type: "writeValues", values: { spareCount: {} } },
      { type: "insertPolicy", policy: 1 },
      { type: "locate" },
    ]) {
      assert.equal(requestOf(message), undefined, JSON.stringify(message));
    }
  });
});
