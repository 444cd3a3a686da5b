import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { MARKUP, folder, makePages } from "./pages.js";

const WIDE = { width: 1100, height: 800 };
const NARROW = { width: 450, height: 800 };

const names = makePages();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

/** Runs the checks on a page, which must also fetch nothing and raise no error or violation. */
async function withPage(name, options, checks) {
  const page = await browser.newPage({ viewport: WIDE, offline: true, ...options });
  const url = pathToFileURL(join(folder, `${name}.html`)).href;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url() !== url && faults.push(request.url()));
  try {
    await page.goto(url);
    await checks(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const count = (page, selector) => page.locator(selector).count();

const isDark = (page) =>
  page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);

const textBeyondThePane = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll(".plot text, main > *")]
      .filter((element) => {
        const box = element.getBoundingClientRect();
        return box.left < 0 || box.right > document.documentElement.clientWidth;
      })
      .map((element) => element.textContent),
  );

for (const name of names) {
  for (const [look, options] of Object.entries({
    light: {},
    dark: { colorScheme: "dark" },
    narrow: { viewport: NARROW },
  })) {
    test(`${name} is drawn and fits when ${look}`, () =>
      withPage(name, options, async (page) => {
        assert.ok((await count(page, ".chart")) >= 2);
        assert.equal(await count(page, ".chart > .plot"), await count(page, ".chart"));
        assert.equal(await isDark(page), look === "dark");
        assert.deepEqual(await textBeyondThePane(page), []);
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
        assert.equal(await count(page, "[style]"), 0);
        await page.screenshot({ path: join(folder, `${name}-${look}.png`), fullPage: true });
      }));
  }

  test(`${name} is small`, () => {
    assert.ok(statSync(join(folder, `${name}.html`)).size < 400_000);
  });
}

test("the paper's answer is on the first screen of a narrow pane", () =>
  withPage("paper", { viewport: NARROW }, async (page) => {
    assert.deepEqual(await texts(page, ".cost"), ["181.98", "182.63"]);
    const saving = page.locator(".findings li", { hasText: "0.36%" });
    const box = await saving.boundingBox();
    assert.ok(box.y + box.height < NARROW.height);
  }));

test("without script the answer, the map and the tables stay, and no empty chart shows", () =>
  withPage("paper", { javaScriptEnabled: false }, async (page) => {
    assert.deepEqual(await texts(page, ".cost:visible"), ["181.98", "182.63"]);
    assert.equal(await count(page, ".map:visible"), 2);
    assert.match(await page.locator(".measures").innerText(), /Line is full\s+98\.26%\s+97\.22%/);
    assert.equal(await count(page, ".chart:visible"), 0);
  }));

test("an editor's theme overrules the system's, live", () =>
  withPage("paper", {}, async (page) => {
    const themes = [
      ["vscode-dark", "", true],
      ["vscode-light", "", false],
      ["vscode-high-contrast", "", true],
      ["vscode-high-contrast vscode-high-contrast-light", "", false],
      ["", "dark", true],
      ["", "light", false],
    ];
    const bar = page.locator(".bar").first();
    const fills = new Map();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      for (const [classes, theme, dark] of themes) {
        await page.evaluate(
          (wanted) => {
            document.body.className = wanted.classes;
            document.documentElement.dataset.theme = wanted.theme;
          },
          { classes, theme },
        );
        assert.equal(await isDark(page), dark, `${classes}${theme} on a ${colorScheme} system`);
        fills.set(dark, await bar.evaluate((element) => getComputedStyle(element).fill));
      }
    }
    assert.notEqual(fills.get(true), fills.get(false));
  }));

test("paper is light, whatever the theme", () =>
  withPage("study", { colorScheme: "dark" }, async (page) => {
    await page.evaluate(() => document.body.classList.add("vscode-dark"));
    await page.emulateMedia({ media: "print" });
    assert.equal(await isDark(page), false);
    await page.pdf({ path: join(folder, "study.pdf"), format: "A4" });
  }));

test("charts are drawn anew when the pane changes its width", () =>
  withPage("study", {}, async (page) => {
    await page.setViewportSize(NARROW);
    await page.waitForFunction(() =>
      [...document.querySelectorAll(".plot")].every(
        (plot) => plot.viewBox.baseVal.width === plot.parentElement.clientWidth,
      ),
    );
    assert.equal(await count(page, ".plot"), await count(page, ".chart"));
  }));

test("a sweep's curves differ without colour, and ring each task's cheapest point", () =>
  withPage("study", {}, async (page) => {
    const dashes = await page
      .locator(".sweep .plot .curve")
      .evaluateAll((curves) => curves.map((curve) => getComputedStyle(curve).strokeDasharray));
    assert.equal(new Set(dashes).size, 3);
    assert.equal(await count(page, ".sweep .plot .marker"), 3 * 8);
    assert.equal(await count(page, ".sweep .ring"), 3);
  }));

test("a sweep over powers of ten spaces them evenly", () =>
  withPage("decades", {}, async (page) => {
    const places = await page
      .locator(".sweep .plot .marker")
      .evaluateAll((markers) => markers.map((marker) => marker.getBoundingClientRect().x));
    assert.ok(Math.abs(places[1] - places[0] - (places[4] - places[3])) < 1);
    assert.ok((await texts(page, ".sweep .aside")).includes("loss (log scale)"));
  }));

test("a fit is drawn over its data", () =>
  withPage("study", {}, async (page) => {
    assert.ok((await count(page, ".fit .plot .bin")) > 5);
    assert.equal(await count(page, ".fit .plot .curve"), 1);
  }));

test("states that are never reached are hatched", () =>
  withPage("paper", {}, async (page) => {
    const cell = page.locator("td.unreached").first();
    assert.match(await cell.evaluate((td) => getComputedStyle(td).backgroundImage), /gradient/);
  }));

test("markup in a name is shown as text", () =>
  withPage("markup", {}, async (page) => {
    assert.deepEqual(await texts(page, "h1"), [MARKUP]);
    assert.ok((await texts(page, ".legend > span")).includes(MARKUP));
    assert.equal(await count(page, "img"), 0);
  }));
