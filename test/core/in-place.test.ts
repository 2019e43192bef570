import { expect, test } from "vitest";
import { excerpt, withShortQuotes } from "../../src/core/excerpt.js";
import { memoryFiles } from "../../src/core/files.js";
import { rewriteInPlace } from "../../src/core/in-place.js";

test("an unexpected failure names its file, and spares the others", () => {
  const rewrite = (text) => ({ text: JSON.parse(text).toUpperCase(), diagnostics: [] });
  const files = memoryFiles({ "/a": '"a"', "/b": "null", "/c": '"c"' });
  const { changes, diagnostics } = rewriteInPlace(["/a", "/b", "/c"], files, {}, rewrite);
  expect(changes.map(({ text }) => text)).toEqual(["A", "C"]);
  expect(diagnostics).toMatchObject([{ rule: "internal-error", file: "/b" }]);
});

test.each([
  ["short", "short"],
  ["two\nlines", "two…"],
  ["x".repeat(81), `${"x".repeat(79)}…`],
  ["🌊".repeat(50), `${"🌊".repeat(39)}…`],
])("the excerpt of %j", (value, expected) => {
  expect(excerpt(value)).toBe(expected);
});

test("a message quotes no more than a line of a value", () => {
  expect(withShortQuotes(`the image data:${"A".repeat(9000)} is odd`)).toBe(`the image data:${"A".repeat(74)}… is odd`);
  expect(withShortQuotes('"one\ntwo" is not "three"')).toBe('"one…" is not "three"');
});
