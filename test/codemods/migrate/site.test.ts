import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { check } from "../../../codemods/check.js";
import { migrate } from "../../../codemods/migrate.js";
import { filesOf, migrated, page, runOn, toctree } from "../../support/package.js";

const source = { "src/Pkg.jl": "module Pkg\nf(x) = x\nend\n" };
const manualIn = (folder, conf = "") => ({
  [`${folder}conf.py`]: `project = "Pkg.jl"\n${conf}`,
  [`${folder}index.rst`]: page("Pkg", toctree("use"), ".. image:: logo.png"),
  [`${folder}use.rst`]: page("Use", "Back to :doc:`index`."),
  [`${folder}logo.png`]: "PNG",
});
const inSite = (after) =>
  Object.keys(after)
    .filter((path) => /^docs\/src\/.*\.(md|png)$/.test(path))
    .sort();
const pagesOf = ({ after }) =>
  /pages = \[\n(.*)\],\n\)/s
    .exec(after["docs/make.jl"])[1]
    .replace(/\s*\n\s*/g, " ")
    .trim();
const checked = (after) => check(["/Pkg/docs"], filesOf(after)).diagnostics;

describe.each(["doc/", "docs/", "doc/source/", "docs/src/", "docs/_rst/source/", ""])("a manual in /%s", (folder) => {
  const before = { ...source, ...manualIn(folder) };

  test.each([false, true])("gives a sound site, and a second run changes nothing (replace: %s)", (replace) => {
    const { after, findings } = migrated(before, { replace });
    expect(findings).toEqual([]);
    expect(inSite(after)).toEqual(["docs/src/index.md", "docs/src/logo.png", "docs/src/use.md"]);
    expect(checked(after)).toEqual([]);
    expect(after[`${folder}use.rst`]).toBe(replace ? undefined : before[`${folder}use.rst`]);
    expect(migrated(after, { replace }).after).toEqual(after);
  });

  test("makes another master page index.md", () => {
    const texts = {
      ...source,
      ...manualIn(folder, 'master_doc = "contents"'),
      [`${folder}contents.rst`]: page("Contents", toctree("index")),
    };
    const { after } = migrated(texts);
    expect(after["docs/src/index.md"]).toContain("# Contents");
    expect(after["docs/src/use.md"]).toContain("[Pkg](index-page.md)");
    expect(migrated(after).after).toEqual(after);
  });
});

describe("finding the manual", () => {
  const two = { ...manualIn("doc/guide/"), ...manualIn("doc/internals/"), "doc/internals/use.rst": page("Inner") };

  test("asks which of several", () => {
    expect(() => migrated(two)).toThrow("manuals in /Pkg/doc/guide and /Pkg/doc/internals; choose one with --docs");
    expect(migrated(two, { docs: "/Pkg/doc/internals" }).after["docs/src/use.md"]).toBe("# Inner\n");
  });

  test("passes over the manuals of dependencies and tests", () => {
    const { after } = migrated({
      ...manualIn("deps/lib/doc/"),
      ...manualIn("test/doc/"),
      "doc/index.rst": page("Own"),
    });
    expect(inSite(after)).toEqual(["docs/src/index.md"]);
  });

  test("starts from the package when run in its doc folder", () => {
    const { after } = runOn({ ...source, ...manualIn("doc/") }, (files) => migrate("/Pkg/doc", files));
    expect(after).toHaveProperty(["docs/make.jl"]);
  });

  test("rejects a folder with nothing to migrate, and a --docs without RST", () => {
    expect(() => migrated({ "README.md": "" })).toThrow("no manual and no Julia source");
    expect(() => migrated(source, { docs: "/Pkg/src" })).toThrow("no reStructuredText in /Pkg/src");
    expect(() => migrated(source, { docs: "/Pkg/nowhere" })).toThrow("no such folder");
  });
});

