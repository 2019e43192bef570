import { describe, expect, test } from "vitest";
import { check } from "../../../codemods/check.js";
import { migrate } from "../../../codemods/migrate.js";
import { filesOf, migrated, page, runOn } from "../../support/package.js";

const source = { REQUIRE: "julia 0.4\n", "src/Pkg.jl": "module Pkg\nf(x) = x\nend\n" };
const manual = { "doc/conf.py": "", "doc/index.rst": page("Pkg", ".. function:: f(x)\n\n   Gives x.") };
const warnings = ({ findings, diagnostics }) => findings.filter((_, at) => diagnostics[at].severity !== "note");

describe("Markdown that is no part of the manual", () => {
  const mkdocs = {
    "mkdocs.yml": "site_name: Pkg\n",
    "docs/index.md": "# Pkg\n",
    "docs/api/types.md": "# Types\n",
    "docs/LICENSE.md": "MIT\n",
    "docs/build/old.md": "# Old\n",
    "examples/notes.md": "# Notes\n",
  };
  const LEFT_OUT = ["docs/api/types.md:1 page-left-out", "docs/index.md:1 page-left-out"];

  test.each([
    ["readme", { "README.md": "# Pkg\n" }],
    ["sphinx", manual],
  ])("is reported page by page with --from %s, and only once", (from, chosen) => {
    const first = migrated({ ...source, ...mkdocs, ...chosen }, { from });
    expect(first.findings).toEqual(LEFT_OUT);
    expect(migrated(first.after, { from }).findings).toEqual([]);
  });

  test("makes the run ask which kind to read, but only until there is a site", () => {
    const both = { ...source, ...mkdocs, ...manual, "README.md": "# Pkg\n" };
    expect(() => migrated(both)).toThrow("choose with --from sphinx or --from mkdocs");
    const { found, after } = migrated(both, { from: "sphinx" });
    expect(found).toBe("Found a Sphinx manual (doc).");
    expect(migrated(after)).toMatchObject({ changes: [], found: expect.stringContaining("stays as it is") });
    expect(() => migrated({ ...source, ...manual }, { from: "mkdocs" })).toThrow("no such documentation");
  });

  test("is not reported if it goes into the site, or if Sphinx passed over it", () => {
    const texts = { ...source, ...manual, "doc/notes.md": "# Notes\n", "docs/src/extra.md": "# Extra\n" };
    expect(migrated(texts).findings).toEqual([]);
  });
});

test("a Documenter site of the package's own is reported only if a manual would replace it", () => {
  const site = {
    ...source,
    "docs/make.jl": 'using Documenter\nmakedocs(sitename = "Pkg", remotes = nothing)\n',
    "docs/src/index.md": "# Mine\n",
  };
  expect(migrated({ ...site, ...manual }).findings).toEqual(["docs/make.jl:1 own-make-file"]);
  expect(migrated(site).findings).toEqual([]);
});

test("--force puts a Sphinx manual in the place of a site for Documenter 0.x", () => {
  const both = { ...source, ...manual, "docs/make.jl": "using Documenter\nmakedocs(format = :html)\n" };
  expect(() => migrated(both)).toThrow("choose with --from sphinx or --from documenter");
  expect(migrated(both, { force: true })).toMatchObject({
    found: "Found a Sphinx manual (doc).",
    findings: ["docs/make.jl:1 own-make-file"],
  });
});

describe("a link in a docstring that was there before", () => {
  const withLink = (link) => ({
    ...source,
    "src/Pkg.jl": `module Pkg\nusing Docile\n@doc "See ${link}." ->\nf(x) = x\n"See [nothing](gone.md)."\ng(x) = x\nend\n`,
  });

  test.each(["[`h`](@ref)", "[it](guide.html)", "![a plot](plot.png)"])(
    "%s is reported at its old line once @docs shows it, as check would",
    (link) => {
      const texts = { ...withLink(link), ...manual };
      const result = migrated(texts, { api: "docs" });
      expect(warnings(result).filter((found) => found.startsWith("src"))).toEqual([
        "src/Pkg.jl:3 shown-docstring-link",
      ]);
      expect(check(["/Pkg/src"], filesOf(result.after)).diagnostics).toMatchObject([{ line: 2, severity: "error" }]);
      expect(warnings(migrated(texts))).toEqual([]);
    },
  );

  test("may lead to a page, an image or a docstring that the run adds", () => {
    const texts = {
      ...withLink("[home](index.md), ![logo](logo.png) and [`f`](@ref)"),
      ...manual,
      "doc/index.rst": `${manual["doc/index.rst"]}\n.. image:: logo.png\n`,
      "doc/logo.png": "PNG",
    };
    expect(warnings(migrated(texts, { api: "docs" })).filter((found) => found.startsWith("src"))).toEqual([]);
  });

  test("is reported where @autodocs shows every docstring", () => {
    expect(warnings(migrated(withLink("[`f`](@ref)"), { api: "docs" }))).toEqual(["src/Pkg.jl:5 shown-docstring-link"]);
  });
});

test("the next steps count the entries that --api move left in the pages", () => {
  const texts = { ...source, ...manual, "doc/index.rst": page("Pkg", ".. function:: absent(x)\n\n   Text.") };
  const stepsOf = (from) => migrated(from, { api: "move" }).nextSteps.join("\n");
  expect(stepsOf(texts)).toContain("1 API entry stays in its page");
  expect(stepsOf({ ...source, ...manual })).not.toContain("API entr");
});

describe("the manual of a package further down", () => {
  const inner = {
    "lib/In/src/In.jl": "module In\nend\n",
    "lib/In/doc/conf.py": "",
    "lib/In/doc/index.rst": page("In"),
  };

  test("is not taken for the outer package's", () => {
    expect(migrated({ ...source, ...inner }).after["docs/src/index.md"]).toContain("# Pkg.jl");
  });

  test("is named when the run starts outside any package", () => {
    expect(() => migrated(inner)).toThrow("/Pkg is no package; name the folder of one, such as /Pkg/lib/In");
    expect(runOn(inner, (files) => migrate("/Pkg/lib/In", files)).after["lib/In/docs/src/index.md"]).toBe("# In\n");
  });
});
