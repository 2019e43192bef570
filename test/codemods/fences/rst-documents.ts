import fc from "fast-check";

// Pages of RST with GitHub's habits. Each "W" becomes a word of its own.

const inline = fc.constantFrom(
  ...["W", "W", "W", "`W`", "`W W`", "`W`s", "x=`W`", "``W``", "*W*", ":sub:`W`", "(`W`)", "配`W`", "\\`"],
  ...["[W](http://a.org)", "[`W` W](b.html)", "![W](c.png)", "`W <http://d.org>`__"],
);
const sentence = fc
  .tuple(fc.array(inline, { minLength: 1, maxLength: 3 }), fc.constantFrom("", ".", ":", ":", " :"))
  .map(([words, end]) => words.join(" ") + end);
const paragraph = fc.array(sentence, { minLength: 1, maxLength: 2 });
const spaces = (width) => " ".repeat(width);
const indented = (lines, width) => lines.map((line) => line && spaces(width) + line);

const code = fc.constantFrom(["W"], ["W", "", "  `W`"], ["  W", "W:"], ["\tW"], ["- W", "  W", "    W"]);
const fence = fc
  .tuple(fc.constantFrom("", "", "julia", " .bash"), code, fc.constantFrom(0, 0, 0, 2), fc.constantFrom(0, 0, 0, 3))
  .map(([info, lines, indent, drift]) => indented([`\`\`\`${info}`, ...lines, `${spaces(drift)}\`\`\``], indent));
const literal = fc.tuple(paragraph, code).map(([text, lines]) => [...text, "", "::", "", ...indented(lines, 4)]);
const title = fc.tuple(sentence, fc.constantFrom(3, 4, 60)).map(([text, length]) => [text, "=".repeat(length)]);
const staircase = fc
  .array(fc.tuple(fc.constantFrom("", "", "", "2. ", "- "), sentence), { minLength: 2, maxLength: 5 })
  .map((steps) => ["1. W", ...steps.map(([marker, text], index) => spaces(3 * index + 3) + marker + text)]);
const table = fc.tuple(fc.constantFrom("`W`", "W", "`W`s"), fc.nat(3), fc.boolean()).map(([cell, padding, isGrid]) => {
  const width = cell.length + 3 + padding;
  const rule = isGrid ? `+${"-".repeat(width)}+------+` : `${"=".repeat(width)} ======`;
  return [rule, isGrid ? `|${cell}${spaces(padding)}|\`W\`|` : `${cell}${spaces(padding)} \`W\``, rule];
});

const { blocks } = fc.letrec((tie) => ({
  block: fc.oneof({ maxDepth: 3 }, paragraph, paragraph, fence, fence, literal, title, staircase, table, tie("nest")),
  nest: fc
    .tuple(
      fc.constantFrom("- ", "1. ", ":field: ", ".. note:: ", ".. table:: `W`\n\n   ", ".. [#] ", "  ", ".. "),
      tie("blocks"),
    )
    .map(([marker, [first, ...rest]]) => [marker + first, ...indented(rest, Math.min(marker.length, 3))]),
  blocks: fc
    .array(fc.tuple(tie("block"), fc.nat(5)), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.flatMap(([lines, gap]) => (gap > 0 ? [...lines, ""] : lines))),
}));

export const rstDocuments = blocks.map((lines) => {
  let count = 100;
  return `${lines.join("\n")}\n`.replaceAll("W", () => `w${count++}`);
});

/** What a tree says, apart from where each node stands. */
export const meaningOf = (document) =>
  JSON.stringify(document, (key, value) => (["at", "end", "drawing"].includes(key) ? undefined : value));
