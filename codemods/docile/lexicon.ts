import { importsIn } from "../../src/julia/imports.js";
import { spanOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";

/** Lexicon's names are ordinary words, such as `save`, so the code that uses it cannot be told and nothing is removed. */
export function reportLexicon(context: DocileContext): void {
  if (!context.source.text.includes("Lexicon")) return;
  for (const { items, paths } of importsIn(context.source)) {
    if (!paths.some((path) => /^Lexicon(?:\.|$)/.test(path))) continue;
    context.report("lexicon-in-use", spanOf(items), "Lexicon needs Docile, and does not load on Julia 1.x");
  }
}
