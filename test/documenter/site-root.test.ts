import { expect, test } from "vitest";
import { memoryFiles } from "../../src/core/files.js";
import { readBuildScript } from "../../src/documenter/build-script.js";
import { selectForJulia } from "../../src/documenter/site-root.js";

const filesOf = (texts) =>
  memoryFiles(Object.fromEntries(Object.entries(texts).map(([name, text]) => [`/pkg/${name}`, text])));

const PACKAGE = { "Project.toml": 'name = "Kiln"\n', "src/Kiln.jl": "module Kiln\nend\n" };

test.each([
  ["beside a site", { "docs/make.jl": "makedocs()", "docs/dev/style.md": "", "notes.md": "" }],
  [
    "left out by pagesonly",
    { "docs/make.jl": 'makedocs(pagesonly = true, pages = ["index.md"])', "docs/src/b.md": "" },
  ],
  ["that Documenter only copies", { "docs/make.jl": "makedocs()", "docs/src/b.markdown": "" }],
  ["that MyST reads", { "manual/conf.py": 'extensions = ["myst_parser"]', "manual/index.md": "" }],
  ["in a Sphinx manual", { "doc/conf.py": "", "doc/index.rst": "", "doc/notes.md": "" }],
  ["that MkDocs reads", { "mkdocs.yml": "", "docs/use.md": "" }],
])("a folder does not give Markdown %s, but it may be named", (_, texts) => {
  const files = filesOf({ ...PACKAGE, "docs/src/index.md": "", ...texts });
  const others = Object.keys(texts).flatMap((name) => (/\.(md|markdown)$/.test(name) ? `/pkg/${name}` : []));
  const isOther = (path) => others.includes(path);
  expect(selectForJulia(["/pkg"], files, isOther)).toEqual([]);
  expect(selectForJulia(others, files, isOther)).toEqual(others);
});

test("a page that rst2md wrote beside its source is Julia's", () => {
  const files = filesOf({ ...PACKAGE, "doc/conf.py": "", "doc/use.rst": "", "doc/use.md": "" });
  expect(selectForJulia(["/pkg"], files, (path) => path.endsWith(".md"))).toEqual(["/pkg/doc/use.md"]);
});

const script = (text, others = {}) => readBuildScript(text, "/pkg/docs/make.jl", filesOf(others));

test("settings are read through variables and includes", () => {
  const { pages, modules, checkdocs, isPlain } = script(
    'include("pages.jl")\nconst mods = [Kiln, Kiln.Glazes]\nmakedocs(; pages, modules = mods, checkdocs = :exports)',
    { "docs/pages.jl": '\npages = ["Home" => "index.md"]' },
  );
  expect(pages).toEqual([{ path: "index.md", at: { file: "/pkg/docs/pages.jl", line: 2, column: 20 } }]);
  expect([modules, checkdocs, isPlain]).toEqual([["Kiln", "Kiln.Glazes"], "exports", true]);
});

test.each([
  "mods = [Kiln]\npush!(mods, Ext)\nmakedocs(modules = mods)",
  "mods = [Kiln]\nif full\n  mods = [Kiln, Ext]\nend\nmakedocs(modules = mods)",
  "makedocs(; options...)",
  "Build.make(Kiln)",
])("modules cannot be told in %j", (text) => {
  expect(script(text).modules).toBeUndefined();
});

test.each([
  ["", "1", false],
  ["warnonly = true", "1", true],
  ["warnonly = [:docs_block]", "1", true],
  ["warnonly = [:autodocs_block, # :docs_block\n]", "1", false],
  ["warnonly = Documenter.except(:docs_block)", "1", false],
  ["warnonly = Documenter.except(:doctest)", "1", true],
  ['warnonly = !("strict" in ARGS)', "1", true],
  ["", "0.27", true],
  ["", "0.27, 1", false],
  ["strict = true", "0.27", false],
  ["strict = [:doctest]", "0.27", true],
])("makedocs(%s) under Documenter %s may pass a bad @docs block: %s", (keywords, bound, passes) => {
  const project = { "docs/Project.toml": `[compat]\nDocumenter = "${bound}"\n` };
  expect(script(`makedocs(${keywords})`, project).tolerates("docs_block")).toBe(passes);
});

test.each([
  ["", 204_800],
  ["format = Documenter.HTML(size_threshold = 500 * 2^10)", 512_000],
  ["format = Documenter.HTML(size_threshold = 1_000_000)", 1_000_000],
  ["format = Documenter.HTML(size_threshold = nothing)", Infinity],
  ['format = Documenter.HTML(size_threshold_ignore = ["api.md"])', Infinity],
  ["format = Documenter.HTML(; options...)", Infinity],
  ["format = Documenter.LaTeX()", undefined],
])("makedocs(%s) limits a page to %s bytes", (keywords, bytes) => {
  expect(script(`makedocs(${keywords})`).html?.sizeThreshold("api.md")).toBe(bytes);
});
