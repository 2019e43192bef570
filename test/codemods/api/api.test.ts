import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../../codemods/check.js";
import { rst2md } from "../../../codemods/rst2md.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { convertText } from "../../support/convert.js";
import { filesOf, migrated, page, runOn } from "../../support/package.js";

const entry = (signature, text = "Does it.", type = "function") => `.. ${type}:: ${signature}\n\n   ${text}`;

/** Migrates a package of one page, and makes sure that a second run agrees with the first. */
function run(code, blocks, { api = "move", more = {} } = {}) {
  const texts = { "src/Pkg.jl": `module Pkg\n${code}\nend\n`, "doc/index.rst": page("Top", ...blocks), ...more };
  const result = migrated(texts, { api: api ?? undefined });
  expect(migrated(result.after, { api: api ?? undefined }).after).toEqual(result.after);
  const { after, diagnostics } = result;
  const docstrings = findDocstrings(scanJulia(after["src/Pkg.jl"], "Pkg.jl"));
  return {
    ...result,
    isUnedited: after["src/Pkg.jl"] === texts["src/Pkg.jl"],
    markdown: after["docs/src/index.md"],
    listed: [...after["docs/src/index.md"].matchAll(/```@docs\n([^`]*)\n```/g)].flatMap(([, names]) =>
      names.split("\n"),
    ),
    documented: docstrings.map(({ target }) => target.signature ?? target.name),
    texts: docstrings.map(({ value }) => value.text),
    reasons: diagnostics.filter(({ rule }) => rule === "entry-kept").map(({ message }) => message),
  };
}

test("a label on a later entry of one name keeps its place", () => {
  const blocks = ["See :ref:`two <pair>`.", entry("f(x)", "One."), ".. _pair:", entry("f(x, y)", "Two.")];
  const { markdown } = run("f(x) = 1\nf(x, y) = 2", blocks);
  expect(markdown).toContain("See [two](index.md#pair).");
  expect(markdown).toMatch(/<a id="pair"><\/a>\n```\n\n```@docs\nPkg.f\(::Any, ::Any\)/);
});

describe("move puts the docstring on", () => {
  test.each([
    ["the type, not its constructor", "T() = T(1)\nimmutable T\n x\nend", "T(x)", "T", "Pkg.T"],
    ["the generic function", "f(x) = 1\nfunction f end", "f(x)", "f", "Pkg.f"],
    [
      "the method that fits",
      "f(a) = 1\nf{T}(x::Dict{T,T}, y = 2; z = 3) = 2",
      "f(x[, y])",
      "f{T}(x::Dict{T,T}, y = 2; z = 3)",
      "Pkg.f",
    ],
    ["a method outside a condition", "if a\nf(x::String) = 1\nend\nf(x::Int) = 2", "f(y)", "f(x::Int)", "Pkg.f"],
    ["the only method, though the manual is loose", "f(a, b) = 1", "f(args)", "f(a, b)", "Pkg.f"],
    [
      "the method with a wider type",
      "f(x::Real) = 1\nf(x::AbstractString) = 2",
      "f(s::String)",
      "f(x::AbstractString)",
      "Pkg.f",
    ],
    [
      "the method that takes a type",
      "f(io, n::Int) = 1\nf(io, ::Type{String}) = 2",
      "f(io, String)",
      "f(io, ::Type{String})",
      "Pkg.f",
    ],
    ["an outer constructor", "struct T\n x\nend\nT(a::Int, b) = T(a)", "T(a::Int, b)", "T(a::Int, b)", "Pkg.T"],
    [
      "the type, for an inner constructor",
      "struct T\n T(a::Int) = new()\nend\nT(a...) = T(1)",
      "T(a::Int)",
      "T",
      "Pkg.T",
    ],
    [
      "the module whose type it names",
      "module A\nstruct H end\nf(t::H) = 1\nend\nstruct T end\nf(t::T) = 1",
      "f(t::H)",
      "f(t::H)",
      "Pkg.A.f",
    ],
    ["a method of Base", "Base.show(io, x) = 1", "show(io, x)", "Base.show(io, x)", "Base.show(::Any, ::Any)"],
    ["another package's method", "Other.fit(x) = 1", "fit(x)", "Other.fit(x)", "Pkg.Other.fit(::Any)"],
    [
      "an operator",
      "import Base.*\nstruct T end\n*(a::T, b) = 1",
      "*(a, b)",
      "*(a::T, b)",
      "Base.:(*)(::Pkg.T, ::Any)",
    ],
    ["a macro", "macro m(x) end\nm(x) = 1", "@m x", "@m", "Pkg.@m"],
    ["the module that the name gives", "module A\nf(a) = 1\nend\nmodule B\nf(b) = 1\nend", "B.f(x)", "f(b)", "Pkg.B.f"],
    ["a method that a submodule adds", "f() = 0\nmodule A\nimport ..Pkg: f\nf(a) = 1\nend", "f(x)", "f(a)", "Pkg.f"],
  ])("%s", (_, code, signature, target, name) => {
    const { documented, listed, markdown, texts } = run(code, [entry(signature)]);
    expect({ documented, listed }).toEqual({ documented: [target], listed: [name] });
    expect(texts).toEqual([`    ${signature}\n\nDoes it.\n`]);
    expect(markdown).not.toContain("Does it.");
  });

  test.each([
    ["import ..B: f", "import ..A.f"],
    ["importall ..B", "importall ..A"],
  ])("one function that modules pass on: %s", (inC, inB) => {
    const code = `module A\nexport f\nf() = 1\nend\nmodule B\nexport f\n${inB}\nf(b, c) = 1\nend\nmodule C\n${inC}\nf(x) = 1\nend`;
    expect(run(code, [entry("f(x)")])).toMatchObject({ listed: ["Pkg.A.f"], documented: ["f(x)"] });
  });

  test("the exported function before a submodule's", () => {
    expect(run("export f\nmodule A\nf(x) = 1\nend\nf(x) = 1", [entry("f(x)")]).listed).toEqual(["Pkg.f"]);
  });

  test("the module that the manual is in", () => {
    const code = "module A\nf(a) = 1\nend\nmodule B\nf(b) = 1\nend";
    expect(run(code, [".. currentmodule:: Pkg.A", entry("f(x)")]).listed).toEqual(["Pkg.A.f"]);
  });

  test("a file that a submodule includes, with its own line ends", () => {
    const more = { "src/a/f.jl": "# First.\r\nf(x) = 1\r\n" };
    const { after, listed } = run('module A\ninclude(joinpath(@__DIR__, "a", "f.jl"))\nend', [entry("f(x)")], { more });
    expect(after["src/a/f.jl"]).toBe('# First.\r\n"""\r\n    f(x)\r\n\r\nDoes it.\r\n"""\r\nf(x) = 1\r\n');
    expect(listed).toEqual(["Pkg.A.f"]);
  });
});

describe("move leaves an entry in the page", () => {
  const elsewhere = { "src/f.jl": "f(x) = 1\n" };
  test.each([
    ["no definition", "g(x) = 1", entry("f(x)")],
    ["no definition", "function g()\nf(x) = 1\nend", entry("f(x)")],
    ["no definition", "f(x) = 1", entry("Other.f(x)")],
    ["no definition", "f(x) = 1", entry("f", "Does it.", "class")],
    ["no definition", "", entry("f(x)"), elsewhere],
    ["a docstring already", 'f() = 0\n"Old."\nf(x) = 1', entry("f(x)")],
    ["a docstring already", '"Old."\n\nf(x) = 1', entry("f(x)")],
    ["a docstring already", '"Old."\nstruct f end\nf(x) = f()', entry("f(x)")],
    ["no method of Pkg.f", "f() = 0\nf(a, b) = 1", entry("f(x)")],
    ["no method of Base.close", "struct A end\nstruct B end\nBase.close(a::A) = 1", entry("close(b::B)")],
    ["could be Pkg.A.f or Pkg.f", "module A\nf(x) = 1\nend\nf(x) = 1", entry("f(x)")],
    ["under a condition", "if a\nf(x) = 1\nend\nf() = 2", entry("f(x)")],
    ["or a macro", "for g in (:f,)\n@eval $g(x) = 1\nend", entry("f(x)")],
    ["a docstring already", 'f(x) = 1\n"Old."\nf', entry("f(x)")],
    ["could be Pkg.A.f or Pkg.B.f", "module A\nf() = 1\nend\nmodule B\nf() = 1\nend", entry("f(x)")],
    ["under a condition", 'Sys.iswindows() && include("f.jl")', entry("f(x)"), elsewhere],
    ["under a condition", "@static if a\nf(x) = 1\nend", entry("f(x)")],
    ["or a macro", "@memoize f(x) = 1", entry("f(x)")],
    ["may not attach", "a = 1; f(x) = 1", entry("f(x)")],
    ["may not attach", "const f, g = 1, 2", entry("f", "Does it.", "data")],
    ["several names", "f(x) = 1\ng(x) = 1", entry("f(x)\n              g(x)")],
    ["@raw block", "f(x) = 1", entry("f(x)", "Does it.\n\n   .. raw:: html\n\n      <hr>")],
    [
      "hidden set-up",
      "f(x) = 1",
      entry("f(x)", "Does it.\n\n   .. testsetup::\n\n      x = 1\n\n   .. doctest::\n\n      julia> x\n      1"),
    ],
    ["shares a footnote", "f(x) = 1", `${entry("f(x)", "Does it. [1]_")}\n\nToo [1]_.\n\n.. [1] Note.`],
  ])("with %s: %s", (reason, code, block, more = {}) => {
    const { reasons, isUnedited, markdown, listed, after } = run(code, [block], { more });
    expect(reasons).toEqual([expect.stringContaining(reason)]);
    expect(markdown).toContain("Does it.");
    expect({ isUnedited, listed }).toEqual({ isUnedited: true, listed: [] });
    expect(after["docs/make.jl"]).not.toContain("using Pkg");
  });

  test("whose file is ignored", () => {
    const files = filesOf({ "src/Pkg.jl": "module Pkg\nf(x) = 1\nend", "doc/a.rst": entry("f(x)") });
    const { changes } = rst2md(["/Pkg/doc"], { ...files, isIgnored: (path) => path.endsWith(".jl") }, { api: "move" });
    expect(changes).toMatchObject([{ path: "/Pkg/doc/a.md", text: expect.stringContaining("Does it.") }]);
  });
});

describe("move", () => {
  test("merges the entries of a name, and points to them from afar", () => {
    const blocks = [".. function:: f()", entry("f(x)", "One."), "Between.", entry("f(x, y)", "Two.")];
    const { texts, markdown } = run("f(x...) = 1", blocks);
    expect(texts).toEqual(["    f()\n    f(x)\n\nOne.\n\n    f(x, y)\n\nTwo.\n"]);
    expect(markdown).toBe("# Top\n\n```@docs\nPkg.f\n```\n\nBetween.\n\nSee [`f(x, y)`](@ref Pkg.f).\n");
  });

  test("gives each method its own text, and shows it where it stood", () => {
    const code =
      'export Frond\nstruct Frond end\nstruct Tank end\n"Old."\nf() = 0\nf(t::Tank, n = 1) = 1\nf(x::Frond) = 2';
    const { texts, markdown } = run(code, [entry("f(x::Frond)", "Dry."), "Between.", entry("f(t::Tank[, n])", "Wet.")]);
    expect(texts).toEqual(["Old.", "    f(t::Tank[, n])\n\nWet.\n", "    f(x::Frond)\n\nDry.\n"]);
    expect(markdown).toBe(
      "# Top\n\n```@docs\nPkg.f(::Frond)\n```\n\nBetween.\n\n```@docs\nPkg.f(::Pkg.Tank, n::Any = 1)\n```\n",
    );
  });

  test("puts a text about several of the package's types on no one of them", () => {
    const types = "struct A end\nstruct B end";
    const code = `${types}\nf(d::A, n::Int) = 1 # One.\nf(d::B, n::Int) = 2`;
    const { after, listed } = run(code, [entry("f(d, n)")]);
    expect(after["src/Pkg.jl"]).toContain('# One.\n\n"""\n    f(d, n)\n\nDoes it.\n"""\nf(d, n::Int)\n\nf(d::B');
    expect(listed).toEqual(["Pkg.f"]);
    const widest = `${types}\nf(d::A) = 1\nf(d::Union{A,B}) = 2`;
    expect(run(widest, [entry("f(d)")]).documented).toEqual(["f(d::Union{A,B})"]);
  });

  test("keeps a title that an entry stands under, and links to it", () => {
    const { markdown, after } = run("f(x) = 1", ["See :func:`f`.", "f\n-", entry("f(x)")]);
    expect(markdown).toContain("[`f`](@ref f).\n\n## [f](@id f)\n\n```@docs");
    expect(check(["/Pkg"], filesOf(after)).diagnostics).toEqual([]);
  });

  test("takes a type's methods apart from the type", () => {
    const nested = entry("T", "A type.\n\n   .. method:: f(t)\n\n      A method.\n\n   More.", "class");
    const { texts, listed } = run("struct T end\nf(t) = 1", [nested]);
    expect(texts).toEqual(["    T\n\nA type.\n\nMore.\n", "    f(t)\n\nA method.\n"]);
    expect(listed).toEqual(["Pkg.T", "Pkg.f"]);
  });

  test("lists an automatic entry only if it has a docstring", () => {
    const blocks = [".. jl:autofunction:: Pkg.jl f", ".. jl:autofunction:: Pkg.jl g"];
    const { listed, findings } = run('"Does it."\nf(x) = 1\ng(x) = 1', blocks);
    expect(listed).toEqual(["Pkg.f"]);
    expect(findings).toEqual(["doc/index.rst:6 entry-kept"]);
  });

  test("finds an automatic entry by its file", () => {
    const more = { "src/b.jl": 'module B\n"Doc."\nf() = 1\nend\n' };
    const code = 'module A\n"Doc."\nf() = 1\nend\ninclude("b.jl")';
    expect(run(code, [".. jl:autofunction:: b.jl f"], { more }).listed).toEqual(["Pkg.B.f"]);
  });

  test("gives Julia any text as it was", () => {
    const piece = fc.constantFrom("\\", "$", '"', '"""', "$(x)", "\\n", "a", " b", "é");
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
        const code = `x${pieces.join("")}`;
        const { texts } = run("  f(x) = 1", [entry("f(x)", `.. code-block:: julia\n\n      ${code}`)]);
        expect(texts).toEqual([`    f(x)\n\n\`\`\`julia\n${code}\n\`\`\`\n`]);
      }),
      { numRuns: 40 },
    );
  });

  test("works in rst2md, on the pages that are asked for", () => {
    const texts = {
      "src/Pkg.jl": "module Pkg\nf(x) = 1\ng(x) = 1\nend\n",
      "doc/conf.py": "",
      "doc/a.rst": entry("f(x)", "Like :func:`g`."),
      "doc/b.rst": entry("g(x)"),
    };
    const convert = (before, path) => runOn(before, (files) => rst2md([path], files, { api: "move" })).after;
    const half = convert(texts, "/Pkg/doc/a.rst");
    expect(half["src/Pkg.jl"]).toContain("Like [`g`](@ref Pkg.g).");
    expect(half["src/Pkg.jl"]).not.toContain("Does it.");
    expect(convert(half, "/Pkg/doc/b.rst")).toEqual(convert(texts, "/Pkg/doc"));
  });
});

