import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { PAPER, readProjectFile } from "../project.ts";
import { startSession, type Session } from "./session.ts";
import { eventually } from "./waiting.ts";
import type { Workbench } from "./workbench.ts";

const LOG = "hours\n1\n2\n3\n1.5\n2.5\n";

function files(folder: string) {
  return {
    "repair-shop.mdpm": PAPER,
    "study.mdpm": `${PAPER}sweep spareCount in 2..4\n`,
    "windows.mdpm": Buffer.from(
      PAPER.replaceAll("slow", "técnico").replaceAll("\n", "\r\n"),
      "latin1",
    ),
    "long.mdpm": readProjectFile("org.mdp.dsl.tests/src/test/resources/server/endless.mdpm"),
    "large.mdpm": PAPER.replace("machines 8", "machines 1000000"),
    "fitted.mdpm": PAPER.replace(/erlang\(.*\)/, 'fit(data = "times.json", phases = 1)'),
    "times.json": LOG,
    "inputs/keep.txt": "",
    ".vscode/settings.json": JSON.stringify({ "mdpm.java.home": join(folder, "jdk") }),
    "jdk/bin/java": '#!/bin/sh\ntouch "$0.ran"\n',
  };
}

describe("the packaged extension in VS Code", () => {
  let session: Session;
  let code: Workbench;
  const at = (name: string) => join(session.folder, name);
  const written = (name: string) => eventually(() => readFile(at(name), "utf8"));

  before(async () => {
    session = await startSession("extension", files);
    code = session.workbench;
  });
  afterEach(async (test) => {
    await session.screenshot(test.name);
    await code.closeAll();
  });
  after(() => session.end());

  it("shows an error until it is mended, then solves", async () => {
    const before = await readdir(session.folder, { recursive: true });
    const squiggle = code.editor.locator(".squiggly-error").first();
    await code.open("repair-shop.mdpm");
    await code.typeAfter("spares spareCount", "s");
    await squiggle.waitFor();
    await code.repeat(
      () => code.page.keyboard.press("F8"),
      code.editor.locator(".marker-widget").getByText(/did you mean 'spareCount'/i),
    );
    await session.screenshot("an error");
    await code.page.keyboard.press("Escape");
    await code.page.keyboard.press("F5");
    await code.notification(/spareCounts/).waitFor();

    await code.typeAfter("spares spareCount", "");
    await code.page.keyboard.press("Backspace");
    await squiggle.waitFor({ state: "detached" });
    await code.button(/^Solve/).click();
    await code.cost("181.98").waitFor();
    await code.cost("182.63").waitFor();
    assert.deepEqual(await readdir(session.folder, { recursive: true }), before);
  });

  it("does not run the Java that the workspace names", async () => {
    await code.page.locator(".statusbar").getByText("Restricted Mode").waitFor();
    await code.open("repair-shop.mdpm");
    assert.equal(existsSync(at("jdk/bin/java.ran")), false);
  });

  it("draws the report under a strict policy, in the editor's theme", async () => {
    const body = code.report.locator("body");
    const brightness = async () => {
      const colour = await body.evaluate((element) => getComputedStyle(element).color);
      return Number(/\d+/.exec(colour)?.[0]);
    };
    await code.open("repair-shop.mdpm");
    await code.solveByLens();
    await code.report.locator("figure svg").first().waitFor();
    const policy = await code.report
      .locator('meta[http-equiv="Content-Security-Policy"]')
      .getAttribute("content");
    assert.match(policy ?? "", /default-src 'none'/);
    assert.doesNotMatch(policy ?? "", /unsafe-|https?:|\*/);
    assert.ok((await brightness()) < 100);
    await session.screenshot("light");

    await session.server.configure({ "workbench.colorTheme": "Default Dark Modern" });
    await code.report.locator("body.vscode-dark").waitFor();
    assert.ok((await brightness()) > 155);
    await session.screenshot("dark");
    await session.server.configure({});
    await code.report.locator("body.vscode-light").waitFor();
  });

  it("solves the unsaved text, and marks the report outdated on an edit", async () => {
    await code.open("repair-shop.mdpm");
    await code.typeAfter("param spareCount", " - 2");
    await code.page.keyboard.press("F5");
    await code.cost("208.23").waitFor();
    await code.typeAfter("param spareCount", " + 1");
    await code.tab("Report: repair-shop (outdated)").waitFor();
    await code.page.keyboard.press("F5");
    await code.cost("190.30").waitFor();
    await code.tab("(outdated)").waitFor({ state: "detached" });
  });

  for (const [way, stop] of Object.entries({
    Cancel: () => code.notification("Solving").getByRole("button", { name: "Cancel" }).click(),
    Stop: () => code.button(/^Stop/).click(),
  })) {
    it(`ends a long solve on ${way}, with the bounds so far`, async () => {
      await code.open("long.mdpm");
      await code.page.keyboard.press("F5");
      await code.notification(/Solving long.*cost is.*\d/).waitFor();
      await session.screenshot("progress");
      await stop();
      await code.report.getByText("Endless").first().waitFor();
      await code.button(/^Stop/).waitFor({ state: "detached" });

      await code.command("MDPM: Export Results as JSON");
      await code.acceptPath(/\.json$/, at(`${way}.json`));
      const { results } = JSON.parse(await written(`${way}.json`)) as {
        results: [{ status: string; lowerBound: number; upperBound: number }];
      };
      assert.equal(results[0].status, "notConverged");
      assert.ok(results[0].lowerBound < results[0].upperBound);
    });
  }

  it("completes, explains and formats", async () => {
    await code.open("repair-shop.mdpm");
    await code.typeAfter("activation 10 }", "");
    await code.page.keyboard.press("ArrowLeft");
    await code.page.keyboard.type("    activ");
    await code.repeat(
      () => code.page.keyboard.press("Control+Space"),
      code.editor.locator(".suggest-widget .focused").getByText("active", { exact: true }),
    );
    await session.screenshot("completion");
    await code.page.keyboard.press("Escape");
    await code.page.keyboard.type("e 1 ");
    await code.repeat(
      () => code.command("Format Document"),
      code.line("active 1").filter({ hasText: /10\s{2}active/ }),
    );

    await code.typeAfter("server slow {", "");
    await code.page.keyboard.press("Home");
    await code.repeat(
      () => code.command("Show or Focus Hover"),
      code.editor.locator(".monaco-hover").getByText(/mean 0\.5, standard deviation 0\.25/),
    );
  });

  it("starts a new model that solves before it is saved", async () => {
    await code.command("MDPM: New Model");
    await code.solveByLens();
    await code.tab("Report: Untitled-1").waitFor();
    await code.cost(".").waitFor();
  });

  it("simulates a model that was saved on Windows", async () => {
    await code.open("windows.mdpm");
    await code.line("server técnico").waitFor();
    await code.command("MDPM: Simulate");
    await code.cost("181.98").waitFor();
    await code.report
      .getByText(/simulat/i)
      .first()
      .waitFor();
  });

  it("exports the results, from the model and from its report", async () => {
    await code.open("repair-shop.mdpm");
    await code.command("MDPM: Export Results as CSV");
    await code.acceptPath(/\.csv$/);
    assert.match(await written("repair-shop-results.csv"), /181\.9774/);

    await code.tab("Report: repair-shop").click();
    await code
      .button(/^Export/)
      .last()
      .click();
    await code.choose("Report as HTML");
    await code.acceptPath(/\.html$/);
    assert.match(await written("repair-shop-report.html"), /^<!doctype html>[^]*181\.98/i);

    await code.command("MDPM: Export Results as JSON");
    await code.acceptPath(/\.json$/);
    assert.match(await written("repair-shop-results.json"), /^\{"format":1,.*"cost":181\.9774/);
  });

  it("exports the process for PRISM and for Storm", async () => {
    await code.open("repair-shop.mdpm");
    await code.command("MDPM: Export for PRISM");
    await code.acceptPath(/\.prism$/, at("shop.prism"));
    assert.match(await written("shop.prism"), /^mdp$/m);
    await code.command("MDPM: Export for Storm (DRN)");
    await code.acceptPath(/\.drn$/, at("shop.drn"));
    assert.match(await written("shop.drn"), /^@type: MDP$/m);
  });

  it("exports nothing over the model's data", async () => {
    await code.open("fitted.mdpm");
    await code.command("MDPM: Export Solver Input");
    await code.acceptPath(/\.json$/, at("times.json"));
    await code.confirmReplacing();
    await code.notification("is the model or its data").waitFor();
    assert.equal(await written("times.json"), LOG);
  });

  it("exports a study's solver inputs into a folder", async () => {
    await code.open("study.mdpm");
    await code.repeat(() => code.lens("Generate").first().click(), code.choice("Solver input"));
    await code.choose("Solver input");
    await code.acceptPath(/50%\/$/, `${at("inputs")}/`);
    await code.notification(/Wrote 3 files.*study-1.json is spareCount = 2/).waitFor();
    assert.equal((await readdir(at("inputs"))).filter((name) => name.endsWith(".json")).length, 3);
  });

  it("says when Java is missing, and recovers when the setting is mended", async () => {
    await code.open("repair-shop.mdpm");
    await session.server.configure({ "mdpm.java.home": "/no/java/here" });
    await code
      .notification("MDPM needs Java 17 or newer, but there is none at /no/java/here")
      .waitFor();
    await session.screenshot("no Java");
    await code.command("MDPM: New Model");
    await code.line("machines").waitFor();
    await code.lens("Solve").first().waitFor({ state: "detached" });
    await session.server.configure({});
    await code.tab("repair-shop.mdpm").click();
    await code.solveByLens();
    await code.cost("181.98").waitFor();
  });

  it("says once that the server did not start", async () => {
    await session.server.configure({ "mdpm.java.heap": "99999999999999g" });
    await code.notification("server did not start").waitFor();
    assert.equal(await code.notification(/./).count(), 1);
    await session.server.configure({});
  });

  it("starts a server that died again", async () => {
    await code.open("repair-shop.mdpm");
    process.kill(await eventually(() => session.server.languageServerId()), "SIGKILL");
    await code.notification("ended unexpectedly").waitFor();
    await code.button(/^Solve/).click();
    await code.cost("181.98").waitFor();
  });

  it("keeps to the heap of the setting", async () => {
    await session.server.configure({ "mdpm.java.heap": "256m" });
    await code.command("MDPM: Show Log");
    await code.page
      .locator(".part.panel")
      .getByText(/-Xmx256m/)
      .waitFor();
    await code.open("large.mdpm");
    await code.button(/^Solve/).click();
    await code.notification("too large").getByRole("button", { name: "Open Setting" }).waitFor();
    // Some 200 MB of the 256 are the solver's.
    await code.report
      .getByText(/\b2\d\d\sMB/)
      .first()
      .waitFor();
  });
});