describe("pages", () => {
  const leaves = (...names) => Object.fromEntries(names.map((name) => [`doc/${name}.rst`, page(name.toUpperCase())]));

  test("follow the toctrees, each page once", () => {
    const result = migrated({
      ...leaves("a", "c", "d", "orphan"),
      "doc/index.rst": page("Top", toctree(":caption: Part *one*", "a", "b"), toctree(":hidden:", "Dee <d>", "a")),
      "doc/b.rst": page("Bee", toctree("c", "index", "b")),
    });
    expect(pagesOf(result)).toBe(
      String.raw`"Home" => "index.md", "Part \\*one*" => [ "a.md", "Bee" => [ hide("b.md"), "c.md", ], ], ` +
        '"Dee" => "d.md", hide("orphan.md"),',
    );
  });

  test("are grouped by the sections that hold the toctrees", () => {
    const index = page("Top", "Learn\n-----", toctree("a"), "Look up\n-------", toctree("b"));
    expect(pagesOf(migrated({ ...leaves("a", "b"), "doc/index.rst": index }))).toBe(
      '"Home" => "index.md", "Learn" => [ "a.md", ], "Look up" => [ "b.md", ],',
    );
  });

  test("are all shown, below a new home page, where there is no master page", () => {
    const result = migrated(leaves("a", "b"));
    expect(pagesOf(result)).toBe('"Home" => "index.md", "a.md", "b.md",');
    expect(checked(result.after)).toEqual([]);
    expect(migrated(result.after).after).toEqual(result.after);
  });

  test("cannot hold an address, which is reported where the page does not show it", () => {
    const index = page("Top", toctree("https://a.example"), toctree(":hidden:", "https://b.example"));
    expect(migrated({ "doc/index.rst": index }).findings).toEqual(["doc/index.rst:8 sidebar-link"]);
  });

  test("include the manual's Markdown, mended and with its images", () => {
    const { after, findings } = migrated({
      "doc/index.rst": page("Top", toctree("notes")),
      "doc/notes.md": "# Notes\n\nCall jl_atexit_hook. ![](a.png) ![](gone.png)\n",
      "doc/a.png": "PNG",
    });
    expect(inSite(after)).toEqual(["docs/src/a.png", "docs/src/index.md", "docs/src/notes.md"]);
    expect(after["docs/src/notes.md"]).not.toContain(" jl_atexit_hook");
    expect(after["doc/notes.md"]).toContain(" jl_atexit_hook");
    expect(findings).toContain("doc/notes.md:3 missing-file");
    expect(migrated(after).after).toEqual(after);
  });

  test.each([
    ["", []],
    ['extensions = ["myst_parser"]', ["docs/src/notes.md"]],
    ['source_suffix = [".rst", ".md"]', ["docs/src/notes.md"]],
  ])("include Markdown that nothing links to only if Sphinx built it: %s", (conf, more) => {
    const { after } = migrated({ "doc/conf.py": conf, "doc/index.rst": page("Top"), "doc/notes.md": "# Notes\n" });
    expect(inSite(after)).toEqual(["docs/src/index.md", ...more]);
  });
});

