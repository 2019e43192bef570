import { describe, expect, test } from "vitest";
import { migrated } from "../../../support/package.js";

const PACKAGE = { REQUIRE: "julia 0.4\n", "src/Loom.jl": 'module Loom\n"Weaves."\nweave() = 1\nend\n' };
const PAGES = { "docs/index.md": "# Loom\n", "docs/a.md": "# A\n", "docs/guide/b_c.md": "Text.\n" };

function fromMkdocs(config, texts = PAGES, options = {}) {
  const result = migrated(
    { ...PACKAGE, "mkdocs.yml": `site_name: Loom\n${config}`, ...texts },
    { replace: true, ...options },
  );
  const warnings = result.findings.filter((_, index) => result.diagnostics[index].severity !== "note");
  const sidebar = /pages = \[(.*?)\n {4}\],/s
    .exec(result.after["docs/make.jl"] ?? "")?.[1]
    .replace(/\s+/g, " ")
    .trim();
  return { ...result, warnings, sidebar };
}
const below = ({ after }, folder) =>
  Object.keys(after)
    .filter((path) => path.startsWith(folder))
    .sort();

describe("the sidebar", () => {
  const listed = '"Start" => "index.md", "Guide" => [ "a.md", "Bee" => "guide/b_c.md", ],';
  test.each([
    ["nav:\n- Start: index.md\n- Guide:\n  - a.md\n  - Bee: ./guide/b_c.md\n", listed],
    [
      "pages:\n- [index.md, Start]\n- [a.md, Guide, Ay]\n- [guide/b_c.md, Guide, Bee]\n",
      listed.replace('"a.md', '"Ay" => "a.md'),
    ],
    ["", '"index.md", "a.md", "Guide" => [ "B c" => "guide/b_c.md", ],'],
    ["nav: [a.md]\n", '"Home" => "index.md", "a.md", hide("B c" => "guide/b_c.md"),'],
  ])("%j", (config, expected) => {
    expect(fromMkdocs(config)).toMatchObject({ sidebar: expected, warnings: [] });
  });

  test("reports a missing page, a repeat and a link at their lines", () => {
    const { warnings } = fromMkdocs("nav:\n- a.md\n- gone.md\n- Again: a.md\n- Away: https://e.org\n");
    expect(warnings).toEqual([4, 5, 6].map((line) => `mkdocs.yml:${line} mkdocs-nav-entry`));
  });

  test("makes its first page the home page where there is none", () => {
    const { after, sidebar } = fromMkdocs("nav: [home.md, a.md]\n", {
      "docs/home.md": "# H\n",
      "docs/a.md": "# A\n\n[h](home.md)\n",
    });
    expect([sidebar, after["docs/src/a.md"]]).toEqual(['"index.md", "a.md",', "# A\n\n[h](index.md)\n"]);
  });
});

test("links lead where they did, whether they name a source or an address", () => {
  const { after, warnings } = fromMkdocs("repo_url: https://github.com/o/Loom.jl\n", {
    ...PAGES,
    "docs/a.md": "# A\n\n## Set `up`\n\n[1](guide/b_c.md) [2](../guide/b_c/) [3](/) [4](../src/Loom.jl)\n",
    "docs/guide/b_c.md": '[5](../a.md#set-up)\n\n<p><a href="../../a/#set-up"><img src="../../x.png"></a></p>\n',
    "docs/x.png": "PNG",
  });
  expect(after["docs/src/a.md"]).toContain(
    "[1](guide/b_c.md) [2](guide/b_c.md) [3](index.md) [4](https://github.com/o/Loom.jl/blob/main/src/Loom.jl)",
  );
  expect(after["docs/src/guide/b_c.md"]).toBe(
    '[5](@ref Set-up)\n\n```@raw html\n<p><a href="../a.html#Set-up"><img src="../x.png"></a></p>\n```\n',
  );
  expect(after["docs/src/assets/old-anchors.js"]).toContain('"a": {"a":"A","set-up":"Set-up"}');
  expect(warnings).toEqual([]);
});