describe("autodoc entries", () => {
  const project = { "Project.toml": 'name = "Pkg"\nuuid = "0b6d1f0e-1c39-4d53-9d0e-3f0a3d1b7a11"\n' };
  const more = {
    "src/a.jl":
      '"A type."\nstruct A end\n"Makes one."\nA(x::Int) = A()\n"Of A."\nf(a::A) = 1\n"Twice."\nf(a::A, b) = 1\n',
    "src/b.jl": '"Of text."\nf(s::String) = 1\nfunction g(x, y)\nend\n',
  };
  const code = 'include("a.jl")\ninclude("b.jl")';
  const auto = (...lines) => lines.map((line) => `.. jl:auto${line.replace(" ", ":: src/")}`);
  const byDefault = (blocks, files = { ...more, ...project }) => run(code, blocks, { api: null, more: files });

  test("show the methods of their file, by default", () => {
    const { listed, findings } = byDefault(
      auto("type a.jl A", "function a.jl A", "function a.jl f", "function b.jl f"),
    );
    expect(listed).toEqual(["Pkg.A", "Pkg.A(::Int)", "Pkg.f(::Pkg.A)", "Pkg.f(::Pkg.A, ::Any)", "Pkg.f(::String)"]);
    expect(findings).toEqual([]);
  });

  test("show the method that they name", () => {
    expect(byDefault(auto("function a.jl f(a, b)")).listed).toEqual(["Pkg.f(::Pkg.A, ::Any)"]);
  });

  test("show a module with its members", () => {
    const { listed } = run('"Sub."\nmodule M\n"Doc."\nf() = 1\nend', auto("module Pkg.jl M"), { api: "docs" });
    expect(listed).toEqual(["Pkg.M", "Pkg.M.f"]);
  });

  test("show the signature where there is no docstring", () => {
    expect(byDefault(auto("function b.jl g")).markdown).toMatch(/`g`.*\n\n```julia\ng\(x, y\)\n```\n$/);
  });

  test.each([
    ["Two ``Frame``s, see `it <https://a.org>`_.", "Two `Frame`s, see [it](https://a.org).", []],
    ["    h(x)\n\nTakes ``x``.\n\n.. note:: Slow.", "    h(x)\n\nTakes `x`.\n\n!!! note\n    Slow.", []],
    ["Takes `x`, see [it](https://a.org) for ``y``.", undefined, []],
    ["Gives ``x^2``.", undefined, []],
    ["# Use\n\nSee :func:`g`.", undefined, ["docstring-in-rst"]],
    ["Takes ``x``, at most $MOST.", undefined, ["docstring-in-rst"]],
  ])("convert a docstring only if it is plainly RST: %j", (before, after, rules) => {
    const source = `const MOST = 1\n  """\n${before.replace(/^(?=.)/gm, "  ")}\n  """\n  h(x) = 1`;
    const { texts, diagnostics } = run(source, auto("function Pkg.jl h"), { api: null, more: project });
    expect(texts).toEqual([`${after ?? before}\n`]);
    expect(diagnostics.map(({ rule }) => rule).filter((rule) => rule.includes("rst"))).toEqual(rules);
  });

  test("leave written entries alone", () => {
    const { listed, markdown } = byDefault([entry("g(x, y)"), ...auto("function b.jl f")]);
    expect(listed).toEqual(["Pkg.f(::String)"]);
    expect(markdown).toContain("Does it.");
  });

  test("stay without a Project.toml, or with --api keep", () => {
    const blocks = auto("function b.jl f");
    expect(byDefault(blocks, more).findings).toEqual(["doc/index.rst:4 automatic-entry"]);
    expect(run(code, blocks, { api: "keep", more: { ...more, ...project } }).listed).toEqual([]);
  });
});

