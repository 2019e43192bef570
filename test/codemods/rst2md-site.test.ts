import { describe, expect, test } from "vitest";
import { rst2md } from "../../codemods/rst2md.js";
import { memoryFiles } from "../../src/core/files.js";
import { convertManual, convertText } from "../support/convert.js";

const FLAT = { "../docs/make.jl": "makedocs(format = Documenter.HTML(prettyurls = false))" };
const outDir = "/docs/src";
const copies = ({ changes }) => changes.filter(({ kind }) => kind === "copy").map(({ path }) => path);

describe("addresses", () => {
  test("a page that no link could name is renamed, and takes no other page's name", () => {
    const files = memoryFiles({ "/doc/a.rst": ":doc:`C#`", "/doc/C#.rst": "Sharp\n=====", "/doc/C_.rst": "" });
    const { changes } = rst2md(["/doc"], files);
    expect(changes.map(({ path }) => path)).toEqual(["/doc/C_-2.md", "/doc/C_.md", "/doc/a.md"]);
    expect(changes[2].text).toBe("[Sharp](C_-2.md)\n");
  });

  test("a.md beside a/index.md is reported unless prettyurls is off", () => {
    const manual = { "a.rst": "A", "a/index.rst": "B" };
    expect(convertManual(manual, { outDir }).warnings).toEqual(["a.rst:1 shared-address"]);
    expect(convertManual({ ...manual, ...FLAT }, { outDir }).warnings).toEqual([]);
  });

  test("$ is encoded in a web address, and replaced in the name of a file", () => {
    const { pages, warnings } = convertManual({
      "a.rst": "`x <https://example.org/$a>`_ :download:`y <$b.txt>`",
      "$b.txt": "",
    });
    expect(pages["a.md"]).toBe("[x](https://example.org/%24a) [y](_b.txt)\n");
    expect(warnings).toEqual([]);
  });
});

describe("data: images", () => {
  test("become files, at any size and once each", () => {
    const bytes = Buffer.alloc(600_000, "tide\xff", "latin1").toString("base64");
    const { markdown, changes, warnings } = convertText(`.. image:: data:image/png;base64,${bytes}\n`.repeat(2));
    expect(markdown).toBe("![](assets/page-embedded-1.png)\n\n![](assets/page-embedded-1.png)\n");
    expect(changes.slice(1)).toEqual([
      { kind: "create", path: "/doc/assets/page-embedded-1.png", text: bytes, encoding: "base64" },
    ]);
    expect(warnings).toEqual([]);
  });

  test("may be percent-encoded", () => {
    const [, { path, text }] = convertText(".. image:: data:image/svg+xml,%3Csvg%3Eé").changes;
    expect([path, Buffer.from(text, "base64").toString()]).toEqual(["/doc/assets/page-embedded-1.svg", "<svg>é"]);
  });

  test("a broken one is quoted in part only", () => {
    const { markdown, diagnostics } = convertText(`.. image:: data:${"x".repeat(300_000)}`);
    expect(diagnostics).toMatchObject([{ rule: "missing-file" }]);
    expect(markdown.length + diagnostics[0].message.length).toBeLessThan(300);
  });
});

describe("raw HTML", () => {
  const html = `<img src="../_static/a.svg" srcset="../_images/b.png 2x"> <a href=../index.html#top>x</a>
   <!-- <img src="old.png"> --> <script>x = '<img src="made.png">'</script> <video src="gone.mp4">`;
  const manual = {
    "conf.py": "html_static_path = ['static']",
    "index.rst": "",
    "guide/use.rst": `.. raw:: html\n\n   ${html}`,
    "static/a.svg": "",
    "art/b.png": "",
  };

  test("brings its files, and reports those that are missing", () => {
    const result = convertManual({ ...manual, ...FLAT }, { outDir });
    expect(result.pages["/docs/src/guide/use.md"]).toContain(
      '<img src="../static/a.svg" srcset="../art/b.png 2x"> <a href=../index.html#top>',
    );
    expect(copies(result)).toEqual(["/docs/src/static/a.svg", "/docs/src/art/b.png"]);
    expect(result.warnings).toEqual(["guide/use.rst:1 missing-file"]);
  });

  test("lies one folder deeper with prettyurls", () => {
    expect(convertManual(manual, { outDir }).pages["/docs/src/guide/use.md"]).toContain(
      '<img src="../../static/a.svg"',
    );
  });
});

