import assert from "node:assert/strict";
import { it } from "node:test";
import { Crashes } from "../../src/crashes.ts";

it("only crashes in quick succession end the restarts", () => {
  const crashes = new Crashes();
  assert.deepEqual(
    [0, 1, 2, 600, 601, 602, 603].map((second) => crashes.areTooManyWith(second * 1000)),
    [false, false, false, false, false, false, true],
  );
});
