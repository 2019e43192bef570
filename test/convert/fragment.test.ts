import { expect, test } from "vitest";
import { convertFragment } from "../../src/convert/fragment.js";

const convert = (rst) => convertFragment(rst, { file: "/a.jl", firstLine: 10 });

test.each([
  ["..  f(x::Int)\n\nText.", "    f(x::Int)\n\nText.\n"],
  ["..  ENV\n", "    ENV\n"],
  [".. f(x) -> y\n           g(x)\n\n Text.", "    f(x) -> y\n    g(x)\n\nText.\n"],
  ["::\n           f(*a*)\n\nText.", "    f(*a*)\n\nText.\n"],
  [".. function:: f(x)\n\n   Text.", "    f(x)\n\nText.\n"],
  ["..  f(x)\n\n* a\n\n..  f(x, y)\n\nText.", "    f(x)\n\n  * a\n\n```julia\nf(x, y)\n```\n\nText.\n"],
])("the signatures in %j", (rst, markdown) => {
  expect(convert(rst)).toEqual({ markdown, diagnostics: [] });
});

test.each([
  ["..  math::\n\n    x(1)", "```math\nx(1)\n```\n"],
  ["See a_.\n\n..  _a: https://e.org", "See [a](https://e.org).\n"],
  ["::\n\n    f(x)", "```julia\nf(x)\n```\n"],
])("%j holds no signature", (rst, markdown) => {
  expect(convert(rst).markdown).toBe(markdown);
});

test("a diagnostic names the line of the file, below any signatures", () => {
  const { diagnostics } = convert("..  f(x)\n      g(x)\n\nText.\n\n::\n    f()\n\nSee :ref:`nowhere`.");
  expect(diagnostics).toMatchObject([{ file: "/a.jl", line: 18, rule: "unresolved-reference" }]);
});
