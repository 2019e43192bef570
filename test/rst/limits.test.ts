import { expect, test } from "vitest";
import { LIMITS } from "../../src/core/limits.js";
import { textOf } from "../../src/rst/tree.js";
import { nodesOf, read } from "./outline.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const chain = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`/${index}.rst`, text(`${index + 1}.rst`)]));

test.each([
  ["nested lists", `${"- ".repeat(5000)}a`, {}, /nested more than 100/],
  ["nested quotes", lines(300, (index) => `${" ".repeat(index)}a\n`), {}, /nested more than 100/],
  ["nested lines", lines(300, (index) => `| ${" ".repeat(index)}a`), {}, /nested more than 100/],
  ["nested includes", ".. include:: 0.rst", chain(300, (next) => `.. include:: ${next}`), /nested more than 100/],
  [
    "includes that double",
    ".. include:: 0.rst",
    chain(40, (next) => `.. include:: ${next}\n`.repeat(2)),
    /with all that it includes/,
  ],
  [
    "substitutions that double",
    `|s0|\n\n${lines(40, (index) => `.. |s${index}| replace:: |s${index + 1}| |s${index + 1}|`)}\n.. |s40| replace:: a`,
    {},
    /expand to more than/,
  ],
  [
    "a sparse table",
    `${"= ".repeat(2000)}=\n${"a\n".repeat(2000)}${"= ".repeat(2000)}=`,
    {},
    /more than 1000000 cells/,
  ],
  ["a page of small lists", "* a\n\nb\n\n".repeat(200_000), {}, /more than 1000000 parts/],
  ["a page of empty lines", "\n".repeat(4 * LIMITS.pageParts + 1), {}, /more than 1000000 parts/],
  ["a huge page", "a".repeat(LIMITS.fileSize + 1), {}, /longer than/],
])("refuses %s", { timeout: 60_000 }, (_, text, files, message) => {
  const refusal = { rule: "limit-exceeded", message: expect.stringMatching(message) };
  expect(() => read(text, { files })).toThrow(expect.objectContaining(refusal));
});

test.each(["*a ", "`a ", "[a ", "``a ", "|a ", "[a]("])(
  "keeps a long line of unclosed %j",
  { timeout: 60_000 },
  (mark) => {
    const text = mark.repeat(100_000 / mark.length).trimEnd();
    expect(textOf(read(text, { githubMarkup: true, mendsSlips: true }).document)).toBe(text);
  },
);

test.each([
  ["grid", `+---+---+\n${"| a | b |\n+---+---+\n".repeat(5000)}`],
  ["simple", `== ==\n${"a  b\n".repeat(5000)}== ==\n`],
  ["list", `.. list-table::\n\n${"   * - a\n     - b\n".repeat(5000)}`],
  ["CSV", `.. csv-table::\n\n${"   a, b\n".repeat(5000)}`],
])("reads a %s table of 5,000 rows", { timeout: 60_000 }, (_, text) => {
  expect(nodesOf(read(text).document, "entry")).toHaveLength(10_000);
});
