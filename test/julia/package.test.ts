import { describe, expect, test } from "vitest";
import { memoryFiles } from "../../src/core/files.js";
import { noteReads } from "../../src/core/overlay.js";
import { describe as docsLine } from "../../src/documenter/docs-line.js";
import { docsLines, findDocs, readReference } from "../../src/documenter/docs-lookup.js";
import { Packages } from "../../src/julia/package/packages.js";
import { enclosingPackage, packageFolderOf } from "../../src/julia/package/root.js";

const filesOf = (texts) =>
  memoryFiles(Object.fromEntries(Object.entries(texts).map(([path, text]) => [`/Kelp/${path}`, text])));

function modelOf(code, more = {}) {
  const packages = new Packages(filesOf({ "src/Kelp.jl": `module Kelp\n${code}\nend\n`, ...more }));
  return packages.model(packages.around("/Kelp/src"), more["docs/make.jl"] && "/Kelp/docs/make.jl");
}

describe("a package is found", () => {
  test.each([
    ["by its Project.toml", { "Project.toml": 'name = "Weed"', "src/Weed.jl": "" }, "Weed"],
    ["by its folder's name", { "src/Kelp.jl": "" }, "Kelp"],
    [
      "by the module that no file includes",
      { "src/A.jl": "module A\nend", "src/B.jl": 'module B\ninclude("A.jl")\nend' },
      "B",
    ],
    ["above its manual", { "src/Kelp.jl": "", "docs/make.jl": "", "docs/src/Demo.jl": "module Demo\nend" }, "Kelp"],
  ])("%s", (_, texts, name) => {
    expect(enclosingPackage("/Kelp/docs/src", filesOf(texts))).toMatchObject({ root: "/Kelp", name });
    expect(packageFolderOf("/Kelp/docs/src/a.md", filesOf(texts))).toBe("/Kelp");
  });

  test("and no code is read before the first question", () => {
    const read = new Set();
    const packages = new Packages(noteReads(filesOf({ "src/Kelp.jl": "module Kelp end", "src/unused.jl": "" }), read));
    const model = packages.model(packages.around("/Kelp"));
    expect([...read]).toEqual([]);
    expect(model.modules).toEqual(["Kelp"]);
    expect([...read]).toEqual(["/Kelp/src/Kelp.jl"]);
  });
});

