import { expect, test } from "vitest";
import { check } from "../../../codemods/check.js";
import { memoryFiles } from "../../../src/core/files.js";

/** The lines of the formulas that are reported, in a site whose `makedocs` gets `settings`. */
function rejected(page, settings = "", more = {}) {
  const files = memoryFiles({
    "/P/Project.toml": 'name = "P"\n',
    "/P/src/P.jl": "module P\nend\n",
    "/P/docs/make.jl": `using Documenter\nmakedocs(sitename = "P", ${settings})\n`,
    "/P/docs/src/index.md": page,
    ...more,
  });
  return check(["/P"], files, { only: ["formula-rejected"] }).diagnostics.map(({ line }) => line);
}

const PAGE = "A ``x_1^2``.\n\nB ``\\left( a``.\n\nC ``\\RR``.\n\n```math\n\\begin{align} a \\end{align}\n```\n";
const html = (options) => `format = Documenter.HTML(${options})`;

test.each([
  ["KaTeX by default", "", [3, 5]],
  ["its macros", html('mathengine = KaTeX(Dict{Symbol,Any}(:macros => Dict("\\\\RR" => raw"\\mathbb{R}")))'), [3]],
  ["macros that are computed", html("mathengine = KaTeX(Dict(:macros => load_macros()))"), [3]],
  ["a script that may add commands", html('assets = ["assets/mhchem.js"]'), [3]],
  ["MathJax", html("mathengine = MathJax3()"), []],
  ["no engine", html("mathengine = nothing"), []],
  ["an unknown engine", html("options..."), []],
  ["LaTeX", "format = Documenter.LaTeX()", []],
])("with %s", (_, settings, lines) => {
  expect(rejected(PAGE, settings)).toEqual(lines);
});

test("an environment for displays is rejected in a line", () => {
  expect(rejected("A ``\\begin{align} a \\end{align}``.\n")).toEqual([1]);
});

test("\\gdef lasts to the end of its page, and \\newcommand to the end of its formula", () => {
  expect(rejected("A ``\\G``.\n\nB ``\\gdef\\G{g} \\newcommand{\\Lx}{l}``.\n\nC ``\\G``.\n\nD ``\\Lx``.\n")).toEqual([
    1, 7,
  ]);
});

test("a docstring is judged as Julia reads it, but not where it interpolates", () => {
  const code = [
    '"Bad ``\\\\frac{a``."',
    "f() = 1",
    '@doc raw"Good ``\\frac{a}{b}``."',
    "g() = 1",
    'const X = "}"',
    '"Some ``\\\\frac{$X``."',
    "h() = 1",
  ];
  expect(rejected("# P\n", "", { "/P/src/P.jl": `module P\n${code.join("\n")}\nend\n` })).toEqual([2]);
});