describe("the files around the pages", () => {
  const manual = manualIn("doc/");

  test("make.jl neither loads the package nor runs what conf.py says", () => {
    const { after } = migrated({ ...source, ...manualIn("doc/", String.raw`project = '$(run(x)) "\\ \n'`) });
    expect(after["docs/make.jl"]).toContain(String.raw`sitename = "\$(run(x)) \"\\",`);
    expect(after["docs/make.jl"].match(/^using .*/gm)).toEqual(["using Documenter"]);
  });

  test("MathJax's macros and a preamble's reach KaTeX", () => {
    const conf = String.raw`mathjax3_config = {"tex": {"macros": {"RR": r"\mathbb{R}", "bold": [r"{\bf #1}", 1]}}}
pngmath_latex_preamble = r"\newcommand{\E}{\ensuremath{E}} \newcommand{\opt}[1][x]{#1}"`;
    const { after, findings } = migrated(manualIn("doc/", conf));
    for (const line of [String.raw`"\\RR" => "\\mathbb{R}"`, String.raw`"\\bold" => "{\\bf #1}"`, '\\ensuremath" =>']) {
      expect(after["docs/make.jl"]).toContain(line);
    }
    expect(findings).toEqual(["doc/conf.py:1 unsupported-macro"]);
  });

  const withPage = (text, conf = "") => migrated({ "doc/conf.py": conf, "doc/index.rst": `Tides\n=====\n\n${text}\n` });

  test("a formula that KaTeX cannot typeset is reported at its line, once", () => {
    const { findings } = withPage(
      String.raw`Both :math:${"`\\RR`"} and :math:${"`\\mbox{if}`"} work,
but :math:${"`\\tide`"} does not.

.. math:: \begin{array}[t]{l} h \end{array}

.. math:: \begin{eqnarray} h \end{eqnarray}

.. math:: h &= 1 \\ &= 2`,
      String.raw`pngmath_latex_preamble = r"\newcommand{\RR}{\mathbb{R}}"`,
    );
    expect(findings).toEqual([5, 7, 9].map((line) => `doc/index.rst:${line} unsupported-math`));
  });

  test("a macro outlasts its formula only if it is global", () => {
    const page = (definition) => withPage(`.. math:: ${definition}\n\n.. math:: \\tide`).findings;
    expect(page(String.raw`\gdef\tide{h}`)).toEqual([]);
    expect(page(String.raw`\newcommand{\tide}{h}`)).toEqual(["doc/index.rst:6 unsupported-math"]);
  });

  test("a command that KaTeX lacks gets a stand-in where a formula uses it", () => {
    const { after, findings } = withPage(String.raw`.. math:: h_1 \hdots h_n`);
    expect(findings).toEqual([]);
    expect(after["docs/make.jl"]).toContain(String.raw`"\\hdots" => "\\dots"`);
    expect(withPage(".. math:: h").after["docs/make.jl"]).not.toContain("hdots");
  });

  test(".gitignore gains only what it lacks, with its own line ends", () => {
    expect(migrated({ ...manual, ".gitignore": "*.cov\r\nManifest.toml" }).after[".gitignore"]).toBe(
      "*.cov\r\nManifest.toml\r\ndocs/build/\r\n",
    );
    const complete = "build\nManifest.toml";
    expect(migrated({ ...manual, ".gitignore": complete }).after[".gitignore"]).toBe(complete);
  });

  test.each(['# Ours.\n[deps]\nPlots = "1"\n', '# Ours.\n[compat]\njulia = "1"'])(
    "an existing Project.toml is kept",
    (text) => {
      const result = migrated({ ...manual, "docs/Project.toml": text }).after["docs/Project.toml"];
      expect(parse(result)).toMatchObject({ ...parse(text) });
      expect(parse(result).deps).toHaveProperty("Documenter");
      expect(result).toContain("# Ours.");
    },
  );

  test.each(["Project.toml", "docs/Project.toml"])("a broken %s is an error at its line", (path) => {
    const { findings } = migrated({ ...source, ...manual, [path]: "[deps]\nA = \n" });
    expect(findings).toEqual([`${path}:2 unreadable-file`]);
  });

  test("a package with only REQUIRE, which Pkg cannot develop, is loaded from its source", () => {
    const texts = { ...source, REQUIRE: "julia 0.4\n", "doc/index.rst": page("Top", ".. function:: f(x)") };
    expect(migrated(texts).after["docs/make.jl"]).not.toContain("LOAD_PATH");
    const { after, nextSteps } = migrated(texts, { api: "move" });
    expect(after["docs/make.jl"]).toContain('push!(LOAD_PATH, joinpath(@__DIR__, "..", "src"))');
    expect(nextSteps.join("\n")).toContain("REQUIRE");
    expect(nextSteps.join("\n")).not.toContain("Pkg.develop");
  });
});

describe("--replace", () => {
  const others = {
    ...source,
    Makefile: "docs:\n\tsphinx-build doc out\n",
    "doc/source/_static/style.css": "",
    "doc/source/draft.rst": "```julia\nx\n```\n",
  };
  const before = {
    ...manualIn("doc/source/", 'exclude_patterns = ["draft.rst"]'),
    ...others,
    "doc/Makefile": "SPHINXBUILD = sphinx-build\n",
    "doc/make.bat": "set SPHINXBUILD=sphinx-build\n",
  };

  test.each([undefined, "/Pkg/doc/source"])(
    "removes pages, their images and Sphinx's files, and nothing else (--docs %s)",
    (docs) => {
      const { after } = migrated(before, { replace: true, docs });
      expect(Object.fromEntries(Object.entries(after).filter(([path]) => !/^docs|^\./.test(path)))).toEqual(others);
      expect(migrated(after, { replace: true, docs }).changes).toEqual([]);
    },
  );

  test("removes nothing from a run with an error", () => {
    const { changes } = migrated({ ...before, "src/broken.jl": '@doc "open' }, { replace: true });
    expect(changes.map(({ kind }) => kind)).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/rename|delete/)]),
    );
  });

  test("is not held up by a broken script outside src/", () => {
    const { diagnostics, after } = migrated({ ...before, "perf/old.jl": '@doc "open' }, { replace: true });
    expect(diagnostics[0]).toMatchObject({ rule: "julia-syntax", severity: "warning" });
    expect(after).not.toHaveProperty(["doc/source/conf.py"]);
  });

  test("keeps the README of a manual at the root", () => {
    const { after } = migrated({ ...manualIn(""), "README.rst": page("Read me") }, { replace: true });
    expect(Object.keys(after).filter((path) => path.endsWith(".rst"))).toEqual(["README.rst"]);
  });
});

