import type { Docstring } from "../../src/julia/docstrings.js";
import { isDefinitionKind } from "../../src/julia/targets.js";
import { type Block, wordOf } from "../../src/julia/tree.js";
import type { Context } from "./context.js";

/** Whether the rules may touch it. One that was meant as a docstring and cannot be made one is reported. */
export function isRewritable(doc: Docstring, context: Context): boolean {
  if (!isMeantAsDocstring(doc, context)) return false;
  const obstacle = obstacleTo(doc);
  if (obstacle && (doc.form === "arrow" || doc.detached)) context.report("doc-left-alone", doc, obstacle);
  return !obstacle;
}

function isMeantAsDocstring(doc: Docstring, { source, pkg }: Context): boolean {
  const { detached, literal, object, target } = doc;
  if (!detached || doc.form === "arrow" || literal?.prefix === "doc") return true;
  // Without an object, `@doc "text"` looks documentation up.
  if (doc.call) return isDefinitionKind(target.kind);
  if (isInFunction(doc.block) || literal?.prefix === "raw") return false;
  if (doc.form === "bare") return pkg.facts.loadsDocile;
  // Notebooks and web pages are full of `md"text"` as a value.
  const isDirectlyAbove = !/\n.*\n/s.test(source.text.slice(doc.end, object[0]?.start));
  return isDirectlyAbove && isDefinitionKind(target.kind);
}

function obstacleTo({ form, detached, object, block, target }: Docstring): string | undefined {
  const [first, second] = object;
  if (!first || (first.kind === "string" && first.prefix !== "var") || [first, second].map(wordOf).includes("@doc")) {
    return "no object follows this docstring: put it directly above what it documents, or make it a comment";
  }
  if (form === "prefixed" && isInFunction(block)) {
    return "a string in a function documents nothing: move it above a global definition, or make it a comment";
  }
  if (form === "bare" && detached === "gap") {
    return `Julia ignores this string: close the gap if it documents \`${target.name}\`, or make it a comment`;
  }
  if (form === "macro" && detached && !isDefinitionKind(target.kind)) {
    return "this `@doc` has no object: put it directly above what it documents";
  }
  if (form === "prefixed" && target.kind === "other") {
    return "what follows this docstring cannot be documented: move it above a definition, or make it a comment";
  }
  return undefined;
}

function isInFunction(block: Block | undefined): boolean {
  if (!block || block.keyword === "quote") return false;
  return ["function", "macro", "do"].includes(block.keyword) || isInFunction(block.parent);
}
