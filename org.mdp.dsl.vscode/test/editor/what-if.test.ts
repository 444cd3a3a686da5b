import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { PAPER, readProjectFile } from "../project.ts";
import { startSession, type Session } from "./session.ts";
import { eventually } from "./waiting.ts";
import type { Workbench } from "./workbench.ts";

const ENDLESS = readProjectFile("org.mdp.dsl.tests/src/test/resources/server/endless.mdpm");
const SIZED = ENDLESS.replace("machines 2000", "machines count").replace("1e7", "count ^ 2");

const FILES = {
  "repair-shop.mdpm": PAPER,
  "presses.mdpm": readProjectFile("org.mdp.dsl.tests/src/test/resources/server/press-shop.mdpm"),
  "study.mdpm": `${PAPER}sweep spareCount in 2..4\n`,
  "sized.mdpm": `param count = 2\n${SIZED}`,
};

describe("trying other numbers in VS Code", () => {
  let session: Session;
  let code: Workbench;
  const field = (name: string) => code.report.getByRole("textbox", { name });
  const button = (name: string) => code.report.getByRole("button", { name });
  const changes = (text: RegExp) => code.report.locator("#changes").filter({ hasText: text });
  const solve = async (file: string) => {
    await code.open(file);
    await code.page.keyboard.press("F5");
    await code.cost(".").waitFor();
  };

  before(async () => {
    session = await startSession("what-if", () => FILES);
    code = session.workbench;
  });
  afterEach(async (test) => {
    await session.screenshot(test.name);
    await code.closeAll();
  });
  after(() => session.end());

  it("solves a changed field, compares, and writes the value on request", async () => {
    await solve("repair-shop.mdpm");
    await field("spareCount").fill("2");
    await changes(/208\.23, was 181\.98/).waitFor();
    await code.page.keyboard.press("ArrowUp");
    await changes(/190\.30, was 208\.23/).waitFor();
    await code.report.locator("figure.chart svg").first().waitFor();
    await code.line("param spareCount = 4").waitFor();

    await button("Write into the model").click();
    await code.line("param spareCount = 3").waitFor();
    await button("Reset").and(code.report.locator(":disabled")).waitFor();
    await code.tab("(outdated)").waitFor({ state: "detached" });
    await code.page.keyboard.press("Control+Z");
    await code.line("param spareCount = 4").waitFor();
    await code.tab("(outdated)").waitFor();
  });

  it("says in the page why a value cannot be solved, and goes back on Reset", async () => {
    await solve("repair-shop.mdpm");
    await field("spareCount").fill("-1");
    await code.report
      .locator("#refusal")
      .getByText(/spares/)
      .waitFor();
    assert.ok(await button("Write into the model").isDisabled());
    await session.screenshot("refused");
    await button("Reset").click();
    await code.report.locator("[data-state=idle]").waitFor();
    assert.equal(await field("spareCount").inputValue(), "4");
  });

  it("cancels a long run for the next value", async () => {
    await solve("sized.mdpm");
    await field("count").fill("2000");
    await code.report
      .locator("#status")
      .getByText(/cost is.*\d/)
      .waitFor();
    await session.screenshot("busy");
    await field("count").fill("3");
    await changes(/count is 3, was 2\D/).waitFor();
    await code.button(/^Stop/).first().waitFor({ state: "detached" });
  });

  it("inserts a solved policy, and keeps the reader's place on solving again", async () => {
    await solve("repair-shop.mdpm");
    const insert = button("Insert into the model").last();
    await insert.click();
    await code.line("evaluate partialRules").waitFor();
    assert.ok(await insert.evaluate(() => window.scrollY));
    await code.page.keyboard.press("F5");
    await code.report
      .locator(".card")
      .getByText("partialRules")
      .first()
      .waitFor({ state: "attached" });
    assert.ok(await insert.evaluate(() => window.scrollY));
  });

  it("tries one value in place of a sweep", async () => {
    await solve("study.mdpm");
    assert.equal(await field("spareCount").getAttribute("placeholder"), "2..4");
    await session.screenshot("sweep");
    await field("spareCount").fill("2");
    await changes(/208\.23, was 181\.98/).waitFor();
  });

  it("moves the report to the file that a new model is saved as", async () => {
    await code.command("MDPM: New Model");
    await code.solveByLens();
    await code.tab("Report: Untitled").waitFor();
    await code.editor.click();
    await code.page.keyboard.press("Control+S");
    await code.acceptPath(/./, join(session.folder, "saved.mdpm"));
    await eventually(async () => {
      assert.deepEqual(await code.tab("Report").allInnerTexts(), ["Report: saved"]);
    });
    await button("Raise").first().click();
    await changes(/, was /).waitFor();
    assert.match(await readFile(join(session.folder, "saved.mdpm"), "utf8"), /^machines/m);
  });

  it("keeps the report and what it is compared with over a reload", async () => {
    await solve("repair-shop.mdpm");
    await field("spareCount").fill("2");
    await changes(/208\.23, was 181\.98/).waitFor();
    await code.reload();
    await changes(/208\.23, was 181\.98/).waitFor();
    await button("Raise spareCount").click();
    await changes(/190\.30, was 208\.23/).waitFor();
  });

  it("draws the shop as it is edited, and goes to a part's declaration", async () => {
    await code.open("presses.mdpm");
    await code.button(/^Show Picture/).click();
    const part = (name: string) => code.report.locator(`[data-declaration="server:${name}"]`);
    await part("contractor").first().click();
    await code.page.locator(".statusbar").getByText("(10 selected)").waitFor();
    await code.page.keyboard.type("agency");
    await code.line("server agency").waitFor();
    await code.report.locator("[data-outdated]").waitFor();
    await session.screenshot("picture with an error");
    await code.command("File: Revert File");
    await code.typeAfter("param spareCount", " + 3");
    const drawing = code.report.locator("svg").filter({ hasText: "5 spares" });
    const unsolved = (await drawing.textContent()) ?? "";

    await code.page.keyboard.press("F5");
    await code.tab("Report: presses").waitFor();
    await code.tab("Shop: presses").click();
    const picture = await code.pageWith("main.picture");
    await eventually(async () => {
      assert.ok(((await picture.locator("svg").textContent()) ?? "").length > unsolved.length);
    });
  });

  it("looks as the manual shows it", async () => {
    await code.open("presses.mdpm");
    await code.command("View: Close Primary Side Bar");
    await code.page.keyboard.press("F5");
    await field("spareCount").fill("4");
    await changes(/, was /).waitFor();
    await session.screenshot("manual");
    await code.command("MDPM: Show Picture of the Shop");
    await code.pageWith("main.picture svg");
    await session.screenshot("manual picture");
    await session.server.configure({ "workbench.colorTheme": "Default Dark Modern" });
    await code.pageWith("body.vscode-dark");
    await session.screenshot("dark picture");
    await code.tab("Report: presses").click();
    await code.pageWith("body.vscode-dark #what-if");
  });
});
