import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { docsProject, oldSite, upgrade } from "../../../support/old-site.js";

const MAKE = 'using Documenter, Loom\nmakedocs(sitename = "Loom", strict = true)\n';
const placesOf = (files) => upgrade(oldSite(files)).warnings.map((warning) => warning.split(" [upgrade-by-hand]")[0]);

describe("a site without a project", () => {
  const files = oldSite({
    "Project.toml": `${oldSite()["Project.toml"]}[deps]\nWarp = "1"\nUnused = "2"\n[extras]\nWeft = "3"\n`,
    "test/Project.toml": '[deps]\nYarn = "4"\n',
    "src/Loom.jl": 'module Loom\nusing Unused\n"""\n```jldoctest\njulia> using Yarn\n```\n"""\nweave() = 1\nend\n',
    "docs/Project.toml": undefined,
    "docs/make.jl": `import Warp.Threads, Random\nusing .Local\n${MAKE}`,
    "docs/src/index.md":
      "# Loom\n\n```julia\nusing Shown\n```\n\n```@example\nusing Weft: shuttle # hide\nx = 1; using Plots\n```\n",
  });
  const { after, warnings } = upgrade(files);

  test("gets one with the packages that it loads", () => {
    const { deps, sources, compat } = parse(after["docs/Project.toml"]);
    expect(Object.keys(deps)).toEqual(["Documenter", "Loom", "Warp", "Weft", "Yarn"]);
    expect([deps.Weft, sources, compat]).toEqual(["3", { Loom: { path: ".." } }, { Documenter: "1" }]);
    expect(upgrade(after).changes).toEqual([]);
  });

  test("is told of a package whose UUID is unknown", () => {
    expect(warnings).toEqual([expect.stringMatching(/^docs\/src\/index\.md:9 \[upgrade-by-hand\] Plots is loaded/)]);
  });
});

describe("a job that builds the site on a Julia before 1.6", () => {
  const workflow = (version, { matrix = "[]", run = "julia docs/make.jl" } = {}) => ({
    ".github/workflows/ci.yml": `jobs:
  docs:
    strategy: {matrix: {julia: ${matrix}}}
    steps:
      - uses: julia-actions/setup-julia@v1
        with:
          version: ${version}
      - run: ${run}
`,
  });
  const fromMatrix = `$\{{ matrix.julia }}`;

  test.each([
    [workflow("'1.3'"), ".github/workflows/ci.yml:7"],
    [workflow(fromMatrix, { matrix: "[1.0.5]" }), ".github/workflows/ci.yml:3"],
    [{ ".gitlab-ci.yml": "image: julia:1.4\npages:\n  script:\n    - julia docs/make.jl\n" }, ".gitlab-ci.yml:1"],
  ])("is reported: %#", (files, place) => {
    expect(placesOf(files)).toEqual([place]);
  });

  test.each([
    workflow("1.10"),
    workflow("1"),
    workflow("1.3", { run: "julia test/runtests.jl" }),
    workflow(fromMatrix, { matrix: "[1.0, 1.6]" }),
    { ".github/workflows/ci.yml": "jobs: [" },
  ])("is not made up: %#", (files) => {
    expect(placesOf(files)).toEqual([]);
  });
});

test("tests that are held to 0.x are reported only if they run make.jl", () => {
  const tests = (code) => ({ "test/Project.toml": docsProject("0.27"), "test/runtests.jl": code });
  expect(placesOf(tests('include("../docs/make.jl")\n'))).toEqual(["test/Project.toml:5"]);
  expect(placesOf(tests("doctest(Loom)\n"))).toEqual([]);
});

test.each([
  'Pkg.add(PackageSpec(name = "Documenter", version = "0.24"))',
  'cd(Pkg.dir("Loom"))',
  "using Documenter: Utilities, makedocs",
  "using Documenter.Utilities: Selectors",
])("in make.jl, %s is reported", (line) => {
  expect(placesOf({ "docs/make.jl": `${line}\n${MAKE}` })).toEqual(["docs/make.jl:1"]);
});

test("a @meta block that fails is a failed doctest too", () => {
  const { after } = upgrade(oldSite({ "docs/src/index.md": "# Loom\n\n```@meta\nCurrentModule = Gone\n```\n" }));
  expect(after["docs/make.jl"]).toContain("warnonly = [:doctest, :meta_block]");
});

test("a strict that is parsed as a Bool is negated", () => {
  const { after } = upgrade(oldSite({ "docs/make.jl": MAKE.replace("true", "parse(Bool, ARGS[1])") }));
  expect(after["docs/make.jl"]).toContain("warnonly = !parse(Bool, ARGS[1])");
});
