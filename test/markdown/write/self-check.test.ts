import { expect, test } from "vitest";
import { writePage } from "../../../src/markdown/write/page.js";
import { findMismatches } from "../../../src/markdown/write/self-check.js";
import { code, heading, link, list, note, p, quote, root, table } from "../trees.js";

const from = (line, node) => ({ ...node, data: { source: { file: "/a.rst", line, column: 1 } } });

test.each([
  ["text", p("a_b_c"), "a_b_c"],
  ["an address", p(link("u", "a")), "[a](v)"],
  ["a level", heading(2, "a"), "# a"],
  ["a language", code("a", "julia"), "```\na\n```"],
  ["a title", note("A", "b"), "!!! note\n    b"],
  ["a first number", list({ ordered: true, start: 2 }, "a"), "1. a"],
  ["an alignment", table(["left"], ["a"], ["b"]), "| a |\n|---|\n| b |"],
  ["a block too many", p("a"), "a\n\nb"],
  ["a missing block", p("a"), ""],
])("finds %s that differs", (_, block, text) => {
  expect(findMismatches(root(block), [text])).toHaveLength(1);
});

test("names only the blocks that differ, at their nearest source", () => {
  const meant = root(from(1, p("a b")), from(3, p("c")), from(5, quote("d", from(7, p("--")))));
  const mismatches = findMismatches(meant, ["a\n\nb\n\n", "c\n\n", "> d\n>\n> --\n"]);
  expect(mismatches.map(({ source, message }) => [source.line, message])).toEqual([
    [1, 'Julia would read text "a" where text "a b" was meant'],
    [7, 'Julia would read text "–" where text "--" was meant'],
  ]);
});

test("a page is checked as it is written", () => {
  const value = { type: "interpolation", value: "x" };
  expect(writePage(root(p("a ", value, value))).mismatches).toHaveLength(1);
});

test("a page that is too deep to read back fails", () => {
  const deep = Array.from({ length: 120 }).reduce((inner) => quote(inner), p("a"));
  expect(writePage(root(deep)).mismatches[0].message).toContain("nested more than 100 levels");
});
