import { describe, expect, test } from "vitest";
import { docsProject, oldSite, upgrade } from "../../../support/old-site.js";

const script = (settings = "", rest = "") =>
  `using Documenter, Loom\nmakedocs(sitename = "Loom", modules = [Loom]${settings && `, ${settings}`})\n${rest}`;
const withCode = (code) => `module Loom\n${code}\nend\n`;
const fence = (info, body) => `\n\`\`\`${info}\n${body}\n\`\`\`\n`;
const DOCTEST = `# Loom\n${fence("jldoctest", "julia> 1\n1")}`;

/** Upgrades the site, and sees that a second run has nothing to do. */
function upgraded(files, options) {
  const result = upgrade(oldSite(files), options);
  expect(upgrade(result.after, options).changes).toEqual([]);
  return { ...result, make: result.after["docs/make.jl"], project: result.after["docs/Project.toml"] };
}
const warnonlyOf = (files) => /warnonly = (.*?)[,)]?$/m.exec(upgraded(files).make)?.[1];

describe("which sites are upgraded", () => {
  const open = { "docs/Project.toml": docsProject(), "docs/src/index.md": DOCTEST };

  test.each([
    ["a bound of 1", { "docs/Project.toml": docsProject("1.4") }],
    ["a bound that admits both", { "docs/Project.toml": docsProject("0.27, 1") }],
    ["no bound and no sign of age", open],
    [
      "no project, and a keyword of version 1",
      { "docs/Project.toml": undefined, "docs/make.jl": script("pagesonly = true") },
    ],
    ["a manifest with version 1", { ...open, "docs/Manifest.toml": '[[deps.Documenter]]\nversion = "1.2.1"\n' }],
  ])("%s: not", (_, files) => {
    expect(upgrade(oldSite(files)).changes).toEqual([]);
  });

  test.each([
    ["a bound of 0.x", { ...open, "docs/Project.toml": docsProject("~0.24, 0.25 - 0.27") }],
    ["an old manifest", { ...open, "docs/Manifest.toml": '[[Documenter]]\nversion = "0.25.1"\n' }],
    [
      "a pin in CI",
      { ...open, ".travis.yml": `- julia -e 'Pkg.add(PackageSpec(name="Documenter", version="0.22"))'\n` },
    ],
    ["an old keyword", { ...open, "docs/make.jl": script("strict = false") }],
    [
      "a bound that was only raised",
      { ...open, "docs/Project.toml": docsProject("1"), "docs/make.jl": script("strict = false") },
    ],
    ["a fault that version 1 stops at", { ...open, "src/Loom.jl": withCode('"Weaves."\nweave() = 1') }],
  ])("%s: as one that only warned", (_, files) => {
    const { make, project } = upgraded(files);
    expect(make).toContain("warnonly = [:doctest]");
    expect(project).toMatch(/^Documenter = "1"$/m);
  });

  test("--from takes a site of unknown age", () => {
    expect(upgraded(open, { from: "documenter" }).make).toContain("warnonly = [:doctest]");
  });

  test("a site that version 1 may be building keeps every check", () => {
    const repo = 'repo = "https://github.com/example-org/Loom.jl/blob/{commit}{path}#{line}"';
    const { make } = upgraded({ ...open, "docs/make.jl": script(repo) });
    expect(make).toBe(script('repo = Documenter.Remotes.GitHub("example-org", "Loom.jl")'));
  });

  test("a make.jl that cannot be scanned is an error, and nothing changes", () => {
    const { changes, warnings } = upgrade(oldSite({ "docs/make.jl": "makedocs(\n" }));
    expect([changes, warnings]).toEqual([[], ["docs/make.jl:1 [julia-syntax] this `(` is never closed"]]);
  });

  test("a script that make.jl includes is upgraded too", () => {
    const { after } = upgraded({ "docs/make.jl": 'include("build.jl")\n', "docs/build.jl": script("strict = true") });
    expect(after["docs/build.jl"]).toBe(script());
  });
});