describe("a name in the package's module", () => {
  test.each([
    ["f() = 1", "f", "yes Kelp.f"],
    ["f() = 1", "g", "no Kelp.g"],
    ["", "Int", "yes Core.Int"],
    ["import Base: close\nclose(x::Int) = 1", "close", "yes Base.close"],
    ["close(x::Int) = 1", "close", "yes Kelp.close"],
    ["String(x::Int) = 1", "String", "yes Core.String"],
    ["import Base.+", "+", "yes Base.+"],
    ["using LinearAlgebra", "norm", "yes LinearAlgebra.norm"],
    ["using LinearAlgebra", "nrom", "no Kelp.nrom"],
    ["using Other", "g", "unknown .g"],
    ["import Other as O", "O.g", "unknown Other.g"],
    ["module A\nexport f\nf() = 1\ng() = 1\nend\nusing .A", "f", "yes Kelp.A.f"],
    ["module A\nexport f\nf() = 1\ng() = 1\nend\nusing .A", "g", "no Kelp.g"],
    ["module A\nf() = 1\nend\nusing .A: f as g", "g", "yes Kelp.A.f"],
    ["f() = 1\nmodule A\nimport ..f\nend\nconst B = A", "B.f", "yes Kelp.f"],
    ["module A\nimport ..B: f\nend\nmodule B\nimport ..A: f\nend", "A.f", "no Kelp.A.f"],
    ["baremodule A end", "A.sin", "no Kelp.A.sin"],
    ["module A\nexport f\nf() = 1\nend\nmodule B\n@reexport using ..A\nend\nusing .B", "f", "yes Kelp.A.f"],
    ["const a, b = 1, 2", "b", "yes Kelp.b"],
    ["let x = 1\nglobal f() = x\ng() = x\nend", "f", "yes Kelp.f"],
    ["let x = 1\nglobal f() = x\ng() = x\nend", "g", "no Kelp.g"],
    ["@enum Tide low high=2", "high", "yes Kelp.high"],
    ["@enum Tide::UInt8 begin\nlow\nend", "low", "yes Kelp.low"],
    ["Base.@kwdef struct T\nx = 1\nend", "T", "yes Kelp.T"],
    ["Base.@kwdef struct T\nx = 1\nend", "x", "no Kelp.x"],
    ["@deprecate old(x) new(x)", "old", "yes Kelp.old"],
    ["if Sys.iswindows()\nf() = 1\nend", "f", "unknown Kelp.f"],
    ['if VERSION < v"1.2"\nf() = 1\nend', "f", "no Kelp.f"],
    ['@static if VERSION < v"1.2"\nelse\nf() = 1\nend', "f", "yes Kelp.f"],
    ["for s in (:l, :r)\n@eval $(Symbol(:open_, s))() = 1\nend", "open_r", "yes Kelp.open_r"],
    ["for s in (:l, :r)\n@eval $(Symbol(:open_, s))() = 1\nend", "open_x", "no Kelp.open_x"],
    ["for s in sides()\n@eval $(Symbol(:open_, s))() = 1\nend", "open_x", "unknown Kelp.open_x"],
    ["for s in sides()\n@eval $(Symbol(:open_, s))() = 1\nend", "shut_x", "no Kelp.shut_x"],
    [
      'const L = [:a => 1]\nfor (n, v) in L, t in ("!",)\ng = Symbol("$n$t")\n@eval $g() = $v\nend',
      "a!",
      "yes Kelp.a!",
    ],
    ["for f in (:a,) eval(:($f() = 1)) end", "a", "yes Kelp.a"],
    ["function make(n)\n@eval $n() = 1\nend\nmake(:a)", "a", "unknown Kelp.a"],
    ["function make(n)\n@eval $n() = 1\nend\nmake(:a)", "b", "no Kelp.b"],
    ["function later(s)\neval(Meta.parse(s))\nend", "b", "no Kelp.b"],
    ["function __init__()\nglobal handle = 1\nother = 2\nend", "handle", "unknown Kelp.handle"],
    ["function __init__()\nglobal handle = 1\nother = 2\nend", "other", "no Kelp.other"],
    ["eval(Meta.parse(text()))", "b", "unknown Kelp.b"],
    ["macro shape(n)\n:(struct $n end)\nend\n@shape Disc", "Disc", "unknown Kelp.Disc"],
    ["macro shape(n)\n:(struct $n end)\nend\n@shape Disc", "Cube", "no Kelp.Cube"],
    ["using Other: @userplot\n@userplot Wave", "wave!", "unknown Kelp.wave!"],
    ["using Other: @userplot\n@userplot Wave", "tide", "no Kelp.tide"],
    ['include("missing.jl")', "f", "unknown Kelp.f"],
  ])("%j: %s", (code, name, expected) => {
    const { defined, binding } = modelOf(code).meaning("Kelp", name);
    expect(`${defined} ${binding.module}.${binding.name}`).toBe(expected);
  });

  test.each([
    ['include(joinpath(@__DIR__, "a", "f.jl"))', "yes"],
    ['for n in ("f",)\ninclude("a/$n.jl")\nend', "yes"],
    ['foreach(include, ["a/f.jl"])', "yes"],
    ['Sys.isunix() && include("a/f.jl")', "unknown"],
    ['for n in readdir("a")\ninclude(joinpath("a", n))\nend', "unknown"],
    ['Base.include(Main, "a/f.jl")', "no"],
  ])("through %j", (code, defined) => {
    expect(modelOf(code, { "src/a/f.jl": 'f() = 1\ninclude("f.jl")' }).meaning("Kelp", "f").defined).toBe(defined);
  });

  const chain = (line) => Array.from({ length: 5000 }, (_, index) => line(index)).join("\n");
  test.each([
    [
      "loops without end",
      `for ${[..."abcdefg"].map((name) => `${name} in 1:100`).join(", ")}\n@eval $(Symbol(:f, g))() = 1\nend`,
      "unknown",
    ],
    ["a file that includes itself twice", 'module A include("Kelp.jl") end\nmodule B include("Kelp.jl") end', "no"],
    ["a long chain of aliases", `${chain((n) => `const a${n + 1} = a${n}`)}\nconst f = a5000\nfor x in f end`, "yes"],
  ])("is answered in spite of %s", (_, code, defined) => {
    expect(modelOf(code).meaning("Kelp", "f").defined).toBe(defined);
  });

  test("is unknown if a file cannot be scanned, which is reported", () => {
    const model = modelOf('include("a.jl")', { "src/a.jl": "\nif x" });
    expect(model.meaning("Kelp", "f").defined).toBe("unknown");
    expect(model.problems).toMatchObject([{ rule: "julia-syntax", line: 2 }]);
  });
});

