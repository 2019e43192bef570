import { describe, expect, test } from "vitest";
import { migrated } from "../../../support/package.js";

const PACKAGE = {
  "Project.toml": 'name = "Loom"\nuuid = "3c1e7a52-9b0d-4f6e-8a21-5d7c9e0b4f13"\nversion = "0.1.0"\n',
  "src/Old.jl": "module Old\nend\n",
  "src/Loom.jl":
    'module Loom\nmodule Yarn\nend\nif !isdefined(Base, :get_extension)\ninclude("Old.jl")\nend\n"Weaves."\nweave() = 1\nend\n',
};
const BLOB = "https://github.com/o/Loom.jl/blob/main";

function fromReadme(readme, texts = {}, options = {}) {
  const result = migrated(
    { ...PACKAGE, "README.md": readme, ...texts },
    { repo: "o/Loom.jl", deploy: false, ...options },
  );
  const warnings = result.findings.filter((_, index) => result.diagnostics[index].severity !== "note");
  return { ...result, warnings, home: result.after["docs/src/index.md"]?.trim() };
}
const raw = (html) => `\`\`\`@raw html\n${html}\n\`\`\``;

test("the README becomes the home page and stays, and a second run changes nothing", () => {
  const readme = "# Loom\n\nIt weaves my_fine_cloth for $5 or $6.\n";
  const { after, home, findings } = fromReadme(readme, {}, { replace: true });
  expect([home, after["README.md"], findings]).toEqual([
    "# Loom\n\nIt weaves my\\_fine_cloth for \\$5 or \\$6.",
    readme,
    [],
  ]);
  expect(migrated(after, { replace: true }).changes).toEqual([]);
});

test.each([
  ["> [!WARNING]\n> Hot.", "!!! warning\n    Hot."],
  ["- [x] a :tada:", "  * ☑ a 🎉"],
  ["$a_1$ and $`b`$", "``a_1`` and ``b``"],
  ["So\n$$\nx^2\n$$\nholds.", "So\n\n```math\nx^2\n```\n\nholds."],
  ["a[^x-y]\n\n[^x-y]: b", "a[^x_y]\n\n[^x_y]: b"],
  ["```jldoctest\njulia> 1\n1\n```", "```julia-repl\njulia> 1\n1\n```"],
  ["```@docs\nweave\n```", "```julia\nweave\n```"],
  ["<b>a</b> <kbd>Q</kbd> x<sup>2</sup> <a href='https://e.org'>e</a>", "**a** `Q` x² [e](https://e.org)"],
  ["cd <path>", "cd `<path>`"],
  ["<!-- secret -->", "```@meta\n# secret\n```"],
  ["<details>\n<summary><b>More</b></summary>\n\nText.\n\n</details>", '!!! details "More"\n    Text.'],
  ['<h1 align="center">Loom</h1>\n\n[up](#loom)', "# Loom\n\n[up](@ref Loom)"],
  ['<p onclick="x()">a<script>b()</script></p>', raw("<p>a&lt;script>b()&lt;/script></p>")],
  ["[a][r] www.e.org\n\n[r]: //e.org/x", "[a](https://e.org/x) [www.e.org](http://www.e.org)"],
  ["## Use\n\n## Use\n\n[b](#use-1)", "## Use\n\n## [Use](@id use-1)\n\n[b](@ref use-1)"],
  ['<a name="old"></a>\n\n## New\n\n[a](#old)', "## New\n\n[a](@ref New)"],
  ['See <a name="x"></a>this. [a](#x)', `${raw('<a id="x"></a>')}\n\nSee this. [a](#x)`],
  ["[a](src/Loom.jl#L2) [b](../../issues)", `[a](${BLOB}/src/Loom.jl#L2) [b](https://github.com/o/Loom.jl/issues)`],
  ["[a](/src)", "[a](https://github.com/o/Loom.jl/tree/main/src)"],
])("%j", (readme, expected) => {
  const { home, warnings } = fromReadme(readme);
  expect([home.replace(/^(?=\* )/, "  "), warnings]).toEqual([expected, []]);
});

