import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mendRst } from "../../../codemods/fences/rst/mend.js";
import { rstFenceRules } from "../../../codemods/fences/rst/rules.js";
import { parseRst } from "../../../src/rst/parse.js";
import { nodesOf, read } from "../../rst/outline.js";
import { findFixtures, readFixture } from "../../support/fixtures.js";
import { seeded } from "../../support/fuzz.js";
import { testInPlaceFixtures } from "../../support/in-place.js";
import { describeShared, sharedPath } from "../../support/shared.js";
import { rstDocuments } from "./rst-documents.js";

const settings = seeded(150);
const mend = (text, options) => mendRst(text, "/page.rst", options);

testInPlaceFixtures("fences/rst", mendRst);

test.each(findFixtures("fences/rst", /\.after\./).filter((name) => !name.includes("suppression")))(
  "%s is valid RST",
  (name) => expect(read(readFixture(name)).diagnostics).toEqual([]),
);

describe.each(Object.entries(rstFenceRules))("%s", (rule, { severity }) => {
  const inputs = (pattern) => findFixtures(`fences/rst/${rule}`, pattern);
  const rulesIn = (name, options) => mend(readFixture(name), options).diagnostics.map((found) => found.rule);

  test("is reported in its examples, unless it is disabled", () => {
    const examples = inputs(severity === "note" ? /\.before\./ : /\.unchanged\./);
    expect(examples).not.toEqual([]);
    for (const name of examples) {
      expect(rulesIn(name)).toContain(rule);
      expect(rulesIn(name, { disable: [rule] })).not.toContain(rule);
    }
  });

  test("has a file that must not change", () => expect(inputs(/\.unchanged\./)).not.toEqual([]));
});

test("plain literals name no language", () => {
  expect(mend("Run:\n\n```bash\nmake\n```\n", { plainLiterals: true }).text).toBe("Run::\n\n    make\n");
});

test("a default role keeps single backticks, until the page unsets it", () => {
  const text = "`a`\n\n.. default-role::\n\n`b`\n";
  expect(mend(text, { defaultRole: "math" }).text).toBe(text.replace("`b`", "``b``"));
});

test("a title's underline grows with it, whatever is selected", () => {
  expect(mend("`ab`\n====\n", { only: ["single-backticks"] }).text).toBe("``ab``\n======\n");
});

test("a finding is located in the original, though earlier mends have moved it", () => {
  const { diagnostics } = mend("Run:\n```\nmake\n```\nThen `test`.\n");
  expect(diagnostics.map(({ line, column, rule }) => `${line}:${column} ${rule}`)).toEqual([
    "2:1 fence-in-rst",
    "5:6 single-backticks",
  ]);
});

test("code in a fence that is left is not taken for prose", () => {
  const text = "Run:\n\n```\nrun(`ls`)\n```\n";
  expect(mend(text, { disable: ["fence-in-rst"] })).toEqual({ text, diagnostics: [] });
});

test("a second run changes nothing, and no word is lost", { timeout: 600_000 }, () => {
  const property = fc.property(rstDocuments, fc.boolean(), (text, plainLiterals) => {
    const once = mend(text, { plainLiterals }).text;
    expect(mend(once, { plainLiterals }).text).toBe(once);
    expect(once.match(/w\d{3}/g)).toEqual(text.match(/w\d{3}/g));
  });
  fc.assert(property, settings);
});

test("each block of code stays one, with its relative indentation", { timeout: 600_000 }, () => {
  const codeIn = (text) =>
    nodesOf(parseRst(text, { githubMarkup: true }).document, "literal_block").map(({ value }) => value);
  const property = fc.property(rstDocuments, (text) => {
    expect(codeIn(mend(text, { only: ["fence-in-rst"] }).text)).toEqual(codeIn(text));
  });
  fc.assert(property, settings);
});

describeShared("the commit that took GitHub's fences out of a manual", () => {
  const page = (stage, name) => readFileSync(sharedPath(`data/commits/fences-in-rst/${stage}/doc/${name}.rst`), "utf8");
  const values = (document, type) => nodesOf(document, type).map(({ value }) => value.replace(/\s+/g, " "));
  const words = (text) =>
    text
      .replace(/^``` ?\.bash|\\ /gm, "")
      .replaceAll("`", "")
      .match(/\w+/g);

  test.each([
    ["examples", []],
    ["howitworks", []],
    ["limits", [3, 2]],
  ])("%s is valid, and has its words, lists, code and literals", (name, listLengths) => {
    const { text } = mend(page("before", name), { plainLiterals: true });
    const { document, diagnostics } = read(text);
    const byHand = read(page("after", name)).document;
    expect(diagnostics).toEqual([]);
    expect(words(text)).toEqual(words(page("before", name)));
    expect(nodesOf(document, "enumerated_list").map(({ children }) => children.length)).toEqual(listLengths);
    expect([...nodesOf(document, "block_quote"), ...nodesOf(document, "definition_list")]).toEqual([]);
    expect(values(document, "literal_block")).toEqual(values(byHand, "literal_block"));
    expect(values(document, "literal")).toEqual(expect.arrayContaining(values(byHand, "literal")));
  });
});

describeShared("real manuals", () => {
  test("lose no word and gain no fault, and a second run changes nothing", { timeout: 600_000 }, () => {
    const folder = sharedPath("data/manuals");
    const words = (text) => text.match(/[\p{L}\p{N}]+/gu);
    const faults = (text) => parseRst(text).diagnostics.length;
    const mended = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".rst"))
      .map((name) => readFileSync(`${folder}/${name}`, "utf8"))
      .map((before) => ({ before, after: mend(before).text }))
      .filter(({ before, after }) => before !== after);
    expect(mended).not.toEqual([]);
    for (const { before, after } of mended) {
      expect(words(after)).toEqual(words(before));
      expect(faults(after)).toBeLessThanOrEqual(faults(before));
      expect(mend(after).text).toBe(after);
    }
  });
});