describe("docs", () => {
  test("lists every entry once, and reports lost text and missing docstrings", () => {
    const blocks = [
      "See :func:`f`.",
      entry("f(x)", "Lost [1]_."),
      ".. function:: f()",
      ".. function:: g()",
      ".. [1] Note.",
    ];
    const { markdown, findings, isUnedited } = run('"Doc."\nf(x) = 1\ng() = 1', blocks, { api: "docs" });
    expect(markdown).toBe("# Top\n\nSee [`f`](@ref Pkg.f).\n\n```@docs\nPkg.f\nPkg.g\n```\n\n[1] Note.\n");
    expect(findings).toEqual([
      "doc/index.rst:6 text-left-behind",
      "doc/index.rst:12 docstring-needed",
      "doc/index.rst:14 unused-footnote",
    ]);
    expect(isUnedited).toBe(true);
  });

  test("takes the manual's names where there is no source, and leaves other languages", () => {
    const rst = [".. function:: f(x)", ".. module:: M", ".. jl:autofunction:: a.jl g", ".. c:function:: int h(void)"];
    const { markdown, warnings } = convertText(rst.join("\n\n"), { api: "docs" });
    expect(markdown).toMatch(/^```@docs\nf\nM\.g\n```\n\n#+ \[`h`\]/);
    expect(warnings).toEqual([]);
  });
});

describe("entries of one name are told apart", () => {
  test.each([
    [
      "by a bound",
      ["f(x::Set{T}) where T<:Real", "f(x::Set{T}) where T<:Complex"],
      ["f{T<:Real}(v::Set{T})", "f(v::Set{T}) where T<:Complex -> Int"],
    ],
    ["by keywords", ["f(a::Int; litres)", "f(b::String; grams = 1)"], ["f(x; litres)", "f(x; grams=1)"]],
    ["by what the other entry leaves", ["f(a, b = 1)", "f(a::String)"], ["f(a)", "f(s::String)"]],
  ])("%s", (_, methods, signatures) => {
    const { texts, reasons } = run(
      methods.map((each) => `${each} = 1`).join("\n"),
      signatures.map((each) => entry(each)).reverse(),
    );
    expect([texts, reasons]).toEqual([signatures.map((each) => `    ${each}\n\nDoes it.\n`), []]);
  });

  test("into the function and its one method", () => {
    const { documented } = run("function f end\nf(n::Int) = 1", [entry("f(x)"), entry("f(n::Int)")]);
    expect(documented).toEqual(["f", "f(n::Int)"]);
  });

  test("by a module that lacks the name", () => {
    const { isUnedited, reasons } = run("module A\nf(x) = 1\nend\nmodule B\nend", [".. module:: Pkg.B", entry("f(x)")]);
    expect([isUnedited, reasons]).toEqual([true, [expect.stringContaining("Pkg.B does not have it")]]);
  });

  test("so that none shows the docstring of another", () => {
    const blocks = [entry("f(s::String)", "Of text."), "Between.", entry("f(n::Int)")];
    const { markdown } = run('"Of numbers."\nf(n::Int) = 1\nf(s::String) = 2', blocks, { api: "docs" });
    expect(markdown).toMatch(/Of text\.\n\nBetween\.\n\n```@docs\nPkg\.f\n/);
  });
});
