import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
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

const textBeyondItsCard = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll(".shop [data-declaration] text")]
      .filter((text) => {
        const card = text.closest("[data-declaration]").querySelectorAll(".frame");
        const frame = card[card.length - 1].getBBox();
        const box = text.getBBox();
        return box.x < frame.x || box.x + box.width > frame.x + frame.width;
      })
      .map((text) => text.textContent),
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
        assert.deepEqual(await textBeyondItsCard(page), []);
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
        assert.equal(await count(page, "[style]"), 0);
        await page.screenshot({ path: join(folder, `${name}-${look}.png`), fullPage: true });
      }));
  }

  test(`${name} is small`, () => {
    const html = readFileSync(join(folder, `${name}.html`), "utf8");
    const withoutPoints = html.replace(/<section class="point".*?<\/section>/gs, "");
    assert.ok(withoutPoints.length < 400_000);
    assert.ok(html.length - withoutPoints.length < 350_000);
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
    const costs = page.locator(".sweep .plot").first();
    const dashes = await costs
      .locator(".curve")
      .evaluateAll((curves) => curves.map((curve) => getComputedStyle(curve).strokeDasharray));
    assert.equal(new Set(dashes).size, 3);
    assert.equal(await count(costs, ".marker"), 3 * 8);
    assert.equal(await count(costs, ".ring"), 3);
  }));

test("a sweep over powers of ten spaces them evenly", () =>
  withPage("decades", {}, async (page) => {
    const places = await page
      .locator(".sweep .plot .marker")
      .evaluateAll((markers) => markers.map((marker) => marker.getBoundingClientRect().x));
    assert.ok(Math.abs(places[1] - places[0] - (places[4] - places[3])) < 1);
    assert.ok((await texts(page, ".sweep .aside")).includes("loss (log scale)"));
  }));

test("the points that miss a requirement lie on their side of its line, crossed", () =>
  withPage("service", {}, async (page) => {
    const chart = page.locator(".sweep .plot").last();
    const places = (selector) =>
      chart.locator(selector).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().x));
    const [line] = await places(".threshold");
    const [missed, met] = [await places(".missed"), await places(".marker:not(.missed)")];
    assert.deepEqual([missed.length, met.length], [4, 4]);
    assert.ok(Math.max(...missed) < line && line < Math.min(...met));
    assert.equal(await count(page, ".service .plot .curve"), 1);
  }));

test("choosing a point shows its rules and measures, by row, by marker or from the list", () =>
  withPage("service", {}, async (page) => {
    const shown = page.locator("section.point:visible");
    assert.equal(await shown.count(), 0);
    await page.locator('tr[data-point="stock = 2"]').click();
    assert.match(await shown.innerText(), /policy full.*Total\s+388\.25/s);
    await page.locator('.target[data-point="stock = 6"]').first().click();
    assert.match(await shown.innerText(), /Total\s+520\.13/);
    await page.selectOption(".chooser select", "stock = 0");
    await page.setViewportSize(NARROW);
    await page.waitForFunction(() => document.querySelector(".plot").viewBox.baseVal.width < 450);
    assert.equal(await shown.getAttribute("data-point"), "stock = 0");
    assert.equal(await count(page, '.target.chosen[data-point="stock = 0"]'), 2);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  }));

test("the picture's own file follows the viewer's theme", async () => {
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(join(folder, "classes.svg")).href);
  const fill = () => page.locator(".backdrop").evaluate((rect) => getComputedStyle(rect).fill);
  assert.equal(await fill(), "rgb(255, 255, 255)");
  assert.deepEqual(await textBeyondItsCard(page), []);
  await page.emulateMedia({ colorScheme: "dark" });
  assert.ok(parseInt((await fill()).slice(4)) < 128);
  await page.close();
});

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
