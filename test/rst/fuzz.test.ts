import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRst } from "../../src/rst/parse.js";
import { resolveDocument } from "../../src/rst/resolve.js";
import { visit } from "../../src/rst/tree.js";
import { seeded } from "../support/fuzz.js";
import { keptText } from "./outline.js";

const settings = seeded(1500);

// Each "W" becomes a word of its own, which must be found in the tree.
const PIECES = [
  ...'W W W W * ** ` `` ``` _ __ | [ ] ]_ ( ) < > : :: \\ , " -- 配 + = >>> ==== ---- +---+ http://'.split(" "),
  ...[" ", " ", "\t", "\n", "\n", "\n\n", "\n   ", "\n\n   ", "- ", "1. ", "| ", ".. ", ".. _", ":sub:", "=== ==="],
  ...["note", "topic", "figure", "table", "csv-table", "list-table", "code", "raw"].map((name) => `.. ${name}:: `),
];

const PAGES = [
  "W\n======\n\nW *W* `W <W>`_ [#]_ |W|::\n\n  W\n\n.. [#] W\n.. |W| replace:: W\n",
  "+-------+-------+\n| W  | W  |\n+=======+=======+\n| - W        |\n+-------+-------+\n",
  "===== =====\nW  W\n----- -----\nW  W\n      W\n===== =====\n",
  "- W\n\n  1. W\n  2. W\n\nW : W\n  W\n\n:W: W\n\n| W\n|  W\n\n  W\n\n  -- W\n",
  '.. csv-table:: W\n\n   W, "W\n   W"\n\n.. list-table:: W\n\n   * - W\n     - W\n',
  ".. figure:: W\n\n   W\n\n   W\n\n.. sidebar:: W\n\n   W\n\nW:\n```\nW\n```\n[W](http://W)\n",
];

function numbered(text) {
  let count = 100;
  return text.replaceAll("W", () => `w${count++}`);
}

function expectNothingLost(text, isLenient) {
  const { document, diagnostics } = parseRst(text, { githubMarkup: isLenient, mendsSlips: isLenient });
  const kept = keptText(document);
  // Options, the names of roles and a fence's info string are markup.
  const prose = text.replace(/:[^\s:]+:(?=`)|`:[^\s:]+:|(?:^[ \t]+|::[ \t]+):.*(?:\n[ \t]+.*)*|```.*/gm, "");
  expect((prose.match(/w\d{3}/g) ?? []).filter((word) => !kept.includes(word))).toEqual([]);

  const lines = text.split(/\r\n?|\n/);
  const places = [...diagnostics, ...resolveDocument(document)];
  visit(document, ({ at }) => void places.push(at));
  expect(places.filter(({ line, column }) => lines[line - 1] === undefined || !(column >= 1))).toEqual([]);
}

const piece = fc.constantFrom(...PIECES);

test("random markup loses no word", { timeout: 300_000 }, () => {
  const text = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => numbered(pieces.join("")));
  fc.assert(fc.property(text, fc.boolean(), expectNothingLost), settings);
});

test("a damaged page loses no word", { timeout: 300_000 }, () => {
  const damage = fc.array(fc.tuple(fc.nat(200), fc.nat(3), fc.oneof(piece, fc.constant(""))), { maxLength: 4 });
  const text = fc.tuple(fc.constantFrom(...PAGES), damage).map(([page, edits]) => {
    const characters = [...page];
    for (const [at, length, insert] of edits) characters.splice(at % characters.length, length, insert);
    return numbered(characters.join(""));
  });
  fc.assert(fc.property(text, fc.boolean(), expectNothingLost), settings);
});

test("any characters are read", { timeout: 300_000 }, () => {
  fc.assert(fc.property(fc.string({ unit: "binary", maxLength: 60 }), fc.boolean(), expectNothingLost), settings);
});
