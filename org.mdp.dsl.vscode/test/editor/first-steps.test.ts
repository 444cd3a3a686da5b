import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import type { Locator } from "playwright-core";
import { inProject, readProjectFile } from "../project.ts";
import { startSession, type Session } from "./session.ts";
import { eventually } from "./waiting.ts";
import type { Workbench } from "./workbench.ts";

const TYPED = readProjectFile("org.mdp.dsl.tests/src/test/resources/server/typed.mdpm");

describe("a new user's first steps in VS Code", () => {
  let session: Session;
  let code: Workbench;
  const read = (name: string) => readFile(join(session.folder, name), "utf8");

  before(async () => {
    session = await startSession("first-steps", () => ({ "empty.mdpm": "", "logs/keep.txt": "" }));
    code = session.workbench;
  });
  afterEach(async (test) => {
    await session.screenshot(test.name);
    await code.closeAll();
  });
  after(() => session.end());

  it("has a page with a picture and a sample", async () => {
    await code.command("View: Show Extensions");
    await code.page.locator(".extension-list-item").getByText("MDPM Workbench").click();
    const page = await code.pageWith("pre");
    await page.getByText("switchOff").first().waitFor();
    assert.equal(await page.locator('a[href]:not([href^="https:"], [href^="#"])').count(), 0);
    await session.screenshot("extension page");
    await code.command("View: Show Explorer");
  });

  it("leads from the walkthrough to a solved model", async () => {
    await code.command("Welcome: Open Walkthrough...");
    await code.choose("Plan a Repair Shop");
    await code.page.getByText("See it", { exact: true }).click();
    const picture = code.page.getByAltText("The picture of a shop");
    await eventually(async () => {
      assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth));
    });
    await session.screenshot("walkthrough picture");
    await code.page.getByText("Describe a shop", { exact: true }).click();
    await code.page.getByRole("button", { name: "New Model" }).click();
    await code.lens("Solve").first().waitFor();
    await session.screenshot("walkthrough");
    await code.page.getByText("Find the cheapest policy").click();
    await code.page.locator(".getting-started-step").getByRole("button", { name: "Solve" }).click();
    await code.pageWith(".cost");
    await code.editor.waitFor();
  });

  it("opens the manual, whose links lead on", async () => {
    await code.command("MDPM: Open Manual");
    const page = await code.pageWith('a[href*="language.md"]');
    await page.locator('a[href*="language.md"]').first().click();
    await code.tab("language.md").waitFor();
  });

  it("offers every example, and solves one without a file", async () => {
    await code.command("MDPM: Open Example...");
    const models = (await readdir(inProject("examples"))).filter((name) => name.endsWith(".mdpm"));
    await code.page
      .locator(`.quick-input-list [aria-setsize="${String(models.length)}"]`)
      .first()
      .waitFor();
    await session.screenshot("examples");
    await code.page.keyboard.type("repair-shop");
    await code.choose("repair-shop");
    await code.solveByLens();
    await code.cost("181.98").waitFor();
  });

  it("copies an example with its repair log", async () => {
    await code.command("MDPM: Open Example...");
    await code.page.getByPlaceholder("Each example").fill("presses");
    await code.choose("presses");
    await code.acceptPath(/50%\/$/, `${join(session.folder, "logs")}/`);
    await code.solveByLens();
    await code.cost(".").waitFor();
    assert.equal(await read("logs/presses.mdpm"), readProjectFile("examples/presses.mdpm"));
  });

  it("takes a whole model key by key, with suggestions open at the ends of its lines", async () => {
    const { keyboard } = code.page;
    const suggestions = code.editor.locator(".suggest-widget.visible");
    // A list that was cancelled while it loaded only comes back with another key.
    const suggested = (lastKey: string, entry: Locator) =>
      entry.waitFor({ timeout: 15_000 }).catch(() =>
        code.repeat(async () => {
          await keyboard.press("Backspace");
          await keyboard.type(lastKey);
        }, entry),
      );
    await code.page.getByRole("treeitem", { name: "empty.mdpm" }).dblclick();
    await code.editor.click();
    // VS Code closes and indents a block only once it has coloured the lines above, which it does
    // in the background. So that is tried until it works, and is not counted on afterwards.
    await eventually(async () => {
      await keyboard.press("Control+A");
      await keyboard.press("Delete");
      await keyboard.type("cost {\nfixed 1", { delay: 100 });
      await keyboard.press("Control+S");
      assert.equal(await read("empty.mdpm"), "cost {\n    fixed 1\n}");
    });
    await keyboard.press("Control+A");
    await keyboard.press("Delete");
    for (const line of TYPED.trimEnd().split("\n")) {
      await keyboard.type(line.trim(), { delay: 25 });
      if (line.endsWith("{")) {
        await keyboard.press("Delete");
      } else if (line.startsWith("model")) {
        await code.lens("Solve").first().waitFor();
      } else if (line === "solve partial") {
        // That is also the name of a snippet.
        await suggested("l", suggestions);
      }
      await keyboard.press("Enter");
    }
    await keyboard.type("sweep spareC", { delay: 25 });
    await suggested("C", suggestions.getByText("spareCount", { exact: true }));
    await keyboard.press("Tab");
    await keyboard.type(" in 0..1\n", { delay: 25 });
    await eventually(async () => {
      await keyboard.press("Control+S");
      const unindented = (text: string) => text.replace(/^ +/gm, "");
      assert.equal(
        unindented(await read("empty.mdpm")),
        unindented(`${TYPED}sweep spareCount in 0..1\n`),
      );
    });
    await keyboard.press("F5");
    await code.cost(".").waitFor();
  });
});