describe("comments", () => {
  const repeated = (comment) => Array(5).fill(`.. ${comment}\n\nText.\n\n`).join("");

  test("one that the manual repeats is dropped, with one note", () => {
    const { pages, diagnostics } = convertManual({
      "a.rst": repeated("Generated"),
      "b.rst": ".. Generated\n\n.. Mine",
    });
    expect(pages).toEqual({ "a.md": `${Array(5).fill("Text.").join("\n\n")}\n`, "b.md": "```@meta\n# Mine\n```\n" });
    expect(diagnostics).toMatchObject([{ rule: "dropped-comment", severity: "note", line: 1 }]);
  });

  test("a licence stays, however often it stands", () => {
    expect(convertText(repeated("Licensed under MIT")).markdown.match(/Licensed/g)).toHaveLength(5);
  });
});

describe("--doctests", () => {
  const session = (code) => `::\n\n   ${code.replaceAll("\n", "\n   ")}\n\n`;
  const infos = (markdown) => markdown.match(/(?<=^```).+/gm);

  test("sessions share the page's name, and the first loads the package", () => {
    const rst = `${session("julia> x = 1;\njulia> x\n1")}${session("x = 2")}.. doctest::\n\n   julia> x\n   1`;
    const manual = { "use.rst": rst, "../Project.toml": 'name = "Tides"', "../src/Tides.jl": "module Tides end" };
    const markdown = convertManual(manual, { doctests: true }).pages["use.md"];
    expect(infos(markdown)).toEqual(["@meta", "jldoctest use", "@meta", "julia", "jldoctest use"]);
    expect(markdown).toContain("using Tides");
    expect(markdown).toContain("julia> x = 1;\n\njulia> x\n1");
    expect(infos(convertManual(manual).pages["use.md"])).toEqual(["julia-repl", "julia", "jldoctest"]);
  });

  test.each(['julia> Pkg.add("Tides")', "julia> exit()", "julia> 1\n1\n\nshell> ls", "f() = 1\njulia> f()"])(
    "%j stays plain",
    (code) => {
      const { markdown, diagnostics } = convertText(session(code), { doctests: true });
      expect(infos(markdown)).toEqual(["julia-repl"]);
      expect(diagnostics).toMatchObject([{ rule: "doctest-not-run" }]);
    },
  );
});

describe("with excusesFaults", () => {
  const severities = (rst, options) => convertText(rst, options).diagnostics.map(({ severity }) => severity);

  test.each([
    "A long title\n=====",
    "* An item.\nThe next paragraph.",
    "Two lines\nand code::\n   x = 1",
    ".. _a:\n\nA.\n\n.. _a:\n\nB.",
    ".. image:: https://example.org/a.png\n   :width: wide",
  ])("%j leaves no mark, and is a note", (rst) => {
    expect(severities(rst)).toEqual(["warning"]);
    expect(severities(rst, { excusesFaults: true })).toEqual(["note"]);
  });

  test.each(["* An item of\nJulia.", "Two lines\nof prose\n   and more.", "Some *text"])(
    "%j stays a warning",
    (rst) => {
      expect(severities(rst, { excusesFaults: true })).toEqual(["warning"]);
    },
  );
});

test("a no-break space in an indent is a space", () => {
  expect(convertText("::\n\n \u00A0  f(1)\n    f(2)").markdown).toBe("```julia\nf(1)\nf(2)\n```\n");
});

test("a toctree shows the pages below a page as lying below it", () => {
  const toctree = (...names) => `.. toctree::\n\n   ${names.join("\n   ")}`;
  const { pages } = convertManual({ "index.rst": toctree("a", "b"), "a.rst": "", "b.rst": toctree("c"), "c.rst": "" });
  expect(pages["index.md"]).toBe(
    '```@contents\nPages = ["a.md"]\nDepth = 2\n```\n\n  * [b](b.md)\n      * [c](c.md)\n',
  );
});

test("a link to a folder leads to its index page", () => {
  expect(convertManual({ "a.rst": "`Ports <ports/>`_", "ports/index.rst": "" }).pages["a.md"]).toBe(
    "[Ports](ports/index.md)\n",
  );
});

test.each([
  "`X`_",
  "|X|",
  "[X]_",
  ":func:`X`",
  ":ref:`X`",
  ":X:`a`",
  ":sub:`X X`",
  "`a <index.html#X>`_",
  ".. X::",
  ".. toctree::\n\n   X",
  ".. literalinclude:: X",
  ".. include:: X",
  ".. graphviz:: X",
  ".. autofunction:: X",
  ".. _X:\n.. _X:\n\na",
  ".. image:: a.png\n   :alt: X",
  ".. csv-table::\n   :url: X",
])("no message quotes much of the long value in %j", (rst) => {
  const { diagnostics } = convertManual({ "index.rst": rst.replaceAll("X", "x".repeat(2000)) });
  expect(diagnostics).not.toEqual([]);
  expect(diagnostics.map(({ message }) => message.length).filter((length) => length > 400)).toEqual([]);
});
