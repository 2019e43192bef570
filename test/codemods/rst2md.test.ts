import { describe, expect, test } from "vitest";
import { convertManual, convertText } from "../support/convert.js";

const titled = (title, body = "") => `${title}\n${"=".repeat(title.length)}\n\n${body}\n`;
const manual = {
  "conf.py": "project = 'Tides'\nexclude_patterns = ['drafts']\n",
  "index.rst": titled("Tides", ".. toctree::\n\n   guide/start\n   api.rst"),
  "guide/start.rst": `.. _start:\n\n${titled("Start", "Call :func:`height`, see :doc:`/api`.\n\n.. image:: ../img/sea level.*")}`,
  "api.rst": titled("API", ".. function:: height(t)\n\n   See :ref:`start`."),
  "drafts/old.rst": "Old.\n",
  "img/sea level.png": "",
};

describe("choosing pages", () => {
  test("a subfolder gives its own pages, with references into the rest of the manual", () => {
    const { pages, warnings } = convertManual(manual, { paths: ["/doc/guide"] });
    expect(Object.keys(pages)).toEqual(["guide/start.md"]);
    expect(pages["guide/start.md"]).toContain("Call [`height`](@ref height), see [API](../api.md).");
    expect(warnings).toEqual([]);
  });

  test("exclude_patterns is honoured, with a warning for a file that is named", () => {
    expect(Object.keys(convertManual(manual).pages)).toEqual(["api.md", "guide/start.md", "index.md"]);
    expect(convertManual(manual, { paths: ["/doc/drafts/old.rst"] }).warnings).toEqual([
      "drafts/old.rst:1 excluded-page",
    ]);
  });

  test("an RST file that source_suffix leaves out gets a note", () => {
    const texts = { "conf.py": "source_suffix = '.txt'", "index.txt": "A", "old.rst": "B" };
    const { pages, diagnostics } = convertManual(texts);
    expect(Object.keys(pages)).toEqual(["index.md"]);
    expect(diagnostics).toMatchObject([{ file: "/doc/old.rst", rule: "unlisted-suffix", severity: "note" }]);
  });

  test("other suffixes are pages too, and two sources for one page are an error", () => {
    const texts = {
      "conf.py": "source_suffix = ['.txt', '.md', '.rst', '.rest']",
      "a.txt": "A",
      "b.RST": "B",
      "c.rest": "C",
      "c.rst": "C",
      "d.md": "D",
    };
    const { pages, warnings } = convertManual(texts);
    expect(pages).toEqual({ "a.md": "A\n", "b.md": "B\n", "c.md": "C\n" });
    expect(warnings).toEqual(["c.rst:1 duplicate-page"]);
  });

  test("each conf.py below the folder has its own settings", () => {
    const { pages } = convertManual({ "a/conf.py": "default_role = 'math'", "a/p.rst": "`x`", "b/p.rst": "`x`" });
    expect(pages).toEqual({ "a/p.md": "``x``\n", "b/p.md": "`x`\n" });
  });

  test("Markdown alone is nothing to do, and no document at all is a mistake", () => {
    expect(convertManual({ "a.md": "Done." }).changes).toEqual([]);
    expect(() => convertManual({ "a.png": "" })).toThrow("no reStructuredText");
    expect(() => convertManual({ "a.rst": "" }, { paths: ["/nowhere"] })).toThrow("no such file");
  });
});

describe("where results go", () => {
  test("with an output folder the images come along", () => {
    const { changes, pages } = convertManual(manual, { outDir: "/out" });
    expect(changes).toContainEqual({ kind: "copy", path: "/out/img/sea level.png", from: "/doc/img/sea level.png" });
    expect(pages["/out/guide/start.md"]).toContain("![](../img/sea level.png)");
  });

  test("an image from outside the manual is copied into it", () => {
    const { changes, pages } = convertManual({
      "conf.py": "",
      "a.rst": ".. image:: ../art/logo.svg",
      "../art/logo.svg": "",
    });
    expect(pages["a.md"]).toBe("![](assets/art/logo.svg)\n");
    expect(changes.at(-1)).toEqual({ kind: "copy", path: "/doc/assets/art/logo.svg", from: "/art/logo.svg" });
  });

  test("the output of an earlier run does not change the ids of the next", () => {
    const first = convertManual(manual, { outDir: "/doc/src" }).pages;
    expect(convertManual({ ...manual, ...first }, { outDir: "/doc/src" }).pages).toEqual(first);
  });

  test("replacing renames the source", () => {
    expect(convertText("Text.", { replace: true }).changes).toMatchObject([
      { kind: "rename", from: "/doc/page.rst", path: "/doc/page.md" },
    ]);
  });

  test("a manual can be replaced one folder at a time", () => {
    const { "guide/start.rst": _, ...rest } = manual;
    const whole = convertManual(manual).pages;
    const { pages, warnings } = convertManual({ ...rest, "guide/start.md": whole["guide/start.md"] });
    expect(pages).toEqual({ "api.md": whole["api.md"], "index.md": whole["index.md"] });
    expect(warnings).toEqual([]);
  });
});

