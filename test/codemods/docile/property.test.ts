import fc from "fast-check";
import { expect, test } from "vitest";
import { docileText } from "../../../codemods/docile.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { seeded } from "../../support/fuzz.js";
import { juliaSources } from "./sources.js";

const rewrite = (text, options) => docileText(text, "/a.jl", options);
const holds = (check) => fc.assert(fc.property(juliaSources, fc.boolean(), check), seeded(400));

test("the self-check passes, and a second run changes nothing", () => {
  holds((text, escapes) => {
    const once = rewrite(text, { escape: escapes });
    expect(once.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    const again = rewrite(once.text, { escape: escapes });
    expect(again.text).toBe(once.text);
    expect(again.diagnostics.filter(({ severity }) => severity === "note")).toEqual([]);
  });
}, 120_000);

test("no arrow is left without a warning, and no word is lost", () => {
  const words = (text) => text.match(/word|beside|between|why|remark/g)?.sort();
  holds((text, escapes) => {
    const once = rewrite(text, { escape: escapes });
    const arrows = findDocstrings(scanJulia(once.text, "/a.jl")).filter(({ form }) => form === "arrow");
    const warnings = once.diagnostics.filter(({ rule }) => rule === "doc-left-alone");
    expect(arrows.length).toBeLessThanOrEqual(warnings.length);
    expect(words(once.text)).toEqual(words(text));
  });
}, 120_000);