describe("warnonly", () => {
  const page = (text) => ({ "docs/src/index.md": `# Loom\n\n${text}` });

  test.each([
    ["nothing can fail", {}, undefined],
    ["a doctest", page(fence("jldoctest", "julia> 1\n1")), "[:doctest]"],
    [
      "doctests are off",
      { ...page(fence("jldoctest", "julia> 1\n1")), "docs/make.jl": script("doctest = false") },
      undefined,
    ],
    ["examples", page(fence("@setup a", "x = 1") + fence("@example a", "x")), "[:example_block, :setup_block]"],
    ["a broken link", page("See [it](gone.md).\n"), "[:cross_references]"],
    ["a name that is gone", page(fence("@docs", "Loom.gone")), "[:docs_block]"],
    ["linkcheck", { "docs/make.jl": script("linkcheck = true") }, "[:linkcheck, :linkcheck_remotes]"],
  ])("%s", (_, files, expected) => {
    expect(warnonlyOf(files)).toBe(expected);
  });

  test("never holds a check that strict enforced", () => {
    const files = { "docs/src/index.md": `${DOCTEST}\nSee [it](gone.md).\n` };
    expect(warnonlyOf({ ...files, "docs/make.jl": script("strict = :doctest") })).toBe("[:cross_references]");
    const { make, warnings } = upgraded({ ...files, "docs/make.jl": script("strict = true") });
    expect(make).toBe(script());
    expect(warnings).toEqual([expect.stringMatching(/^docs\/src\/index.md:8 .*gone.md.*the build stops/)]);
  });
});

describe("docstrings that no page shows", () => {
  const source = '"Weaves."\nweave(x::Int) = x\n"Weaves text."\nweave(x::String) = x\n"Spins."\nspin() = 1';
  const files = {
    "src/Loom.jl": withCode(source),
    "docs/src/index.md": `# Loom\n${fence("@docs", "Loom.weave(::Int)")}`,
    "docs/make.jl": script('pages = ["Home" => "index.md"]'),
  };

  test("get a page", () => {
    const { after, make } = upgraded(files);
    expect(make).toBe(script('pages = ["Home" => "index.md", "other-docstrings.md"]'));
    expect(after["docs/src/other-docstrings.md"]).toMatch(/```@docs\n\S*weave\(::String\)\n\S*spin.*\n```/);
  });

  test("get none if that would break a link", () => {
    const { after, make } = upgraded({ ...files, "src/Loom.jl": withCode(source.replace("Spins.", "[`gone`](@ref)")) });
    expect(after["docs/src/other-docstrings.md"]).toBeUndefined();
    expect(make).toContain("warnonly = [:missing_docs]");
  });

  test("get none if checkdocs lets them be", () => {
    expect(upgraded({ ...files, "docs/make.jl": script("checkdocs = :exports") }).make).toBe(
      script("checkdocs = :exports"),
    );
  });
});

test("what served 0.x outside make.jl is reported at its line", () => {
  const { warnings } = upgraded({
    ".travis.yml": `script:\n  - julia -e 'Pkg.clone("https://example.org/Documenter.jl")'\n`,
    "src/Loom.jl": withCode(`"""${fence("jldoctest", "julia> weave()\n1")}"""\nweave() = 1`),
    "docs/Project.toml": `${docsProject("0.22")}DocumenterCitations = "0.2"\n`,
    "docs/Manifest.toml": '[[Documenter]]\nversion = "0.22.1"\n',
    "docs/make.jl": script("strict = true"),
    "docs/src/index.md": `# Loom\n${fence("@meta", "DocTestSetup = :(using Loom: weave)")}${fence("@docs", "Loom.weave")}`,
    "docs/src/assets/documenter.css": "",
  });
  expect(warnings.map((warning) => warning.split(" [upgrade-by-hand]")[0]).sort()).toEqual([
    ".travis.yml:2",
    "docs/Manifest.toml:1",
    "docs/Project.toml:6",
    "docs/src/assets/documenter.css:1",
    "docs/src/index.md:4",
  ]);
});