describe("across pages", () => {
  test("ids are unique in the site: by owner, else by page", () => {
    const entry = ".. function:: fit(x)\n\n   See :func:`fit`.";
    const { pages } = convertManual({
      "a.rst": titled("fit"),
      "b.rst": `.. module:: Models\n\n${entry}`,
      "c.rst": entry,
    });
    expect(pages["b.md"]).toMatch(/@id Models\.fit\).*@ref Models\.fit\)/s);
    expect(pages["c.md"]).toMatch(/@id c-fit\).*@ref c-fit\)/s);
  });

  test("a name in another module is not taken for the one that is meant", () => {
    const { pages } = convertManual({
      "a.rst": ".. function:: add(x)",
      "b.rst": ":func:`Pkg.add`, :c:func:`add`, :func:`Base.add`",
    });
    expect(pages["b.md"]).toBe("`Pkg.add`, `add`, [`Base.add`](@ref add)\n");
  });

  test("a citation becomes a footnote on each page that uses it", () => {
    const { pages } = convertManual({ "a.rst": "As in [Ray99]_.", "b.rst": ".. [Ray99] A table." });
    expect(pages).toEqual({ "a.md": "As in [^Ray99].\n\n[^Ray99]: A table.\n", "b.md": "[Ray99] A table.\n" });
  });

  test("works of a .bib file are cited and listed, and a broken entry costs no other", () => {
    const bib = String.raw`@string{jt = "Journal of Tides"}
@book{broken, title = {Unclosed
@Article{a:b, author = {M{\"u}ller, A.}, title = {The {M2} wave $\omega$}, journal = jt, volume = 3, pages = {1--9}, year = 1999}
@book{unused, title = {Not cited}}`;
    const { pages, warnings } = convertManual({
      "a.rst": "See :cite:`a:b`.",
      "refs.rst": ".. bibliography:: r.bib",
      "r.bib": bib,
    });
    const work = "Müller, A. *The M2 wave ``\\omega``*. Journal of Tides, 3:1–9, 1999.\n";
    expect(pages["a.md"]).toBe(`See [^a_b].\n\n[^a_b]: ${work}`);
    expect(pages["refs.md"]).toBe(`  * ${work}`);
    expect(warnings).toEqual(["r.bib:2 invalid-bibliography"]);
  });

  test("a link to Sphinx's HTML leads to the converted page and anchor", () => {
    const { pages } = convertManual({ "a.rst": "`Here <b.html#neap-tides>`_", "b.rst": titled("Neap tides") });
    expect(pages["a.md"]).toBe("[Here](@ref Neap-tides)\n");
  });

  test("an anchor in raw HTML is kept, and one that is nowhere is reported", () => {
    const b = '.. raw:: html\n\n   <a name="chart"></a>';
    const { pages, warnings } = convertManual({ "a.rst": "`One <b.html#chart>`_\n`Two <b/#gone>`_", "b.rst": b });
    expect(pages["a.md"]).toBe("[One](b.md#chart)\n[Two](b.md)\n");
    expect(warnings).toEqual(["a.rst:2 unresolved-reference"]);
  });

  test("an image is found though its name differs in case", () => {
    const { pages } = convertManual({ "a.rst": ".. image:: chart.png", "Chart.PNG": "" });
    expect(pages["a.md"]).toBe("![](Chart.PNG)\n");
  });

  test("a toctree that becomes a list says if it loses its depth", () => {
    const rules = (depth) =>
      convertManual({
        "index.rst": `.. toctree::\n   :maxdepth: ${depth}\n\n   First <a>\n`,
        "a.rst": titled("Ports", ""),
      }).diagnostics.map(({ rule }) => rule);
    expect([rules(1), rules(2)]).toEqual([[], ["layout-dropped"]]);
  });

  test("a toctree takes globs, titles and addresses, and reports what is missing", () => {
    const index =
      ".. toctree::\n   :glob:\n   :caption: Ports\n\n   p/*\n   gone\n\n.. toctree::\n\n   First <p/a>\n   Web <https://example.org>\n\n.. toctree::\n   :hidden:\n\n   p/b";
    const { pages, warnings } = convertManual({ "index.rst": index, "p/a.rst": "A", "p/b.rst": "B" });
    expect(pages["index.md"]).toBe(
      '**Ports**\n\n```@contents\nPages = [\n    "p/a.md",\n    "p/b.md",\n]\nDepth = 2\n```\n\n  * [First](p/a.md)\n  * [Web](https://example.org)\n',
    );
    expect(warnings).toEqual(["index.rst:6 missing-page"]);
  });

  test("a fault in an included file is reported at its own line", () => {
    const { pages, warnings } = convertManual({
      "a.rst": "One.\n\n.. include:: /part.inc",
      "part.inc": "Two.\n\nSee :ref:`gone`.",
    });
    expect(pages["a.md"]).toBe("One.\n\nTwo.\n\nSee gone.\n");
    expect(warnings).toEqual(["part.inc:3 unresolved-reference"]);
  });
});