test("Main is as the build script leaves it", () => {
  const defined = (script, name) =>
    modelOf("export f\nf() = 1\ng() = 1", { "docs/make.jl": script }).meaning("Main", name).defined;
  expect(["f", "g", "Kelp.g"].map((name) => defined("using Documenter, Kelp", name))).toEqual(["yes", "no", "yes"]);
  expect(["f", "K.g", "Kelp"].map((name) => defined("import Kelp as K", name))).toEqual(["no", "yes", "no"]);
});

test("definitions are the global ones, with their modules and docstrings", () => {
  const model = modelOf('module M\n"a"\nf() = 1\nif b\ng() = 2\nend\nfunction h()\nlocal_one() = 3\nend\nend');
  const found = ["M", "f", "g", "h", "local_one"].flatMap((name) => model.definitionsNamed(name));
  const textOf = (binding) => model.docstringsOf(binding)[0]?.docstring.value.text;
  expect(found.map(({ declaration: d, binding }) => [d.name, d.module, d.takesDocstring, textOf(binding)])).toEqual([
    ["M", "Kelp", true, undefined],
    ["f", "Kelp.M", true, "a"],
    ["g", "Kelp.M", false, undefined],
    ["h", "Kelp.M", true, undefined],
  ]);
});

test("exports and public names", () => {
  const model = modelOf('export a, @m\npublic b\nVERSION >= v"1.11" && eval(Meta.parse("public c"))');
  expect(
    ["a", "@m", "b", "c", "d"].map((name) => `${model.isExported("Kelp", name)} ${model.isPublic("Kelp", name)}`),
  ).toEqual(["yes yes", "yes yes", "no yes", "no unknown", "no no"]);
});

test.each([
  ['"Doc."\nf(x::Int, y = 1; z) = 1', ["Kelp.f(::Int, y::Any = 1)"]],
  ['struct T end\n"Doc."\n(t::T)(x...) = 1', ["Kelp.T(::Any...)"]],
  ['"Doc."\nf(::Vector{T}) where T <: Real = 1', ["Kelp.f(::Vector{T}) where {T <: Real}"]],
  ['f() = 1\ng() = 1\n"Doc."\nf, g', ["Kelp.f", "Kelp.g"]],
  ['macro m() end\n"Doc."\n:(@m)', ["Kelp.@m"]],
  ['"Doc."\nmacro m(a, b = 1) end\n"Doc."\nmacro >(x) end', ["Kelp.@m", "Kelp.@>(::Any)"]],
  ['"Doc."\nmodule A end', ["Kelp.A"]],
  ['"Old."\nf(x) = 1\n"New."\nf(y)', ["Kelp.f(::Any)"]],
  ['for f in (:a, :b)\n@eval begin\n"Doc."\nfunction $f(x)\nend\nend\nend', ["Kelp.a(::Any)", "Kelp.b(::Any)"]],
  ['for f in (:a,)\n@eval @doc "Doc." $f(::Int) = 1\nend', ["Kelp.a(::Int)"]],
  ['if true\n"Lost."\nf() = 1\nend', []],
  ['macro m()\nquote\n"Doc."\nf() = 1\nend\nend', []],
])("the docstrings of %j", (code, lines) => {
  const model = modelOf(code);
  expect(model.docstrings.map((filed) => docsLine(model, filed))).toEqual(lines);
});