test("images come along, from HTML and from data: addresses too", () => {
  const readme =
    '![a](docs/a%20%231.png?raw=true)\n\n<img src=".github/b.png" width="9">\n\n![c](data:image/png;base64,UE5H)';
  const { home, after, warnings } = fromReadme(readme, { "docs/a #1.png": "A", ".github/b.png": "B" });
  expect(home).toBe(
    `![a](a _1.png)\n\n${raw('<img src="github/b.png" width="9">')}\n\n![c](assets/index-embedded-1.png)`,
  );
  expect(["a _1.png", "github/b.png", "assets/index-embedded-1.png"].map((file) => after[`docs/src/${file}`])).toEqual([
    "A",
    "B",
    "UE5H",
  ]);
  expect(warnings).toEqual([]);
});

test("what cannot be carried over is reported at its line, and keeps its words", () => {
  const readme =
    "a\n[b](gone.md) [c](#gone)\n\n~~d~~\n\n```mermaid\ne\n```\n\n<p>\n<img src=gone.png>\n</p>\n\n$\\nope$";
  const { home, warnings } = fromReadme(readme);
  expect(home).toContain("a\nb c\n\nd\n\n```mermaid\ne\n```");
  expect(warnings.sort()).toEqual(
    [
      "11 missing-file",
      "14 unsupported-math",
      "2 missing-file",
      "2 unresolved-reference",
      "4 nearest-form",
      "6 unconverted-markdown",
    ].map((one) => `README.md:${one}`),
  );
});

describe("badges", () => {
  const badge = "[![CI](https://img.shields.io/a.svg)](https://e.org)";
  test.each([
    [`# A ${badge}\n\n${badge} ${badge}\nText.`, "# A\n\nText."],
    [`# A\n\n## Status\n\nLinux: ${badge}\n\n## B`, "# A\n\n## B"],
    [`# A\n\n### Fast looms\n\n${badge}\n\n## B`, "# A\n\n### Fast looms\n\n## B"],
    [`# A\n\n| Docs | CI |\n|-|-|\n| ${badge} | ${badge} |`, "# A"],
    ['# A\n\n<p align="center"><a href="https://e.org"><img src="https://e.org/badge.svg"></a></p>', "# A"],
    ['# A\n\n<table><tr><td>CI</td><td><img src="https://e.org/badge.svg"></td></tr></table>', "# A"],
    [`Cite ${badge} in papers.`, `Cite ${badge} in papers.`],
    ["[![Logo](https://e.org/logo.svg)](https://e.org)", "[![Logo](https://e.org/logo.svg)](https://e.org)"],
  ])("%j", (readme, expected) => expect(fromReadme(readme).home).toBe(expected));
});

test("--api docs adds a page for the docstrings of every module that is sure to be loaded", () => {
  const { after } = fromReadme("# Loom\n", {}, { api: "docs" });
  expect(after["docs/src/api.md"]).toBe("# API\n\n```@autodocs\nModules = [Loom, Loom.Yarn]\n```\n");
  expect(after["docs/make.jl"]).toContain("using Loom");
});

test("--doctests makes a session a doctest that has the package loaded", () => {
  const { home } = fromReadme("```julia\njulia> 1\n1\n```\n", {}, { doctests: true });
  expect(home).toBe("```@meta\nDocTestSetup = :(using Loom)\n```\n\n```jldoctest index\njulia> 1\n1\n```");
});

test("a home page that is there stays, and no link is ambiguous with its headings", () => {
  const own = "# Loom\n\n```@docs\nLoom.weave\n```\n";
  const { after, warnings } = fromReadme("# Loom\n\n[top](#loom)\n", { "docs/src/index.md": own });
  expect([after["docs/src/index.md"], after["docs/src/overview.md"]]).toEqual([
    own,
    "# [Loom](@id loom)\n\n[top](@ref loom)\n",
  ]);
  expect(after["docs/make.jl"]).toContain("using Loom");
  expect(warnings).toEqual([]);
});

test("--api docs is offered while it can still be used, and a late one is explained", () => {
  const first = fromReadme("# Loom\n");
  expect(first.found).toBe(
    "Found a README (README.md). With --api docs, the site also lists the package's docstrings.",
  );
  expect(fromReadme("# Loom\n", {}, { api: "docs" }).found).toBe("Found a README (README.md).");
  expect(migrated(first.after, { api: "docs" }).found).toContain("To add --api to the first run, undo that run");
  expect(migrated(first.after).found).not.toContain("undo");
});
