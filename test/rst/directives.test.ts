import { expect, test } from "vitest";
import { nodesOf, outline, read } from "./outline.js";

test.each([
  [".. NOTE:: a\n   b\n\n   c", "note('a\nb' 'c')"],
  [".. admonition:: Mind\n\n   a", "admonition(title('Mind') 'a')"],
  [".. sidebar:: S\n\n   .. topic:: T\n\n      a", "sidebar(title('S') topic(title('T') 'a'))"],
  ["- .. topic:: T\n\n     a", "bullet_list(list_item(topic(title('T') 'a'))) ! 1 invalid-directive"],
  [".. rubric:: Notes", "rubric('Notes')"],
  [".. epigraph::\n\n   a", "block_quote('a')"],
  [".. container:: wide\n\n   a", "container('a')"],
  [".. parsed-literal::\n\n   f(*x*)", "literal_block('f(' emphasis('x') ')')"],
  [".. code:: julia\n   f(x)", "literal_block('f(x)') ! 2 invalid-directive"],
  [".. math:: a^2", "math_block('a^2')"],
  [".. figure:: a.png\n\n   Cap\n\n   More", "figure(image[uri=a.png]() caption('Cap') legend('More'))"],
  [".. image:: a.png\n   :width: wide", "image[uri=a.png]() ! 1 invalid-directive"],
  [".. image:: a.png\n\n   stray", "image[uri=a.png]() 'stray' ! 3 invalid-directive"],
  [".. raw:: html\n\n   <hr>", "raw[format=html]('<hr>')"],
  [".. list-table::\n   :header-rows: 1\n\n   * - a\n   * - b", "table(thead(row(entry('a'))) tbody(row(entry('b'))))"],
  ['.. csv-table::\n\n   "a, ""b""", c', `table(tbody(row(entry('a, "b"') entry('c'))))`],
  ['.. csv-table::\n\n   "a"b', "table(tbody(row(entry('ab')))) ! 1 invalid-directive"],
  [
    ".. csv-table::\n   :delim: ;\n   :header: a; b\n\n   c; d",
    "table(thead(row(entry('a') entry('b'))) tbody(row(entry('c') entry('d'))))",
  ],
  [".. role:: jl(code)\n\n:jl:`a\\b`", "paragraph(literal('a\\b'))"],
  [".. default-role:: math\n\n`a`\n\n.. default-role::\n\n`b`", "paragraph(math('a')) paragraph(title_reference('b'))"],
  [".. odd:: a\n\n   b", "unknown_directive('.. odd:: a\n\n   b') ! 1 unknown-directive"],
  [".. constructor::", "unknown_directive('.. constructor::') ! 1 unknown-directive"],
])("%j", (text, expected) => expect(outline(text)).toBe(expected));

const files = { "/part.rst": "one\n\nCUT\n\nSub\n---\n", "/loop.rst": "a\n\n.. include:: loop.rst\n" };
const notIncluded = (name) => `system_message('The content of ${name} could not be included.')`;

test.each([
  ["Top\n===\n\n.. include:: part.rst\n   :start-after: CUT\n\nz", "section(title('Top') section(title('Sub') 'z'))"],
  [".. include:: part.rst\n   :end-line: 1\n   :literal:", "literal_block('one')"],
  [".. include:: gone.rst", `${notIncluded("gone.rst")} ! 1 missing-include`],
  [".. include:: loop.rst", `'a' ${notIncluded("loop.rst")} ! 3 missing-include`],
  [".. raw:: html\n   :url: http://a.invalid", `${notIncluded("http://a.invalid")} ! 1 missing-include`],
])("files in %j", (text, expected) => expect(outline(text, { files })).toBe(expected));

test.each([
  ["a list in a quote", "a\n\n  - b\n    c *x*", "/page.rst:4:7"],
  ["a line with tabs", "-\ta\t*x*", "/page.rst:1:5"],
  ["a grid cell", "+----+-----+\n| 配 | a   |\n|    | *x* |\n+----+-----+", "/page.rst:3:8"],
  ["a simple cell after a wide character", "== ===\n配 *x*\n== ===", "/page.rst:2:3"],
  ["a CSV cell", '.. csv-table::\n\n   a, "b\n   c *x*"', "/page.rst:4:6"],
  ["a directive's title", ".. topic:: a *x*\n\n   b", "/page.rst:1:14"],
  ["part of an included file", ".. include:: in.rst\n   :start-line: 2", "/in.rst:3:3"],
])("the true place of markup in %s", (_, text, expected) => {
  const { document } = read(text, { files: { "/in.rst": "a\n\nb *x*\n" } });
  const places = nodesOf(document, "emphasis").map(({ at }) => `${at.file}:${at.line}:${at.column}`);
  expect(places).toEqual([expected]);
});