test("settings are carried over or reported, and Python's tags are only read", () => {
  const config = `copyright: '&copy; <a href="x">Ann</a>'
extra_css: [css/a.css, gone.css]
extra_javascript: [helper.js, "https://e.org/MathJax.js", b.js]
markdown_extensions:
- pymdownx.emoji:
    emoji_index: !!python/name:material.extensions.emoji.twemoji
- toc: {slugify: !!python/object/apply:pymdownx.slugs.slugify {}}
- wikilinks
plugins: [search, macros]
`;
  const texts = {
    "docs/css/a.css": "",
    "docs/b.js": "",
    "docs/helper.js": "MathJax.Hub.Config({inlineMath: [['$','$']]})",
  };
  const result = fromMkdocs(config, { "docs/index.md": "# Loom\n\n$a\\_1$\n", ...texts });
  expect(result.warnings.sort()).toEqual([
    "mkdocs.yml:10 mkdocs-extension",
    "mkdocs.yml:3 missing-file",
    "mkdocs.yml:9 mkdocs-extension",
  ]);
  for (const part of ["© Ann", '"css/a.css"', '"b.js"']) expect(result.after["docs/make.jl"]).toContain(part);
  expect(result.after["docs/make.jl"]).not.toMatch(/MathJax|helper/);
  expect(result.after["docs/src/index.md"]).toContain("``a_1``");
});

test("--replace moves what was published, and leaves what was hidden or is the user's", () => {
  const result = fromMkdocs("exclude_docs: |\n  draft.md\n", {
    "docs/README.md": "# Loom\n",
    "docs/draft.md": "a_b_c\n",
    "docs/paper.pdf": "PDF",
    "docs/plots.jl": "1\n",
    "docs/requirements.txt": "mkdocs==1.0\n",
  });
  expect(below(result, "docs/").filter((path) => !path.includes("assets"))).toEqual(
    ["Project.toml", "draft.md", "make.jl", "plots.jl", "src/index.md", "src/paper.pdf"].map((file) => `docs/${file}`),
  );
  expect([result.after["docs/draft.md"], result.after["mkdocs.yml"]]).toEqual(["a_b_c\n", undefined]);
});

test.each([
  ["docs", ""],
  ["docs/src", "docs_dir: docs/src\n"],
  ["docs/src", "docs_dir: docs/build\n"],
])("pages in %s are converted once, and --replace may come later: %j", (folder, config) => {
  const { after } = fromMkdocs(config, { [`${folder}/index.md`]: "#Loom\n\n$5 a_b_c\n" }, { replace: false });
  expect(after["docs/src/index.md"]).toBe("# Loom\n\n\\$5 a\\_b_c\n");
  expect(migrated(after).after).toEqual(after);
  const replaced = migrated(after, { replace: true }).after;
  expect([replaced["docs/src/index.md"], replaced["mkdocs.yml"]]).toEqual([after["docs/src/index.md"], undefined]);
});

test.each([
  ["nav: [a\nb: c\n", "mkdocs.yml:3"],
  ["a: &a [*a]\n", "mkdocs.yml:1"],
])("a mkdocs.yml that cannot be read is an error, and nothing changes: %j", (config, place) => {
  expect(fromMkdocs(config)).toMatchObject({ changes: [], findings: [`${place} invalid-mkdocs-config`] });
});

test("a mkdocs.yml without pages is litter", () => {
  expect(fromMkdocs("", { "README.md": "# Read me\n" }).after["docs/src/index.md"]).toBe("# Read me\n");
});