test("a site in doc/ is upgraded where it is", () => {
  const files = Object.entries(oldSite({ "docs/make.jl": script("strict = true") }));
  const { after } = upgrade(Object.fromEntries(files.map(([name, text]) => [name.replace(/^docs/, "doc"), text])));
  expect([after["doc/make.jl"], after["doc/Project.toml"]]).toEqual([script(), docsProject("1")]);
});

test("a large page is excused from the size limit", () => {
  const { make } = upgraded({ "docs/src/big.md": `# Big\n\n${"A line of the weave.\n\n".repeat(6000)}` });
  expect(make).toContain('size_threshold_ignore = ["big.md"]');
});

test.each([
  ["0.23", true],
  ["0.24", false],
])("a site for %s with a formula that KaTeX rejects keeps MathJax: %s", (bound, keeps) => {
  const files = { "docs/Project.toml": docsProject(bound), "docs/src/index.md": "# Loom\n\nSee ``\\eqref{a}``.\n" };
  const { make, warnings } = upgraded(files);
  expect([make.includes("MathJax2()"), warnings.length]).toEqual([keeps, keeps ? 0 : 1]);
});

describe("the repository", () => {
  const remote = (url) => ({ ".git/config": url ? `[remote "origin"]\n\turl = ${url}\n` : "" });

  test.each([
    [remote("git@gitlab.com:mill/Loom.jl.git"), 'repo = Documenter.Remotes.GitLab("mill", "Loom.jl")', "1.1"],
    [remote(), "remotes = nothing", "1"],
    [
      { ...remote(), "docs/make.jl": script("", 'deploydocs(repo = "github.com/mill/Loom.jl.git")\n') },
      'GitHub("mill", "Loom.jl")',
      "1",
    ],
  ])("%j gives %s", (files, setting, bound) => {
    const { make, project } = upgraded(files);
    expect(make).toContain(setting);
    expect(project).toContain(`Documenter = "${bound}"`);
  });

  test("a README that links to /latest keeps that address", () => {
    const { make } = upgraded({
      "README.md": "[Docs](https://example-org.github.io/Loom.jl/latest/)\n",
      "docs/Project.toml": docsProject("0.19"),
      "docs/make.jl": script("format = :html", 'deploydocs(repo = "github.com/example-org/Loom.jl.git")\n'),
    });
    expect(make).toContain('devurl = "latest"');
  });
});

test.each([
  ["[deps]\n# ours\nDocumenter = 'e3'\n", "[deps]\n# ours\nDocumenter = 'e3'\n\n[compat]\nDocumenter = \"1\"\n"],
  [
    '[deps]\nDocumenter = "e3"\n[compat]\nCSV = "1"\njulia = "1"\n',
    '[deps]\nDocumenter = "e3"\n[compat]\nCSV = "1"\nDocumenter = "1"\njulia = "1"\n',
  ],
  [
    '[compat]\r\nDocumenter = "~0.27" # held\r\nDocumenterLaTeX = "0.2"\r\n[deps]\r\nDocumenter = "e3"\r\nDocumenterLaTeX = "cd"\r\n',
    '[compat]\r\nDocumenter = "1" # held\r\n[deps]\r\nDocumenter = "e3"\r\n',
  ],
  [
    '[deps]\nDocumenter = "e3"\nDocumenterMarkdown = "99"\n',
    '[deps]\nDocumenter = "e3"\n\n[compat]\nDocumenter = "1"\n',
  ],
  [
    '[deps]\nDocumenter = "e3"\n[compat]\nDocumenterLaTeX = "0.2"',
    '[deps]\nDocumenter = "e3"\n[compat]\nDocumenter = "1"\n',
  ],
])("Project.toml %j", (before, after) => {
  expect(upgraded({ "docs/Project.toml": before, "docs/make.jl": script("strict = true") }).project).toBe(after);
});

