import { expect, test } from "vitest";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { scanJulia } from "../../src/julia/scan.js";
import { describeShared, readJsonLines } from "../support/shared.js";

const nameOf = (target) => target.replace(/::.*/, "");
// Text that is computed, or that passes through a string macro of Markdown's, is known only by running the code.
const isStatic = ({ literal, value }) => literal && literal.prefix !== "doc" && value.interpolations.length === 0;

describeShared("what Julia 1.8.5 attaches", () => {
  const cases = readJsonLines("data/julia/docstrings.jsonl");

  test.each(cases.filter(({ docs }) => docs))("$julia", ({ julia, docs }) => {
    const attached = findDocstrings(scanJulia(julia, "/a.jl")).filter(({ detached }) => !detached);
    expect(attached).toHaveLength(docs.length);
    for (const { target, value } of attached.filter(isStatic)) {
      const named = docs.filter((doc) => target.name === "" || nameOf(doc.target) === target.name);
      expect(named.map(({ text }) => text)).toContain(value.text);
    }
  });

  test.each(cases.filter(({ error }) => error?.startsWith("syntax")))("$julia is rejected", ({ julia, error }) => {
    const [{ value }] = findDocstrings(scanJulia(julia, "/a.jl"));
    expect(value.oddities.map(({ kind }) => kind)).toEqual([/escape/.test(error) ? "invalid-escape" : "stray-dollar"]);
  });
});
