// Makes the pages under test as a user would: with the command line, from models.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

export const folder = join(root, "org.mdp.report/target/browser-test");
export const MARKUP = `</script><img src=x onerror="document.title='run'">&amp;`;

const mdpm = (...words) =>
  execFileSync(join(root, "mdpm"), words, { cwd: folder, encoding: "utf8", stdio: "pipe" });

// Evenly spaced quantiles of a Weibull time, so that no data file need be kept.
const syntheticTimes = (count) =>
  Array.from({ length: count }, (_, i) => 0.55 * (-Math.log((i + 0.5) / count)) ** (1 / 1.6));

/** Writes NAME.html into the folder for each page, and gives the names. */
export function makePages() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  cpSync(fileURLToPath(new URL("models", import.meta.url)), folder, { recursive: true });
  const times = syntheticTimes(600).map((time) => time.toFixed(4));
  writeFileSync(join(folder, "synthetic-times.csv"), ["hours", ...times, ""].join("\n"));

  const paper = mdpm(
    "solve",
    join(root, "examples/repair-shop.mdpm"),
    "--json",
    "--html",
    "paper.html",
  );
  mdpm("solve", join(root, "benchmarks/models/plant.mdpm"), "--html", "plant.html");
  mdpm("solve", "study.mdpm", "--html", "study.html");
  mdpm("solve", "group.mdpm", "--html", "group.html");
  mdpm("solve", "decades.mdpm", "--html", "decades.html");
  mdpm("solve", "service.mdpm", "--html", "service.html");
  mdpm("solve", "classes.mdpm", "--html", "classes.html");
  mdpm("generate", "classes.mdpm", "--to", "svg", "--out", ".");
  try {
    mdpm("solve", "grid.mdpm", "--html", "grid.html");
  } catch (error) {
    // Its invalid points give exit status 1, and the page is written all the same.
    if (error.status !== 1) throw error;
  }

  const renamed = paper.replace(/"(RepairShop|partial|slow)"/g, () => JSON.stringify(MARKUP));
  writeFileSync(join(folder, "markup.json"), renamed);
  mdpm("report", "markup.json", "--html", "markup.html");
  return ["paper", "plant", "study", "group", "decades", "grid", "service", "classes", "markup"];
}
