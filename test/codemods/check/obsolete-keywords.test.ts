import { expect, test } from "vitest";
import { check } from "../../../codemods/check.js";
import { memoryFiles } from "../../../src/core/files.js";
import { docsProject } from "../../support/old-site.js";

const SCRIPT = `using Documenter
makedocs(
    bib,
    sitename = "P",
    strict = true,
    html_prettyurls = false,
    format = [:html],
    author = "A",
    warnonly = false,
)
deploydocs(repo = "github.com/a/P.jl.git", deps = nothing)
deploydocs(repo = "github.com/a/P.jl.git", latest = "main")
deploydocs(repo = "github.com/a/P.jl.git", deps = Deps.pip("mkdocs"))
`;

test.each([
  [undefined, [3, 5, 6, 7, 8, 12, 13]],
  ["0.27, 1", [3, 5, 6, 7, 8, 12, 13]],
  ["0.19", []],
])("with the bound %s", (bound, lines) => {
  const files = memoryFiles({
    "/P/docs/make.jl": SCRIPT,
    "/P/docs/Project.toml": docsProject(bound),
    "/P/docs/src/index.md": "# P\n",
  });
  const { diagnostics } = check(["/P/docs"], files, { only: ["obsolete-keyword"] });
  expect(diagnostics.map(({ line }) => line)).toEqual(lines);
});
