import { expect, test } from "vitest";
import { parseCommonMark } from "../../src/commonmark/parse.js";

const typesOf = (text, syntax) => parseCommonMark(text, syntax).children.map(({ type }) => type);

test.each([
  ["gfm", "| a |\n| - |\n", ["paragraph"], ["table"]],
  ["frontMatter", "---\na: 1\n---\n", ["thematicBreak", "heading"], ["yaml"]],
])("%s is read only when it is asked for", (name, text, without, withIt) => {
  expect(typesOf(text)).toEqual(without);
  expect(typesOf(text, { [name]: true })).toEqual(withIt);
});

test("further micromark extensions apply, and their list is left as it was", () => {
  const micromark = [{ disable: { null: ["codeIndented"] } }];
  expect(typesOf("    a\n", { gfm: true, micromark })).toEqual(["paragraph"]);
  expect(micromark).toHaveLength(1);
});

test("what follows front matter keeps its line", () => {
  const [yaml, heading] = parseCommonMark("---\r\na: 1\r\n---\r\n# A\r\n", { frontMatter: true }).children;
  expect([yaml.value, heading.position.start.line]).toEqual(["a: 1", 4]);
});
