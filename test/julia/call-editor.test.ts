import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/core/edits.js";
import { CallEditor } from "../../src/julia/call-editor.js";
import { findCalls } from "../../src/julia/calls.js";
import { scanJulia } from "../../src/julia/scan.js";

function edited(text, removed, added = []) {
  const source = scanJulia(text, "/a.jl");
  const [call] = findCalls(source);
  const editor = new CallEditor(source, call);
  for (const argument of call.arguments) if (removed.includes(argument.keyword)) editor.remove(argument);
  for (const argument of added) editor.add({ text: argument });
  return applyEdits(text, editor.edits());
}

test.each([
  ["f(a = 1, b = 2)", "a", [], "f(b = 2)"],
  ["f(a = 1, b = 2)", "b", [], "f(a = 1)"],
  ["f(a = 1, b = 2)", "ab", [], "f()"],
  ["f(a = 1; b, c = 3)", "b", ["d = 4"], "f(a = 1; c = 3, d = 4)"],
  ["f(\n  a = 1,\n  b = 2,\n)", "b", ["c = 3"], "f(\n  a = 1,\n  c = 3,\n)"],
  ["f(a = 1, # one, two\n  b = 2)", "b", [], "f(a = 1 # one, two\n  )"],
  ["f(a = 1,\n  b = 2 # two\n)", "", ["c = 3"], "f(a = 1,\n  b = 2, # two\n  c = 3\n)"],
  ["\tf()", "", ["a = 1", "b = 2"], "\tf(\n\t    a = 1,\n\t    b = 2,\n\t)"],
])("%j less %j with %j", (text, removed, added, expected) => {
  expect(edited(text, [...removed], added)).toBe(expected);
});

test("in any layout, the other arguments and all comments stay", () => {
  const gap = fc.constantFrom("", " ", "\n  ", " # a, b)\n", " #= ; =# ");
  const names = ["a", "b", "c"];
  const layouts = fc.array(gap, { minLength: 7, maxLength: 7 });
  const property = fc.property(
    layouts,
    fc.subarray(names),
    fc.boolean(),
    fc.boolean(),
    (gaps, removed, adds, trails) => {
      const list = names.map((name, at) => `${gaps[2 * at]}${name} = 1${gaps[2 * at + 1]}`).join(",");
      const text = `f(${list}${trails ? "," : ""}${gaps[6]})`;
      const result = scanJulia(edited(text, removed, adds ? ["d = 1"] : []), "/a.jl");
      const kept = [...names.filter((name) => !removed.includes(name)), ...(adds ? ["d"] : [])];
      const code = result.tokens.filter(({ kind }) => kind !== "comment" && kind !== "newline").map(({ text }) => text);
      expect(code.join("").replace(/(?<=1),\)$/, ")")).toBe(`f(${kept.map((name) => `${name}=1`)})`);
      expect(result.tokens.filter(({ kind }) => kind === "comment")).toHaveLength(
        text.match(/# a, b|#=/g)?.length ?? 0,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
