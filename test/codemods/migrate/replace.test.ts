import { describe, expect, test } from "vitest";
import { check } from "../../../codemods/check.js";
import { filesOf, migrated, page, toctree } from "../../support/package.js";

const manual = {
  "src/Pkg.jl": "module Pkg\nf(x) = x\nend\n",
  "doc/conf.py": 'extensions = ["local"]\nhtml_logo = "logo.png"\n',
  "doc/logo.png": "PNG",
  "doc/index.rst": page("Pkg", toctree("use"), ".. image:: plot.png"),
  "doc/plot.png": "PNG",
  "doc/use.rst": page("Use", ".. function:: f(x)\n\n   Gives x."),
};
const outsideSite = ({ after }) =>
  Object.keys(after)
    .filter((path) => !/^(?:docs|src)\/|^\.gitignore/.test(path))
    .sort();

describe("--replace", () => {
  const left = (texts) => outsideSite(migrated({ ...manual, ...texts }, { replace: true }));

  test("removes what served only Sphinx", () => {
    expect(
      left({
        ".readthedocs.yaml": "python:\n  install:\n    - requirements: tools/docs.txt\n",
        "tools/docs.txt": "# For the manual\nsphinx>=4\nfuro\n",
        "doc/requirements.txt": "sphinx\ntoml\n",
        "doc/rtd-requirements.txt": "sphinx\n",
        "doc/environment.yml": "dependencies:\n  - sphinx\n",
        "doc/local.py": "",
        "doc/_static/.gitkeep": "",
        "doc/Makefile": "SPHINXBUILD := sphinx-build\n.PHONY: help Makefile\nhelp:\n\t@echo a: b\n%: Makefile\n",
        "doc/use.rst": page("Use", ".. include:: links.inc"),
        "doc/links.inc": "Text.\n",
      }),
    ).toEqual([]);
  });

  test.each([
    { "doc/Makefile": "SPHINXBUILD = sphinx-build\nhtml:\nfigures: plots.jl\n" },
    { "doc/requirements.txt": "matplotlib\n" },
    { "doc/unused.png": "PNG" },
  ])("keeps %j", (texts) => {
    expect(left(texts)).toEqual(Object.keys(texts));
  });

  test("keeps Markdown outside the manual that a page links to", () => {
    const texts = { "doc/use.rst": page("Use", "`Notes <../examples/notes.md>`_"), "examples/notes.md": "# Notes\n" };
    expect(left(texts)).toEqual(["examples/notes.md"]);
  });

  test("keeps requirements that more than Sphinx needs, and an image that the README shows", () => {
    const texts = {
      ".readthedocs.yml": "requirements_file: requirements.txt\n",
      "requirements.txt": "sphinx\npytest\n",
      "README.md": "![](doc/plot.png)\n",
    };
    expect(left(texts)).toEqual(["README.md", "doc/plot.png", "requirements.txt"]);
  });
});

test("a run with an error changes nothing, so the next try works", () => {
  const failed = migrated({ ...manual, "src/broken.jl": '@doc "open' }, { replace: true });
  expect(failed).toMatchObject({ changes: [], nextSteps: [expect.stringContaining("Nothing was changed")] });
  expect(outsideSite(migrated({ ...failed.after, "src/broken.jl": "" }, { replace: true }))).toEqual([]);
});

describe("a site that an earlier run wrote", () => {
  const site = migrated(manual).after;
  const edited = {
    ...site,
    "docs/make.jl": `${site["docs/make.jl"]}# Mine\n`,
    "docs/src/assets/old-anchors.js": "// Mine\n",
  };

  test.each([{}, { replace: true }])("keeps its edited make.jl with %j", (options) => {
    const result = migrated(edited, options);
    expect(result.findings).toEqual([]);
    expect(result.after).toMatchObject(
      Object.fromEntries(Object.entries(edited).filter(([path]) => path.startsWith("docs/"))),
    );
    expect(outsideSite(result).length > 0).toBe(!options.replace);
  });

  test("is known even without the comment at the top of its make.jl", () => {
    const mine = { ...site, "docs/make.jl": site["docs/make.jl"].replace(/.*\n/, "") };
    expect(migrated(mine)).toMatchObject({ after: mine, findings: [] });
  });

  test("is written again by force, make.jl too", () => {
    expect(migrated(edited, { force: true })).toMatchObject({ after: site, findings: [] });
    const options = { api: "move", repo: "Org/Pkg.jl" };
    const forced = migrated(edited, { ...options, force: true }).after;
    expect(forced).toMatchObject(migrated(manual, options).after);
    expect(migrated(forced, { ...options, force: true }).after).toEqual(forced);
  });

  test("keeps an edited page, and then its source, unless forced", () => {
    const mine = { ...site, "docs/src/use.md": "# Mine\n" };
    expect(migrated(mine)).toMatchObject({ after: mine, findings: ["docs/src/use.md:1 page-kept"] });
    expect(migrated(mine, { replace: true })).toMatchObject({
      after: mine,
      findings: ["docs/src/use.md:1 replace-refused"],
    });
    expect(migrated(mine, { force: true }).after).toEqual(site);
  });

  test("does not take CRLF for an edit", () => {
    const text = site["docs/src/use.md"].replaceAll("\n", "\r\n");
    const result = migrated({ ...site, "docs/src/use.md": text }, { replace: true });
    expect([outsideSite(result), result.after["docs/src/use.md"]]).toEqual([[], text]);
  });

  test("is warned of a page or a module that its make.jl lacks", () => {
    const messages = (result) =>
      result.diagnostics.filter(({ rule }) => rule === "make-file-kept").map(({ message }) => message);
    expect(messages(migrated({ ...site, "doc/new.rst": page("New") }))).toEqual(['this file does not list "new.md"']);
    const { "docs/src/use.md": _, ...withoutPage } = site;
    expect(messages(migrated(withoutPage, { api: "move" }))).toEqual(["this file does not list the module Pkg"]);
  });
});

describe("Markdown that the site does not show", () => {
  const text = "# Notes\n\nCall jl_atexit_hook.\n";
  const conf = 'extensions = ["myst_parser"]\nexclude_patterns = ["_gen"]\n';

  test.each(["docs", "docs/src"])("is neither edited nor published (manual in %s)", (folder) => {
    const others = { [`${folder}/_gen/api.md`]: text, "examples/notes.md": text };
    const { after } = migrated(
      { [`${folder}/conf.py`]: conf, [`${folder}/index.rst`]: page("Top"), ...others },
      { replace: true },
    );
    expect(after).toMatchObject(others);
    expect(after["docs/make.jl"]).not.toContain("api.md");
    expect(after["docs/make.jl"].includes("pagesonly = true")).toBe(folder === "docs/src");
  });
});

test("what check finds in a new page is reported at the text that it came from", () => {
  const { after, findings } = migrated({ "doc/index.rst": page("Top", "Text.", "Write :ref\\:\\`x\\` for a link.") });
  expect(check(["/Pkg/docs"], filesOf(after)).diagnostics).toMatchObject([{ rule: "unpaired-backtick" }]);
  expect(findings).toEqual(["doc/index.rst:6 fault-in-site"]);
});
