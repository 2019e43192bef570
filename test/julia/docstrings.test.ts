import { expect, test } from "vitest";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { scanJulia } from "../../src/julia/scan.js";

const docstringsIn = (text) => findDocstrings(scanJulia(text, "/a.jl"));

test.each([
  ['"a"\nf() = 1', "bare", undefined],
  ['"a" # beside\nf() = 1', "bare", undefined],
  ['quote\n"a"\nf() = 1\nend', "bare", undefined],
  ['struct T\n"a"\nx::Int\nend', "bare", undefined],
  ['"a"\n\nf() = 1', "bare", "gap"],
  ['"a"\n# between\nf() = 1', "bare", "gap"],
  ['if b\n"a"\nf() = 1\nend', "bare", "block"],
  ['struct T\n"a"\nT() = new()\nend', "bare", "block"],
  ['raw"a"\nf() = 1', "prefixed", "prefix"],
  ['doc"a"\n\nf', "prefixed", "prefix"],
  ['if b\n@doc "a"\nf() = 1\nend', "macro", undefined],
  ['@doc "a"\n\nf() = 1', "macro", "gap"],
  ['if b\n@doc "a"\nelse\nend', "macro", "no-object"],
  ['@doc meta("a", b = 1) ->\n\nf() = 1', "arrow", undefined],
])("%j is a %s docstring, detached: %s", (text, form, detached) => {
  expect(docstringsIn(text)).toMatchObject([{ form, detached, value: { text: "a" } }]);
});

test.each(['x = "a"\nf() = 1', '"a" * b\nf() = 1', '"a" in b', "@doc f", 'f(\n"a"\n)', '"a"\n\nprintln(1)'])(
  "%j holds no docstring",
  (text) => {
    expect(docstringsIn(text)).toEqual([]);
  },
);

test.each([
  ["function f end", "function", "f"],
  ["@inline Base.show{T}(x::T) = 1", "method", "show"],
  ["a::T + b::T = a", "method", "+"],
  ["macro m() end", "macro", "@m"],
  ["immutable T end", "type", "T"],
  ["bitstype 8 B", "type", "B"],
  ["typealias A Int", "type", "A"],
  ["@enum E a b", "type", "E"],
  ["const C = 1", "constant", "C"],
  ["x::Int = 1", "global", "x"],
  ["module M end", "module", "M"],
  ["f(::Int)", "reference", "f"],
  [":(@m)", "reference", "@m"],
  ["@m", "macro-call", "@m"],
])("%s is a %s", (object, kind, name) => {
  expect(docstringsIn(`"a"\n${object}`)[0].target).toMatchObject({ kind, name });
});