test("the braces of 2016 become @, in pages and docstrings", () => {
  const { after } = upgraded({
    "src/Loom.jl": withCode('"Weaves, as [`weave`]({ref}) does."\nweave() = 1\nconst TEXT = "[a]({ref})"'),
    "docs/src/index.md":
      "# [Loom]({ref#top})\n\n    {meta}\n    CurrentModule = Loom\n\nUse `{docs}`, or go [up]({ref#top}).\n\n```\n{docs}\nweave\n```\n\n    {index}\n",
  });
  expect(after["docs/src/index.md"]).toBe(
    "# [Loom](@id top)\n\n```@meta\nCurrentModule = Loom\n```\n\nUse `{docs}`, or go [up](@ref top).\n\n```@docs\nweave\n```\n\n```@index\n```\n",
  );
  expect(after["src/Loom.jl"]).toBe(
    withCode('"Weaves, as [`weave`](@ref) does."\nweave() = 1\nconst TEXT = "[a]({ref})"'),
  );
});

test.each([
  ["[a](warp.html#Setup)", "[a](warp.md#Setup)"],
  ["[a](../warp/)", "[a](warp.md)"],
  ["[a](../../index.html)", "[a](../index.md)"],
  ["![a](../../assets/loom.png)", "![a](../assets/loom.png)"],
  ["[a](warp.md) `[a](warp.html)` [a](made.html) [a](gone.html)", undefined],
])("a link to the built site, %s, names its source", (link, mended = link) => {
  const { after } = upgraded({
    "docs/src/guide/weft.md": `# Weft\n\nSee ${link}.\n`,
    "docs/src/guide/warp.md": "# Setup\n",
    "docs/src/guide/made.html": "",
    "docs/src/guide/made.md": "# Made\n",
    "docs/src/assets/loom.png": "",
  });
  expect(after["docs/src/guide/weft.md"]).toBe(`# Weft\n\nSee ${mended}.\n`);
});

describe("with MkDocs behind it", () => {
  const files = {
    "docs/Project.toml": undefined,
    "docs/make.jl":
      'using Documenter\nmakedocs()\ndeploydocs(repo = "github.com/example-org/Loom.jl.git", target = "site", make = () -> run(`mkdocs build`))\n',
    "docs/mkdocs.yml":
      "site_name: The $Loom\nsite_author: Sol&iacute;s\ndocs_dir: build\nextra_css: [assets/Documenter.css, loom.css]\npages:\n- Start: index.md\n",
    "docs/src/loom.css": "",
  };

  test("the site gets the settings of mkdocs.yml", () => {
    const { make, project, after } = upgraded(files);
    expect(make).toBe(`using Documenter
makedocs(
    sitename = "The \\$Loom",
    authors = "Solís",
    pages = [
        "Start" => "index.md",
    ],
    format = Documenter.HTML(assets = ["loom.css"]),
)
deploydocs(repo = "github.com/example-org/Loom.jl.git")
`);
    expect(project).toContain('Documenter = "1"');
    expect(after["docs/mkdocs.yml"]).toBeDefined();
  });

  test("its logo is copied to where Documenter looks", () => {
    const { changes } = upgraded({
      ...files,
      "docs/mkdocs.yml": "theme:\n  logo: mark.png\n",
      "docs/src/mark.png": "",
    });
    expect(changes).toContainEqual({
      kind: "copy",
      path: "/Loom/docs/src/assets/logo.png",
      from: "/Loom/docs/src/mark.png",
    });
  });

  test("--replace removes mkdocs.yml", () => {
    expect(upgraded(files, { replace: true }).after["docs/mkdocs.yml"]).toBeUndefined();
  });

  test("beside a site in HTML, mkdocs.yml is not read", () => {
    const { make } = upgraded({ "docs/mkdocs.yml": files["docs/mkdocs.yml"] });
    expect(make).toBe(script());
  });
});
