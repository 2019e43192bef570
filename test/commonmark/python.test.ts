import { describe, expect, test } from "vitest";
import { featuresOf } from "../../src/commonmark/python/dialect.js";
import { readPythonMarkdown } from "../../src/commonmark/python/read.js";
import { nodesIn } from "../../src/markdown/walk.js";

function read(text, extensions = "", more = {}) {
  const findings = [];
  const features = new Set(extensions.split(" ").flatMap((name) => featuresOf(name) ?? name));
  const report = (rule, { line }) => findings.push(`${line} ${rule}`);
  return { ...readPythonMarkdown("/a.md", text, { features, separator: "-", ...more }, report), findings };
}

const joinTexts = (nodes) =>
  nodes.reduce((done, node) => {
    const value = node.type === "text" && done.at(-1)?.type === "text" ? done.pop().value + node.value : node.value;
    return done.concat({ ...node, value });
  }, []);

/** A tree on one line, as in `list(listItem(paragraph("a")))`. */
function shape(node) {
  if (node.type === "text") return JSON.stringify(node.value);
  const detail = node.depth ?? node.url ?? node.lang ?? node.category ?? node.identifier;
  const inside = (node.children && joinTexts(node.children).map(shape).join(" ")) ?? JSON.stringify(node.value ?? "");
  return `${node.type}${detail === undefined ? "" : `:${detail}`}(${inside})`;
}
const shapeOf = (...input) =>
  read(...input)
    .tree.children.map(shape)
    .join(" ");

describe("reads as Python-Markdown, where CommonMark differs", () => {
  test.each([
    ["#Title ##\n", 'heading:1("Title")'],
    ["a\nb\n---\n", 'paragraph("a\\nb") thematicBreak("")'],
    ["Title\n=\n", 'heading:1("Title")'],
    ["1) a\n", 'paragraph("1) a")'],
    ["a\n- b\n", 'paragraph("a\\n- b")'],
    ["- a\n* b\n", 'list(listItem(paragraph("a")) listItem(paragraph("b")))'],
    ["- a\n\n      b\n", 'list(listItem(paragraph("a") paragraph("b")))'],
    ["- a\n\n\t\tb\n", 'list(listItem(paragraph("a") code("b")))'],
    ["> a\n\n> b\n", 'blockquote(paragraph("a") paragraph("b"))'],
    ["```\nnever closed\n", 'paragraph("```\\nnever closed")'],
    ["<div>\n\n*a*\n\n</div>\nb\n", 'html("<div>\\n\\n*a*\\n\\n</div>") paragraph("b")'],
    ["**Note: **a\n", 'paragraph(strong("Note: ") "a")'],
    ["a ** b ** c, \\*\\*d\\*\\*\n", 'paragraph("a ** b ** c, **d**")'],
    ["In C:\\~a\\_b ~~c~~\n", 'paragraph("In C:\\\\~a_b ~~c~~")'],
    ["[a](my file.md) x[i](a, b)\n", 'paragraph(link:my file.md("a") " x[i](a, b)")'],
    ["[a] [B]\n[b]: http://e.org\n", 'paragraph(link:http://e.org("a"))'],
    [
      "a | b\n-|-\n`c|d` | e\n",
      'table(tableRow(tableCell("a") tableCell("b")) tableRow(tableCell(inlineCode("c|d")) tableCell("e")))',
    ],
  ])("%j", (text, expected) => {
    expect([shapeOf(text), read(text).findings]).toEqual([expected, []]);
  });

  test("a heading's fragment keeps its ASCII, and a repeat is numbered", () => {
    const { tree } = read("# Ça, `va`?\n# Ça va\n# 日本\n# B {#own}\n", "attr_list");
    expect(tree.children.flatMap(({ data }) => data.fragments)).toEqual(["ca-va", "ca-va_1", "_1", "own"]);
  });

  test("metadata is not shown, and is reported unless it gives the title", () => {
    expect(read("---\ntitle: T\n---\nText\n")).toMatchObject({ title: "T", findings: [], tree: { children: [{}] } });
    expect([shapeOf("Note: hid\n\nText\n"), read("Note: hid\n").findings]).toEqual([
      'html("<!-- Note: hid -->") paragraph("Text")',
      ["1 unconverted-markdown"],
    ]);
  });
});