test("a fault in a directive's argument or option is reported at its own line", () => {
  const rst =
    ".. versionadded:: 1\n   :ref:`a`\n\n.. code-block:: c\n   :caption: :ref:`b`\n\n   x\n\n.. function:: f(x)\n   :param x: :ref:`c`";
  expect(convertText(rst).warnings).toEqual([2, 5, 10].map((line) => `page.rst:${line} unresolved-reference`));
});

describe("settings", () => {
  test("conf.py's prolog, epilog, version and extlinks are expanded", () => {
    const conf = `release = '1.2'
rst_prolog = '.. |name| replace:: Tides'
rst_epilog = """
.. _home: https://example.org
"""
extlinks = {'bug': ('https://example.org/%s', 'bug %s')}`;
    const { pages } = convertManual({ "conf.py": conf, "a.rst": "|name| |release|, home_, :bug:`7`" });
    expect(pages["a.md"]).toBe("Tides 1.2, [home](https://example.org), [bug 7](https://example.org/7)\n");
  });

  test("the default role can be given, and comments dropped", () => {
    expect(convertText("`x`\n\n.. a remark", { defaultRole: "math", comments: "drop" }).markdown).toBe("``x``\n");
  });

  test("a project's own directives and roles are mapped", () => {
    const rst =
      ".. plot::\n\n   plot(x)\n\n.. exercise:: Try *it*.\n\n.. wide::\n\n   Kept.\n\n.. badge:: ci\n\n:k:`a` :t:`b`:n:`c`";
    const directives = { plot: "code", exercise: "admonition", wide: "text", badge: "nothing" };
    const { markdown, warnings } = convertText(rst.replace("`:n:", "` :n:"), {
      directives,
      roles: { k: "code", t: "text", n: "nothing" },
    });
    expect(markdown).toBe('```julia\nplot(x)\n```\n\n!!! note "Exercise"\n    Try *it*.\n\nKept.\n\n`a` b\n');
    expect(warnings).toEqual([]);
  });
});

test.each([
  ["Built on\n|today|.", "2 frozen-date", /^\|today\| is fixed at \d{4}-\d\d-\d\d$/],
  [".. |year| date:: %Y\n\n|year|", "3 frozen-date", /^\|year\| is fixed at \d{4}$/],
  ['[Tides](https://example.org "All ports")', "1 github-markup", /without its title "All ports"/],
  [".. code-block:: julia\n   :emphasize-lines: 1\n\n   x", "1 layout-dropped", /:emphasize-lines:/],
  [".. figure:: https://example.org/a.png\n   :align: center", "1 layout-dropped", /align/],
])("notes what %j loses", (rst, found, message) => {
  const { diagnostics } = convertText(rst);
  expect(diagnostics.map(({ line, rule }) => `${line} ${rule}`)).toEqual([found]);
  expect(diagnostics[0].message).toMatch(message);
});

test("a label that two pages get from one file is put down to the include", () => {
  const { diagnostics } = convertManual({ "a.rst": ".. include:: b.rst", "b.rst": `.. _tides:\n\n${titled("Tides")}` });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'the label "tides" is on the pages a and b, since this file is included',
  ]);
});
