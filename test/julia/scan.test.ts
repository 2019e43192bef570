import { describe, expect, test } from "vitest";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { outlineJulia, scanJulia } from "../../src/julia/scan.js";
import { tokenize } from "../../src/julia/tokens.js";
import { modulesOf, phrasesOf } from "../../src/julia/tree.js";

const scan = (text) => scanJulia(text, "/a.jl");

/** The innermost block around `offset`. */
function blockAt(block, offset) {
  const holds = ({ start, end }) => start <= offset && offset < end;
  let item = (block.statements.find(holds)?.items ?? block.header).find(holds);
  while (item?.kind === "group") item = item.items.find(holds);
  return item?.kind === "block" ? blockAt(item, offset) : block;
}

test.each([
  ["a #= b #= c =# d =# e # f", ["a", "#= b #= c =# d =#", "e", "# f"]],
  ["A' * B.' + f(x)''", ["A", "'", "*", "B", ".", "'", "+", "f", "(", "x", ")", "'", "'"]],
  [`['"' '\\'' '#']`, ["[", `'"'`, "'\\''", "'#'", "]"]],
  ['"a $(f("b)", ")")) c" d', ['"a $(f("b)", ")")) c"', "d"]],
  ['r"$(\\""i x', ['r"$(\\""i', "x"]],
  ['"""a "b" c""" d', ['"""a "b" c"""', "d"]],
  ['`echo "a` ```b ` c```', ['`echo "a`', "```b ` c```"]],
  ["push!(∇x)!=1.5e-3", ["push!", "(", "∇x", ")", "!=", "1.5e-3"]],
  ["n₋+₁∑ₖ→x′^2", ["n₋", "+₁", "∑ₖ", "→", "x′", "^", "2"]],
  ["@. x->y...", ["@.", "x", "->", "y", "..."]],
])("the tokens of %s", (text, tokens) => {
  expect(tokenize({ file: "/a.jl", text }).map((token) => token.text)).toEqual(tokens);
});

test.each([
  ["if a\n HERE\nend", "if"],
  ["if a\nelse\n HERE\nend", "if"],
  ["x = a[end] + b[begin:end]; HERE", "file"],
  ["y = [a for a in b if a]; HERE", "file"],
  ["y = (a for a in b); HERE", "file"],
  ["y = [if a; HERE; end]", "if"],
  ["s = :end; t = node.module; HERE", "file"],
  ["type T\n HERE\nend", "type"],
  ["immutable T{A}\n HERE\nend", "type"],
  ["mutable struct T\n HERE\nend", "type"],
  ["abstract T\nHERE", "file"],
  ["abstract type T end\nHERE", "file"],
  ["type = 1; f(type); HERE", "file"],
  ["d = {1, 2}; map(d) do x\n HERE\nend", "do"],
  ["function f end\nHERE", "file"],
  ["[i for i in 1:n₋ for k in 1:i]; HERE", "file"],
  ["[:>= for i = 1:3]; [+ for i = 1:3]; HERE", "file"],
  ["@fields struct\n T\n HERE\nend", "type"],
  ["@with_kw immutable lowerCase <: T\n HERE\nend", "type"],
  ["try\ncatch e\n HERE\nend", "try"],
])("the block in %j", (text, keyword) => {
  expect(blockAt(scan(text).root, text.indexOf("HERE")).keyword).toBe(keyword);
});

test("modules are named from the outside in", () => {
  const text = "module A\nbaremodule B\nbegin\nHERE\nend\nend\nend";
  expect(modulesOf(blockAt(scan(text).root, text.indexOf("HERE")))).toEqual(["A", "B"]);
});

test("a statement goes on after an operator or a comma", () => {
  const { statements } = scan("a = 1 +\n 2\nusing A,\n B\n\nconst times = *\nb; c").root;
  expect(statements.map(({ follows }) => follows)).toEqual(["line", "line", "gap", "line", "semicolon"]);
});

test.each([
  ["if a[end] > x.end; :begin end\n[i for i in x if i]", true],
  ['s = "end $(f("("))" # end\n#= ) =# c = \')\'; A\' * B\' * r"$("; `end`', true],
  ["@if Xend _for\nmap(x) do y\nend", true],
  ['"A lost docstring."\ng() = 1', false],
  ['@doc "Text." g', false],
  ['eval(quote "Text." g end)', false],
  ["@eval struct T end", false],
])("an outline gives the same tree for a function with the body %j", (body, isFolded) => {
  const text = `function f(x)\n${body}\nend\ng() = 1`;
  const [outline, full] = [outlineJulia(text, "/a.jl"), scan(text)];
  const spans = ({ root }) => phrasesOf(root).map(({ items }) => items.map(({ start, end }) => [start, end]));
  expect(outline.root.statements[0].items[0].isFolded ?? false).toBe(isFolded);
  expect(findDocstrings(outline).length).toBe(findDocstrings(full).length);
  expect(spans(outline)).toEqual(spans(full));
});

describe("source that cannot be scanned", () => {
  test.each([
    ['a\nb = "open', 2, "this string is never closed"],
    ['\n"$(a', 2, "this `$(` is never closed"],
    ["\n\n#= #= =#", 3, "this `#=` comment is never closed"],
    ["`ls", 1, "this command is never closed"],
    ["a\nif b\n", 2, "this `if` has no `end`"],
    ["a\nend", 2, "this `end` closes nothing"],
    ["f(\n]", 1, "this `(` is still open at the next `]`"],
  ])("%j", (text, line, message) => {
    expect(() => scan(text)).toThrow(expect.objectContaining({ message, at: expect.objectContaining({ line }) }));
  });

  test.each(["(", "begin\n", '"$('])("%j nested past the limit", (opener) => {
    expect(() => scan(opener.repeat(50_000))).toThrow(expect.objectContaining({ rule: "limit-exceeded" }));
  });
});
