import { describe, expect, test } from "vitest";
import { convertManual } from "../support/convert.js";

function convert(conf, rst, others = {}) {
  const { pages, ...rest } = convertManual({ "conf.py": conf, "a.rst": rst, ...others });
  return { markdown: pages["a.md"], pages, ...rest };
}
const shown = (conf, rst) =>
  convert(conf, rst)
    .markdown.replace(/```@meta\n.*?```\n*/gs, "")
    .replace(/\n+$/, "\n");

describe("what Sphinx hid stays hidden", () => {
  test("a todo is a comment unless todo_include_todos is set", () => {
    expect(convert("", ".. todo:: Wrong.").markdown).toBe("```@meta\n# TODO: Wrong.\n```\n");
    expect(shown("todo_include_todos = 1", ".. todo:: Wrong.")).toBe("!!! todo\n    Wrong.\n");
  });

  test.each([
    ["tags.add('public')", "Out.\n"],
    ["tags.add('public')\ntags.remove('public')", "In.\n"],
    ["if on_ci:\n    tags.add('public')", "In.\n"],
  ])("`only` after %j", (conf, expected) => {
    expect(shown(conf, ".. only:: public\n\n   Out.\n\n.. only:: not public\n\n   In.")).toBe(expected);
  });

  test.each([
    ["stage = 'final'", "stage in ('alpha', 'beta')", false],
    ["stage = 'beta'", "stage in ('alpha', 'beta') and not False", true],
    ["def setup(app):\n    app.add_config_value('internal', False, 'env')", "internal", false],
    ["stage = 'a'", "not stage == 'a' or True", undefined],
    ["stage = 'a'\nif x:\n    stage = 'b'", "stage == 'b'", undefined],
  ])("after %j, `ifconfig:: %s` is %s", (conf, condition, holds) => {
    const rst = `.. ifconfig:: ${condition}\n\n   Text.`;
    expect(shown(conf, rst)).toBe(holds === false ? "" : "Text.\n");
    expect(convert(conf, rst).warnings.includes("a.rst:1 kept-branch")).toBe(holds === undefined);
  });

  test.each([
    ["source_suffix = '.txt'", ["b.md"]],
    ["include_patterns = ['a.*', 'sub/**']", ["a.md", "sub/c.md"]],
    ["html_static_path = ['sub']", ["a.md"]],
    ["unused_docs = ['a']", ["sub/c.md"]],
  ])("the pages under %s", (conf, pages) => {
    expect(Object.keys(convert(conf, "A", { "b.txt": "B", "sub/c.rst": "C" }).pages)).toEqual(pages);
  });

  test("a file that is named is converted whatever source_suffix says", () => {
    const texts = { "conf.py": "source_suffix = '.txt'", "a.rst": "A" };
    expect(convertManual(texts, { paths: ["/doc/a.rst"] }).pages).toEqual({ "a.md": "A\n" });
  });

  test.each(["primary_domain = None", "primary_domain = 'c'"])("`class` shows nothing under %s", (conf) => {
    expect(shown(conf, ".. class:: special\n\nText.")).toBe("Text.\n");
  });

  test.each([
    ["if internal:\n    exclude_patterns.append('a.rst')", "conf.py:2 computed-setting"],
    ["todo_include_todos = is_draft()", "conf.py:1 computed-setting"],
    ["tags.add(name())", "conf.py:1 computed-setting"],
    ["def setup(app):\n    app.connect('source-read', edit)", "conf.py:2 computed-setting"],
    ["language = 'fr'", "conf.py:1 untranslated"],
  ])("%j is reported", (conf, warning) => {
    expect(convert(conf, "A", { "locales/fr/LC_MESSAGES/a.po": "" }).warnings).toEqual([warning]);
  });
});

describe("other settings", () => {
  test("code without a prompt is Julia, whatever highlight_language says of sessions", () => {
    const rst = "::\n\n   x = 1\n\n::\n\n   julia> x\n\n::\n\n   (v1.0) pkg> add X";
    expect(shown("highlight_language = 'jlcon'", rst).match(/(?<=```).+/g)).toEqual([
      "julia",
      "julia-repl",
      "julia-repl",
    ]);
  });

  test("numbers follow math_number_all, math_eqref_format and numfig_format", () => {
    const conf =
      "math_number_all = numfig = True\nmath_eqref_format = 'Eq. {number}'\nnumfig_format = {'code-block': 'Code %s'}";
    const rst = ".. math:: a\n\n.. math:: b\n   :label: b\n\n:eq:`b`\n\n.. code-block::\n   :caption: Sum\n\n   1";
    expect(shown(conf, rst)).toMatch(/a\n\\tag\{1\}.*b\n\\tag\{2\}.*\[Eq\. 2\].*Code 1: Sum/s);
  });

  test("manpages_url makes links", () => {
    expect(shown("manpages_url = 'https://man.example/{section}/{page}'", ":manpage:`ls(1)`")).toBe(
      "[ls(1)](https://man.example/1/ls)\n",
    );
  });

  test.each([`".. |v| replace:: %s" % release`, `f".. |v| replace:: {release}"`])("rst_epilog = %s", (value) => {
    expect(shown(`version = release = "1.2"\nrst_epilog = ${value}`, "|v|")).toBe("1.2\n");
  });
});

describe("extensions", () => {
  const mapping = "intersphinx_mapping = {'python': ('https://docs.python.org/3', None)}";

  test.each([
    ":doc:`os <python:library/os>`",
    ":external+python:doc:`os <library/os>`",
    ":external:doc:`os <library/os>`",
  ])("%s is a link", (rst) => {
    expect(convert(mapping, rst)).toMatchObject({
      markdown: "[os](https://docs.python.org/3/library/os.html)\n",
      warnings: [],
    });
  });

  test("other references into another project are reported, and find nothing here", () => {
    const { markdown, warnings } = convert(mapping, ":ref:`python:venv`\n:external:func:`f`\n\n.. function:: f(x)");
    expect(markdown).toMatch(/^venv\n`f`\n/);
    expect(warnings).toEqual(["a.rst:1 other-project", "a.rst:2 other-project"]);
  });

  test.each([
    [":cite:t:`one`", "van Dam[^one]"],
    [":cite:t:`two,three`", "Mann and Kelp and Co[^two], Lee et al.[^three]"],
    [":cite:ts:`three`", "Lee, Roy, and Öst[^three]"],
    [":cite:p:`{see}one{p. 3}`", "see [^one] (p. 3)"],
    [":cite:year:`one`", "1973[^one]"],
  ])("%s", (rst, expected) => {
    const bib = String.raw`@book{one, author={Jan van Dam}, year=1973}
      @book{two, author={Mann, K. and {Kelp and Co}}}
      @book{three, editor={A. Lee and B. Roy and C. {\"O}st}}`;
    expect(convert("bibtex_bibfiles = ['r.bib']", rst, { "r.bib": bib }).markdown.split("\n")[0]).toBe(expected);
  });

  test("a notebook is reported as one", () => {
    const rst = ".. toctree::\n   :glob:\n\n   demo\n   more/*\n   gone\n\n:doc:`demo`";
    expect(convert("", rst, { "demo.ipynb": "{}", "more/x.ipynb": "{}" }).warnings).toEqual([
      "a.rst:4 notebook-page",
      "a.rst:5 notebook-page",
      "a.rst:6 missing-page",
      "a.rst:8 notebook-page",
    ]);
  });
});
