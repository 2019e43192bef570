import { expect, test } from "vitest";
import { docileText } from "../../../codemods/docile.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import { describeShared, readJsonLines } from "../../support/shared.js";

const visibleText = (markdown) =>
  nodesIn(fromJuliaMarkdown(markdown))
    .map(({ value = "" }) => value)
    .join("")
    .replace(/\s+/g, " ");

/** What each case's `right` says of the code: the name that is documented, and how. */
const DOCUMENTED = {
  "arrow-removed": ["apply", "bare", "method"],
  "inside-if": ["widest", "macro", "method"],
  "generated-in-loop": ["", "macro", "method"],
  "doc-string-macro-gone": ["rescale", "macro", "method"],
  "escape-layer-lost": ["price", "bare", "method"],
  "documenting-a-macro-name": ["@twice", "bare", "reference"],
};

describeShared("the docstrings that other converters get wrong", () => {
  const cases = readJsonLines("data/pitfalls.jsonl").filter(({ area }) => area === "docstring");

  test.each(cases)("$id", ({ id, input, must_text, must_not_text }) => {
    const { text } = docileText(input, "/code.jl");
    const [before] = findDocstrings(scanJulia(input, "/code.jl"));
    const [after] = findDocstrings(scanJulia(text, "/code.jl"));
    expect([after.target.name, after.form, after.target.kind]).toEqual(DOCUMENTED[id]);
    expect(after.detached).toBeUndefined();
    expect(after.value.text).toBe(before.value.text);
    expect(after.value.interpolations).toEqual(before.value.interpolations);
    for (const part of must_text) expect(visibleText(after.value.text)).toContain(part);
    for (const part of must_not_text) expect(visibleText(after.value.text)).not.toContain(part);
    expect(docileText(text, "/code.jl").text).toBe(text);
  });
});
