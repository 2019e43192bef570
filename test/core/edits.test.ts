import { expect, test } from "vitest";
import { applyEdits, applyLfEdits, toLf } from "../../src/core/edits.js";
import { locator } from "../../src/core/location.js";

test("edits apply in any order, and overlapping ones are refused", () => {
  const first = { start: 0, end: 2, text: "X" };
  expect(applyEdits("abcd", [{ start: 3, end: 3, text: "-" }, first])).toBe("Xc-d");
  expect(() => applyEdits("abcd", [first, { start: 1, end: 3, text: "" }])).toThrow("overlap");
});

test("edits made on LF text keep mixed line ends and the byte-order mark", () => {
  const original = "\uFEFFone\r\ntwo\nthree\r\nfour";
  const text = toLf(original);
  const after = (word, added) => {
    const end = text.indexOf(word) + word.length;
    return { start: end, end, text: added };
  };
  const edits = [after("one", "\n1"), after("two", "\n2"), after("three\n", "-"), after("four", "\n")];
  expect(applyLfEdits(original, edits)).toBe("\uFEFFone\r\n1\r\ntwo\n2\nthree\r\n-four\r\n");
});

test("offsets become lines and columns under every line end", () => {
  expect(locator("f", "a\r\nb\rc\nde")(8)).toEqual({ file: "f", line: 4, column: 2 });
});