test.each([
  ["using Dates", ["`using`"]],
  ["export f", ["`export`"]],
  ['include("a.jl")', ["a call of `include`"]],
  ["for i in 1:2\nend", ["`for`"]],
  ["f(x, ::Int)", []],
  ["((@unit m 1/(2)), const l = m)", []],
])("a docstring above %j stops the package loading for %j", (code, what) => {
  expect(
    modelOf(`"Doc."\n${code}`)
      .undocumentableIn("/Kelp/src/Kelp.jl")
      .map((each) => each.what),
  ).toEqual(what);
});

describe("a line of a @docs block", () => {
  const model = modelOf(`
abstract type Weed end
struct Frond <: Weed end
"type"
struct Tank end
"make"
Tank(x::Int) = Tank()
"weed"
weigh(w::Weed) = 1
"tank"
weigh(t::Tank, n::Real = 1) = 1
"close"
Base.close(t::Tank) = 1
const heft = weigh
spin(x) = x
"macro"
macro m(x) end
if Sys.isunix()
  @doc "unix" pump() = 1
end`);
  test.each([
    ["weigh", "weed tank"],
    ["weigh(::Weed)", "weed"],
    ["weigh(x::Frond)", "weed"],
    ["weigh(::Tank, ::Int)", "tank"],
    ["weigh(::Tank, ::String)", "no-signature"],
    ["weigh(x)", "no-signature"],
    ["weigh(::Tnak)", "undefined-type"],
    ["heft(::Tank)", "tank"],
    ["Tank", "type"],
    ["Tank(::Int64)", "make"],
    ["close", "close"],
    ["Base.open", "no-docstring"],
    ["@m", "macro"],
    ["spin", "no-docstring"],
    ["Kelp.wiegh", "undefined"],
    ["weigh(::Vector{Int)", "syntax"],
    ["weigh spin", "syntax"],
    ["pump", "unknown"],
  ])("%s shows %s", (line, expected) => {
    const reference = readReference(model, "Kelp", line);
    const { answer, fault, shown } = findDocs(model, reference, ["Kelp"]);
    expect(reference.fault ?? fault ?? (shown.map(({ docstring }) => docstring.value.text).join(" ") || answer)).toBe(
      expected,
    );
  });

  test("may find a docstring that a foreign macro gave away", () => {
    const recipes = modelOf('using RecipesBase\n"Doc."\n@recipe function f(x)\nend');
    expect(findDocs(recipes, readReference(recipes, "Kelp", "RecipesBase.apply_recipe"), ["Kelp"]).answer).toBe(
      "unknown",
    );
  });

  test.each([
    ["@eval $(name())() = 1", "no"],
    ["@eval const $(name()) = sin", "unknown"],
  ])("for a name that only %j may define finds %s docstring", (code, answer) => {
    const open = modelOf(`using Other\n${code}`);
    expect(findDocs(open, readReference(open, "Kelp", "g"), ["Kelp"]).answer).toBe(answer);
  });

  test("may go on over several lines", () => {
    expect(docsLines("f(::T) where\n  T\nBase.:+\n*\nBase.:(==)\ng").map(({ line }) => line)).toEqual([0, 2, 3, 4, 5]);
    expect(docsLines("f # one\n\n# two\ng(::A,\n  ::B)\nfor")).toEqual([
      { text: "f", line: 0 },
      { text: "g(::A,\n  ::B)", line: 3 },
      { text: "for", line: 5 },
    ]);
  });
});
