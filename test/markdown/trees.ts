import fc from "fast-check";

/** Builders of mdast, in which a string stands for a text, or for a paragraph where a block belongs. */
const inline = (nodes) => nodes.map((node) => (typeof node === "string" ? { type: "text", value: node } : node));
export const p = (...nodes) => ({ type: "paragraph", children: inline(nodes) });
const blocks = (nodes) => nodes.map((node) => (typeof node === "string" ? p(node) : node));
export const root = (...nodes) => ({ type: "root", children: blocks(nodes) });
export const em = (...nodes) => ({ type: "emphasis", children: inline(nodes) });
export const strong = (...nodes) => ({ type: "strong", children: inline(nodes) });
export const link = (url, ...nodes) => ({ type: "link", url, children: inline(nodes) });
export const image = (url, alt) => ({ type: "image", url, alt });
export const tt = (value) => ({ type: "inlineCode", value });
export const tex = (value) => ({ type: "inlineMath", value });
export const ref = (identifier) => ({ type: "footnoteReference", identifier });
export const br = { type: "break" };
export const heading = (depth, ...nodes) => ({ type: "heading", depth, children: inline(nodes) });
export const code = (value, lang = null, meta = null) => ({ type: "code", lang, meta, value });
export const quote = (...nodes) => ({ type: "blockquote", children: blocks(nodes) });
export const note = (title, ...nodes) => ({ type: "admonition", category: "note", title, children: blocks(nodes) });
export const footnote = (identifier, ...nodes) => ({ type: "footnoteDefinition", identifier, children: blocks(nodes) });
export const list = (options, ...items) => ({
  type: "list",
  ...options,
  children: items.map((item) => ({ type: "listItem", children: blocks([item].flat()) })),
});
export const table = (align, ...rows) => ({
  type: "table",
  align,
  children: rows.map((row) => ({
    type: "tableRow",
    children: row.map((cell) => ({ type: "tableCell", children: inline([cell].flat()) })),
  })),
});

const MARKS = [...'**__$[]()|\\-#<>`!:=~^+."', "**", "__", "--", "---", "===", "```", "~~~", "``", ":-:", "](", "] ("];
const BLANKS = [" ", " ", " ", "\n", "\n", "\n\n", "\n\n\n", "    ", "\t", "\r\n", "\u00a0", "\u3000"];
const WORDS = [
  "a",
  "b",
  "c_d",
  "é",
  "人",
  "😀",
  "1.",
  "2)",
  "!!! note",
  "[^n]",
  "[^n]:",
  "<http://e.org>",
  "mailto:a@b.c",
];

/** Text in which nearly every character means something to Julia. */
export const hostileText = (maxLength) =>
  fc.array(fc.constantFrom(...MARKS, ...BLANKS, ...WORDS), { maxLength, size: "max" }).map((parts) => parts.join(""));

const text = hostileText(7);
const url = fc.oneof(fc.constantFrom("http://e.org/a_b", "@ref a", "@id a", "a b.md"), text);
const label = fc.constantFrom("1", "n", "é_1", "a-b");
const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength });
const often = (arbitrary) => ({ arbitrary, weight: 4 });
const seldom = (...arbitraries) => arbitraries.map((arbitrary) => ({ arbitrary, weight: 1 }));

function phrasing(depth) {
  const leaves = seldom(text.map(tt), text.map(tex), label.map(ref), fc.constant(br));
  leaves.push(often(text), often(text), ...seldom(fc.tuple(url, text).map((parts) => image(...parts))));
  if (depth === 0) return some(fc.oneof(...leaves), 3);
  const inner = phrasing(depth - 1);
  const wrappers = seldom(
    inner.map((nodes) => em(...nodes)),
    inner.map((nodes) => strong(...nodes)),
    fc.tuple(url, inner).map(([target, nodes]) => link(target, ...nodes)),
    url.map((target) => link(target, target)),
  );
  return some(fc.oneof(...leaves, ...wrappers, ...wrappers), 5);
}

function flow(depth) {
  const content = phrasing(2);
  const align = some(fc.constantFrom("left", "right", "center", null), 3);
  const leaves = seldom(
    fc.tuple(fc.integer({ min: 1, max: 7 }), content).map(([level, nodes]) => heading(level, ...nodes)),
    fc.tuple(hostileText(12), fc.option(text), fc.option(text)).map((parts) => code(...parts)),
    text.map((value) => ({ type: "math", value })),
    fc.constant({ type: "thematicBreak" }),
    fc.tuple(align, some(some(phrasing(1), 3), 3)).map(([sides, rows]) => table(sides, ...rows)),
  );
  leaves.push(often(content.map((nodes) => p(...nodes))));
  if (depth === 0) return some(fc.oneof(...leaves), 3);
  const inner = flow(depth - 1);
  const options = fc.record({ ordered: fc.boolean(), start: fc.constantFrom(0, 1, 8, 99), spread: fc.boolean() });
  const containers = seldom(
    inner.map((nodes) => quote(...nodes)),
    fc.tuple(fc.oneof(fc.constant("Note"), text), inner).map(([title, nodes]) => note(title, ...nodes)),
    fc.tuple(label, inner).map(([name, nodes]) => footnote(name, ...nodes)),
  );
  const lists = fc.tuple(options, some(inner, 3)).map(([kind, items]) => list(kind, ...items));
  return some(fc.oneof(...leaves, ...containers, often(lists)), 3);
}

/** Any tree that a conversion could make, however little it suits Julia Markdown. */
export const anyTree = flow(3).map((nodes) => root(...nodes));
export const anyParagraph = fc.oneof(phrasing(2), fc.tuple(hostileText(25))).map((nodes) => root(p(...nodes)));