describe("the source", () => {
  const legacy =
    'module Pkg\nusing Docile\n@doc """\nCalls jl_atexit_hook.\n""" ->\n\n\nf(x) = x\n"Or jl_init_now."\ng() = 1\nend\n';

  test("goes through docile and fences, with reports at its original lines", () => {
    const { after, findings, changes } = migrated({ "src/Pkg.jl": legacy, REQUIRE: "Docile\nCompat\n" });
    expect(after["src/Pkg.jl"]).not.toMatch(/Docile|->| jl_atexit_hook/);
    expect(after.REQUIRE).toBe("Compat\n");
    expect(changes.filter(({ path }) => path.endsWith("Pkg.jl"))).toHaveLength(1);
    expect(findings.filter((line) => line.includes("underscore"))).toEqual([
      "src/Pkg.jl:4 underscore-in-word",
      "src/Pkg.jl:9 underscore-in-word",
    ]);
  });

  test.each(["keep", "docs"])("gets a site even with no manual (--api %s)", (api) => {
    const { after } = migrated({ "src/Pkg.jl": legacy }, { api });
    expect(after["docs/src/index.md"].includes("Modules = [Pkg]")).toBe(api === "docs");
    expect(after["docs/make.jl"].includes("using Pkg")).toBe(api === "docs");
    expect(migrated(after, { api }).changes).toEqual([]);
  });

  test("is brought up to date beside a site for Documenter 1, which stays as it is", () => {
    const site = {
      "docs/make.jl": 'makedocs(sitename = "Pkg")\n',
      "docs/Project.toml": '[compat]\nDocumenter = "1"\n',
      "docs/src/index.md": "Call jl_atexit_hook.\n",
    };
    expect(migrated({ "src/Pkg.jl": legacy, ...site })).toMatchObject({
      changes: [{ path: "/Pkg/src/Pkg.jl", text: expect.not.stringContaining("->") }],
      found: "Found a site for Documenter 1 (docs), which stays as it is.",
    });
  });

  test("mends other RST, but none that the manual includes", () => {
    const old = "Like so:\n\n::\n\n    f(x)\n";
    const index = page("Top", ".. include:: ../README.rst", old);
    const before = { "doc/index.rst": index, "README.rst": old, "NOTES.rst": old };
    expect(migrated(before).after).toMatchObject({ ...before, "NOTES.rst": "Like so::\n\n    f(x)\n" });
  });

  test("is offered for download as it will be, and examples in the manual stay as they are", () => {
    const index = page("Top", ":download:`../src/Pkg.jl` :download:`demo.jl`");
    const { after } = migrated({ "src/Pkg.jl": legacy, "doc/demo.jl": legacy, "doc/index.rst": index });
    expect(after["docs/src/assets/src/Pkg.jl"]).toBe(after["src/Pkg.jl"]);
    expect(after["src/Pkg.jl"]).not.toContain("->");
    expect([after["doc/demo.jl"], after["docs/src/demo.jl"]]).toEqual([legacy, legacy]);
    expect(migrated(after).after).toEqual(after);
  });

  test("is reported if a page quotes it and it changes", () => {
    const index = page("Top", ".. literalinclude:: ../src/Pkg.jl");
    expect(migrated({ "src/Pkg.jl": legacy, "doc/index.rst": index }).findings).toContain(
      "src/Pkg.jl:1 quoted-file-edited",
    );
  });
});
