// Gathers the extension and the server's jar in target/extension, and packs target/mdpm.vsix.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";

const stage = "target/extension";
const copied = [
  "package.json",
  "README.md",
  "language",
  "icons",
  "walkthrough",
  "../docs",
  "../examples",
  "../org.mdp.dsl/src/main/resources/org/mdp/dsl/starter.mdpm",
  "../LICENSE",
  "../org.mdp.cli/target/mdpm.jar",
];

/**
 * The licences of the bundled packages, which ask to be passed on with their code.
 * @param {string[]} sources
 */
async function noticesOf(sources) {
  const folders = sources.flatMap(
    (source) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source) ?? [],
  );
  const notices = [...new Set(folders)].sort().map(async (folder) => {
    const licence = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) {
      throw new Error(`${folder} has no licence file`);
    }
    return `== ${basename(folder)} ==\n\n${await readFile(join(folder, licence), "utf8")}`;
  });
  return (await Promise.all(notices)).join("\n\n");
}

/** Copies what the manual links to elsewhere in the project, so that its links work when installed. */
async function copyLinkedFiles() {
  const pages = (await readdir("../docs")).filter((name) => name.endsWith(".md"));
  for (const page of pages) {
    const text = await readFile(join("../docs", page), "utf8");
    for (const [path] of text.matchAll(/(?<=\]\(\.\.\/)[^)#]+\.\w+/g)) {
      await cp(join("..", path), join(stage, path), { force: false });
    }
  }
}

await rm(stage, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: join(stage, "extension.cjs"),
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await Promise.all(copied.map((path) => cp(path, join(stage, basename(path)), { recursive: true })));
await copyLinkedFiles();
await writeFile(join(stage, "NOTICES.txt"), await noticesOf(Object.keys(metafile.inputs)));
await writeFile(join(stage, ".vscodeignore"), "");
await createVSIX({
  cwd: stage,
  packagePath: "target/mdpm.vsix",
  dependencies: false,
  allowMissingRepository: true,
});
