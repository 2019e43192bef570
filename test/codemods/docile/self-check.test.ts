import { expect, test, vi } from "vitest";
import { selfCheck } from "../../../codemods/docile/self-check.js";
import { docileText } from "../../../codemods/docile.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";

// A faulty rule: it adds a character to each docstring.
vi.mock("../../../codemods/docile/spelling.js", async (original) => ({
  ...(await original()),
  spell: ({ doc: { literal } }) => [{ start: literal.content.end, end: literal.content.end, text: "!" }],
}));

const before = scanJulia('x = 1 # one\n@doc "a" ->\nf() = 2\n"b"\n\ng() = 3\n', "/a.jl");
const intents = findDocstrings(before).map((doc) => ({ doc, isAttached: !doc.detached, text: doc.value.text }));
const right = 'x = 1 # one\n"a"\nf() = 2\n"b"\n\ng() = 3\n';

test("a right result passes", () => {
  expect(selfCheck(before, right, intents, [])).toBeUndefined();
});

test.each([
  ['"a"\n', '"a"\n\n', "this docstring would not be attached"],
  ['"a"', '"A"', "the text of this docstring would change"],
  ['x = 1 # one\n"a"', '"a"\nx = 1 # one', "this docstring would document something else"],
  ['"b"\n\n', '"b"\n', "a string would become a docstring"],
  ["= 3", "= 4", "code would change"],
  ["= 3", "= 3; 4", "code would change"],
  [" # one", "", "this comment would be lost"],
  ["= 3", "= (3", "the result could not be scanned"],
])("%j turned into %j is found", (from, to, message) => {
  expect(selfCheck(before, right.replace(from, to), intents, [])?.message).toBe(message);
});

test("a file that fails is left as it is, with one error at the docstring", () => {
  const text = 'x = 1\n@doc "a" ->\nf() = 2\n';
  expect(docileText(text, "/a.jl")).toEqual({
    text,
    diagnostics: [expect.objectContaining({ rule: "self-check", severity: "error", line: 2 })],
  });
});
