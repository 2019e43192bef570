import { expect, test } from "vitest";
import { suppressions } from "../../src/core/suppression.js";

/** The lines on which `rule` is off. */
function linesOff(rule, ...lines) {
  const isSuppressed = suppressions(lines.join("\n"));
  return lines.map((_, index) => index + 1).filter((line) => isSuppressed(rule, line));
}

test.each([
  ".. jldoc-migrate: disable-next-line a-b",
  "   # jldoc-migrate: disable-next-line c, a-b",
  "#= jldoc-migrate: disable-next-line a-b =#",
  "<!-- jldoc-migrate: disable-next-line a-b-->",
  "<!-- jldoc-migrate: disable-next-line -->",
  "\uFEFF.. jldoc-migrate: disable-next-line -- it is meant so",
])("%s reaches the next line with content", (comment) => {
  expect(linesOff("a-b", comment, "", "x", "y")).toEqual([3]);
});

test("a comment leaves other rules on, and its reason names none", () => {
  expect(linesOff("b", "# jldoc-migrate: disable-next-line a -- b is fine", "x")).toEqual([]);
});

test("stacked comments reach the same line", () => {
  const lines = ["# jldoc-migrate: disable-next-line a", "# jldoc-migrate: disable-next-line b", "x"];
  expect([linesOff("a", ...lines), linesOff("b", ...lines)]).toEqual([[3], [3]]);
});

test("a comment in @meta reaches past the end of its block", () => {
  const lines = ["```@meta", "# jldoc-migrate: disable-next-line", "CurrentModule = M", "```", "", "```jl", "x", "```"];
  expect(linesOff("a", ...lines)).toEqual([6]);
});

test("disable-line covers its own line", () => {
  expect(linesOff("a", "x", '"y" # jldoc-migrate: disable-line a', "z")).toEqual([2]);
});

test("a region runs to its enable, or to the end", () => {
  const lines = ["x", "# jldoc-migrate: disable", "x", "# jldoc-migrate: enable a", "x"];
  expect(linesOff("a", ...lines)).toEqual([2, 3]);
  expect(linesOff("b", ...lines)).toEqual([2, 3, 4, 5]);
});

test("a bare enable ends every region", () => {
  expect(linesOff("a", "# jldoc-migrate: disable a b", "x", "# jldoc-migrate: enable", "x")).toEqual([1, 2]);
});

test("CRLF ends a line", () => {
  expect(suppressions("# jldoc-migrate: disable-next-line a\r\n\r\nx\r\n")("a", 3)).toBe(true);
});

test.each(["jldoc-migrate: disable", "so .. jldoc-migrate: disable", "# jldoc-migrate: disabled"])(
  "%s is no such comment",
  (text) => expect(linesOff("a", text, "x")).toEqual([]),
);
