import { expect, test } from "vitest";
import { isOversized } from "../../src/documenter/block-size.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { convertText } from "../support/convert.js";

const indented = (text, width = 3) => text.replace(/^(?=.)/gm, " ".repeat(width));
const lines = (line) => Array.from({ length: 4000 }, (_, index) => `${line} ${index}`).join("\n");

const TEXTS = {
  "many lines": lines("<p>high water</p>\n\n  <p>low water</p>"),
  "one line": `<img src="data:${"#=a".repeat(30_000)}">`,
  "wide characters": lines("潮🌊".repeat(10)),
};

/** The code of each block, all of which must be of a size that Documenter takes. */
function piecesOf(rst) {
  const { markdown, warnings } = convertText(rst);
  const pieces = nodesIn(fromJuliaMarkdown(markdown)).flatMap((node) => (node.type === "code" ? node.value : []));
  expect(warnings).toEqual([]);
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.filter(isOversized).length).toBe(0);
  return pieces;
}

test.each(Object.entries(TEXTS))("raw HTML of %s is cut into pieces that add up to it", (_, html) => {
  const raw = `.. raw:: html\n\n${indented(html)}\n`;
  expect(piecesOf(raw).join("")).toBe(html);
  expect(piecesOf(`- Tides\n\n${indented(`.. note::\n\n${indented(raw)}`, 2)}`).join("")).toBe(html);
});

test.each(Object.entries(TEXTS))("a comment of %s is cut into Julia comments", (_, text) => {
  const written = piecesOf(`..\n${indented(text)}\n`).flatMap((piece) => piece.split("\n"));
  expect(written.filter((line) => !/^#(?!=)/.test(line))).toEqual([]);
  expect(written.join("").replace(/[#\s]/g, "")).toBe(text.replace(/[#\s]/g, ""));
});

test("a doctest cannot be cut, and is reported", () => {
  const session = `julia> heights()\n${lines("4.2 metres")}`;
  const { markdown, warnings } = convertText(`Tides.\n\n.. doctest::\n\n${indented(session)}\n`);
  expect(markdown).toContain(session);
  expect(warnings).toEqual(["page.rst:3 oversized-block"]);
});
