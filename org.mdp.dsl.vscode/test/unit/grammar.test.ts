import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { readFileSync } from "node:fs";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { readProjectFile } from "../project.ts";

const GRAMMAR = "org.mdp.dsl/model/Mdpm.xtext";
const ENTRIES = "org.mdp.dsl/src/main/java/org/mdp/dsl/internal/vocabulary/EntryKind.java";
const source = readProjectFile("org.mdp.dsl.vscode/language/mdpm.tmLanguage.json");

await oniguruma.loadWASM(
  readFileSync(new URL(import.meta.resolve("vscode-oniguruma/release/onig.wasm"))),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: () => Promise.resolve(textmate.parseRawGrammar(source, "mdpm.json")),
}).loadGrammar("source.mdpm");

/** Each coloured token as "text:scope". */
function tokens(line: string): string[] {
  assert.ok(grammar);
  return grammar
    .tokenizeLine(line, textmate.INITIAL)
    .tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      scopes
        .slice(1)
        .map((scope) => `${line.slice(startIndex, endIndex)}:${scope.replace(/\.mdpm$/, "")}`),
    );
}

function captured(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []);
}

describe("the TextMate grammar", () => {
  const parserRules = readProjectFile(GRAMMAR)
    .replace(/^terminal [^]*/m, "")
    .replace(/^\s*\/\/.*/gm, "");
  const literals = captured(parserRules, /'([^'\s]+)'/g);

  it("has exactly the Xtext grammar's keywords and the blocks' entries", () => {
    const keywords = literals.filter((literal) => /^\w+$/.test(literal));
    const entries = captured(readProjectFile(ENTRIES), /^ {2}[A-Z_]+\(\s*"(\w+)"/gm);
    const listed = captured(source, /\((?:\?:)?(\w+(?:\|\w+)+)\)/g).flatMap((words) =>
      words.split("|"),
    );
    assert.deepEqual(new Set(listed), new Set([...keywords, ...entries]));
    for (const word of listed) {
      assert.equal(tokens(word).length, 1, word);
    }
  });

  it("colours the Xtext grammar's operators", () => {
    for (const operator of literals.filter((literal) => !/^(?:\w+|[.,(){}[\]])$/.test(literal))) {
      assert.deepEqual(tokens(operator), [`${operator}:keyword.operator`]);
    }
  });

  it("reads every form of number, and a range as two", () => {
    for (const number of ["8", "0.3", ".3", "8.", "1e-6", "2.5E+3"]) {
      assert.deepEqual(tokens(number), [`${number}:constant.numeric`]);
    }
    assert.deepEqual(tokens("0..8"), [
      "0:constant.numeric",
      "..:keyword.operator",
      "8:constant.numeric",
    ]);
    assert.deepEqual(tokens("crew2"), []);
  });

  it("leaves keywords alone where they are names or parts of names", () => {
    assert.deepEqual(tokens("server técnico"), [
      "server:keyword.control",
      "técnico:entity.name.type",
    ]);
    assert.deepEqual(tokens("param step"), ["param:keyword.control", "step:variable.other"]);
    assert.deepEqual(tokens("crew.busy"), [
      "crew:entity.name.type",
      "busy:variable.other.property",
    ]);
    assert.deepEqual(tokens("éon online"), []);
  });

  it("colours the name of a class of machines, and no count", () => {
    assert.equal(tokens("machines presses[12]")[1], "presses:entity.name.type");
    assert.deepEqual(tokens("machines count"), ["machines:keyword.control"]);
    assert.deepEqual(tokens("for down"), ["for:keyword.control", "down:entity.name.type"]);
  });

  it("tells a call from a bracket after a keyword", () => {
    assert.deepEqual(tokens("not(min("), ["not:keyword.control", "min:support.function"]);
  });

  it("has no escapes in text, and no comments inside it", () => {
    assert.deepEqual(tokens('"C:\\logs\\//a\\" // on'), [
      '"C:\\logs\\//a\\":string.quoted.double',
      "// on:comment.line.double-slash",
    ]);
  });
});