describe("Lexicon's pages", () => {
  const entry = (id, heading) => `---\n\n<a id="${id}" class="lexicon_definition"></a>\n#### ${heading}\n`;
  const texts = {
    "docs/index.md": "# Start\n\n[weave](api/Loom.md#method__weave.1)\n",
    "docs/api/Loom.md": `# Loom\n\n## Exported\n\n${entry("method__weave.1", "weave{T<:A}(a_1::T,  b_2) [¶](#method__weave.1)")}Weaves.\n\n# Example\n\n*source:*\n[Loom.jl:2](file:///Loom.jl)\n\n${entry("method___.1", "*(a)")}Times.\n`,
    "docs/api/index.md": "# API-INDEX\n\n[*(a)](Loom.md#method___.1)  Times.\n",
    "docs/build.jl": "using Lexicon, Loom\n",
  };

  test("stay as clean pages", () => {
    const { after, warnings } = fromMkdocs("", texts);
    expect(after["docs/src/api/Loom.md"]).toBe(
      "# Loom\n\n## Exported\n\n### [`weave{T<:A}(a_1::T, b_2)`](@id weave)\n\nWeaves.\n\n#### Example\n\n*source:*\nLoom.jl:2\n\n### [`*(a)`](@id op-times)\n\nTimes.\n",
    );
    expect(after["docs/src/api/index.md"]).toContain("[`*(a)`](@ref op-times)");
    expect(fromMkdocs("", texts).found).toContain("With --api docs");
    expect([after["docs/build.jl"], warnings]).toEqual([texts["docs/build.jl"], ["docs/build.jl:1 lexicon-in-use"]]);
  });

  test("become @autodocs with --api docs", () => {
    const { after, warnings } = fromMkdocs("", texts, { api: "docs" });
    expect(after["docs/src/api/Loom.md"]).toBe("# Loom\n\n```@autodocs\nModules = [Loom]\n```\n");
    expect(after["docs/src/api/index.md"]).toBe("# Index\n\n```@index\nModules = [Loom]\n```\n");
    expect(after["docs/src/index.md"]).toContain("[weave](@ref Loom)");
    expect([after["docs/build.jl"], warnings]).toEqual([undefined, []]);
  });

  test("keep their text if the package has no such module", () => {
    const other = { ...texts, "docs/api/Loom.md": texts["docs/api/Loom.md"].replace("# Loom", "# Gone") };
    const { after, warnings } = fromMkdocs("", other, { api: "docs" });
    expect(after["docs/src/api/Loom.md"]).toContain("Weaves.");
    expect(warnings).toEqual(["docs/api/Loom.md:1 lexicon-page-kept", "docs/build.jl:1 lexicon-in-use"]);
  });
});

test("[TOC] lists its own page, an included README keeps its links, and icons and extra cells are reported", () => {
  const { after, warnings } = fromMkdocs("markdown_extensions: [pymdownx.snippets, pymdownx.emoji]\n", {
    "README.md": "# Loom\n\n[b](docs/guide/b.md)\n",
    "docs/index.md": '--8<-- "README.md"\n',
    "docs/guide/b.md": "# B\n\n[TOC]\n\nOK :material-check:\n\na | b\n-|-\nc | d | e\n",
  });
  expect(after["docs/src/index.md"]).toBe("# Loom\n\n[b](guide/b.md)\n");
  expect(after["docs/src/guide/b.md"]).toContain('```@contents\nPages = ["b.md"]\nDepth = 2:3\n```\n\nOK\n');
  expect(warnings).toEqual(["docs/guide/b.md:5 unconverted-markdown", "docs/guide/b.md:9 table-reshaped"]);
});

test("the description is carried over, and analytics and social links are reported", () => {
  const config =
    "site_description: Weaves $5 cloth\ngoogle_analytics: [UA-1, auto]\nextra:\n  social:\n    - link: a\n";
  const { after, warnings } = fromMkdocs(config);
  expect(after["docs/make.jl"]).toContain('description = "Weaves \\$5 cloth",');
  expect(warnings).toEqual(["mkdocs.yml:3 setting-left-out", "mkdocs.yml:5 setting-left-out"]);
});

test.each(["\r\n", "\r"])("reads mkdocs.yml with the line end %j", (end) => {
  expect(fromMkdocs(`nav:${end}  - Start: index.md${end}`).sidebar).toContain('"Start" => "index.md"');
});
