import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { findJava, parseVersion, thisComputer, type Computer } from "../../src/java.ts";

function computer(
  installed: Record<string, string>,
  env: NodeJS.ProcessEnv,
  platform: NodeJS.Platform = "linux",
): Computer & { tried: string[] } {
  const tried: string[] = [];
  const versionText = (program: string) => {
    tried.push(program);
    const version = installed[program];
    return Promise.resolve(version && `openjdk version "${version}" 2025-04-15\n`);
  };
  return { platform, env, home: "/home/planner", tried, versionText };
}

const JAVAS = {
  "/chosen/bin/java": "25",
  "/jdk/bin/java": "21.0.4",
  "/usr/bin/java": "17.0.15",
  "/old/bin/java": "1.8.0_392",
  "/home/planner/jdk/bin/java": "17",
};

async function found(setting: string, env: NodeJS.ProcessEnv): Promise<string> {
  return (await findJava(setting, computer(JAVAS, env))).program;
}

describe("reading Java's version", () => {
  for (const [text, version] of [
    ['openjdk version "17.0.15" 2025-04-15', 17],
    ['java version "1.8.0_392"', 8],
    ['openjdk version "25" 2025-09-16 LTS', 25],
    ['openjdk version "100-ea"', 100],
    ['Picked up JAVA_TOOL_OPTIONS: -Dx=version "3"\r\nopenjdk version "21.0.4"', 21],
    ["The operation couldn’t be completed. Unable to locate a Java Runtime.", undefined],
  ] as const) {
    it(`gives ${String(version)}`, () => {
      assert.equal(parseVersion(text), version);
    });
  }
});

describe("finding Java", () => {
  const both = { JAVA_HOME: "/jdk", PATH: "/bin:/usr/bin" };

  it("prefers the setting, then JAVA_HOME, then PATH", async () => {
    assert.equal(await found("/chosen", both), "/chosen/bin/java");
    assert.equal(await found("", both), "/jdk/bin/java");
    assert.equal(await found("", { PATH: both.PATH }), "/usr/bin/java");
  });

  it("takes the setting as people write it", async () => {
    for (const setting of ["/chosen/", "/chosen/bin", "/chosen/bin/java", ' "/chosen" ']) {
      assert.equal(await found(setting, both), "/chosen/bin/java");
    }
    assert.equal(await found("~/jdk", both), "/home/planner/jdk/bin/java");
  });

  it("passes over a Java that is old or gone", async () => {
    assert.equal(await found("", { JAVA_HOME: "/old", PATH: "/usr/bin" }), "/usr/bin/java");
    assert.equal(
      await found("", { JAVA_HOME: "/gone", PATH: "/old/bin:/usr/bin" }),
      "/usr/bin/java",
    );
  });

  it("does not hide a wrong setting behind another Java", async () => {
    await assert.rejects(found("/gone", both), /17 or newer, but there is none at \/gone\./);
    await assert.rejects(found("/old", both), /\/old\/bin\/java is Java 8\. .*mdpm\.java\.home/);
  });

  it("says what to install", async () => {
    await assert.rejects(found("", {}), /none in JAVA_HOME or on PATH\. Install one/);
    await assert.rejects(
      findJava("", computer({ "/bin/java": "16.0.2" }, { PATH: "/bin" })),
      /needs Java 17 or newer, but \/bin\/java is Java 16\. Install one/,
    );
  });

  it("never runs a program by a relative path", async () => {
    const relative = computer(JAVAS, { JAVA_HOME: "jdk", PATH: ".::node_modules/.bin" });
    await assert.rejects(findJava("", relative), /there is none/);
    await assert.rejects(findJava("./tools/java", relative), /full path/);
    assert.deepEqual(relative.tried, []);
  });

  it("knows Windows' paths", async () => {
    const program = "C:\\Program Files\\Java 21\\bin\\java.exe";
    const windows = (env: NodeJS.ProcessEnv) => computer({ [program]: "21" }, env, "win32");
    const java = { program, version: 21 };
    assert.deepEqual(
      await findJava("", windows({ JAVA_HOME: '"C:\\Program Files\\Java 21\\"' })),
      java,
    );
    assert.deepEqual(
      await findJava("", windows({ PATH: "C:\\Windows;C:\\Program Files\\Java 21\\bin" })),
      java,
    );
    assert.deepEqual(await findJava(program, windows({})), java);
  });

  it("looks inside a macOS bundle", async () => {
    const program = "/Library/Java/temurin-21.jdk/Contents/Home/bin/java";
    const mac = computer({ [program]: "21" }, {}, "darwin");
    assert.equal((await findJava("/Library/Java/temurin-21.jdk", mac)).program, program);
  });

  it("finds the real Java that built the server", async () => {
    assert.ok((await findJava("", thisComputer)).version >= 17);
    await assert.rejects(findJava(import.meta.filename, thisComputer), /there is none at/);
  });
});
