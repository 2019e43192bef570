import { describe, expect, test } from "vitest";
import { scanJulia } from "../../src/julia/scan.js";
import { tokenize } from "../../src/julia/tokens.js";
import { modulesOf } from "../../src/julia/tree.js";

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