test.each([
  ["The steps:\n- a\n", 'paragraph("The steps:") list(listItem(paragraph("a")))'],
  ["- a\n  - b\n", 'list(listItem(paragraph("a") list(listItem(paragraph("b")))))'],
  ["- a\n    ```jl\n    b\n\n    c\n    ```\n", 'list(listItem(paragraph("a") code:jl("b\\n\\nc")))'],
])("a slip is read as it was meant, with a note: %j", (text, expected) => {
  expect([shapeOf(text), read(text).findings]).toEqual([expected, ["2 markdown-slip"]]);
});

test.each([
  ["admonition", '!!! hint "A *b*"\n    c\n', 'admonition:tip(paragraph("c"))'],
  ["pymdownx.details", "??? note\n    c\n", 'admonition:details(paragraph("c"))'],
  ["pymdownx.tabbed", '=== "A"\n\n    b\n', 'paragraph(strong("A")) paragraph("b")'],
  ["extra", "Term\n:   a\n\n    b\n", 'list(listItem(paragraph(strong("Term")) paragraph("a") paragraph("b")))'],
  [
    "extra",
    "a[^n] [^x]\n\n[^n]: b\n",
    'paragraph("a" footnoteReference:n("") " [^x]") footnoteDefinition:n(paragraph("b"))',
  ],
  ["extra", '<div markdown="1">\n*a*\n</div>\n', 'html("<div>") paragraph(emphasis("a")) html("</div>")'],
  ["attr_list", "[a](b){: .c } `V`{T}\n", 'paragraph(link:b("a") " " inlineCode("V") "{T}")'],
  ["codehilite", "    :::julia\n    f()\n", 'code:julia("f()")'],
  ["mdx_math", "\\(a_1*b_2*\\) $c$\n", 'paragraph(inlineMath("a_1*b_2*") " $c$")'],
  ["mdx_math", "$$\na\n- b\n---\n$$\n", 'paragraph(inlineMath("a\\n- b\\n---"))'],
  ["pymdownx.arithmatex", "$c$ costs $5 or $6\n", 'paragraph(inlineMath("c") " costs $5 or $6")'],
  ["scriptMaths", "\\\\(a\\_1\\\\)\n", 'paragraph(inlineMath("a_1"))'],
  ["pymdownx.tasklist", "- [x] a\n", 'list(listItem(paragraph("☑ a")))'],
  ["pymdownx.keys pymdownx.mark", "++ctrl+c++ ==a==\n", 'paragraph(inlineCode("Ctrl+C") " " strong("a"))'],
  ["markdown.extensions.smarty pymdownx.emoji", "a -- b :tada: 1:x:3\n", 'paragraph("a – b 🎉 1:x:3")'],
])("%s: %j", (extensions, text, expected) => {
  expect(shapeOf(text, extensions)).toBe(expected);
});

test("a node has its line, within lists and in included files too", () => {
  const include = (name) => ({ path: `/${name}`, text: '\n[b](2)\n--8<-- "b.md"\n' });
  const { tree, findings } = read('- a\n\n    > b\n    > c [a](1)\n\n--8<-- "b.md"\n', "pymdownx.snippets", {
    include,
  });
  expect(nodesIn(tree).flatMap(({ type, data }) => (type === "link" ? data.source : []))).toEqual([
    { file: "/a.md", line: 4, column: 9 },
    { file: "/b.md", line: 2, column: 1 },
  ]);
  expect(findings).toEqual(["3 unconverted-markdown"]);
});

test.each([
  [">".repeat(5000), "nested more than 100 deep"],
  ["- a\n".repeat(20_001), "20,000 lines"],
  ["a".repeat(512_001), "512,000 characters"],
])("a page past a limit is refused (%#)", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
