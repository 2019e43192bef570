import type { Docstring } from "../../src/julia/docstrings.js";
import { isDefinitionKind } from "../../src/julia/targets.js";
import { type KeywordBlock, wordOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";
import { refusalOf } from "./documentable.js";

/** Docile's own `@doc`, and Julia's by its various names. */
const KNOWN_QUALIFIERS = new Set(["", "Docile", "Base", "Core", "Docs", "Base.Docs"]);

/**
 * Whether the rules may touch it. One that was meant as a docstring and cannot be made one is reported.
 * `objects` is where documented code starts.
 */
export function isRewritable(doc: Docstring, context: DocileContext, objects: ReadonlySet<number>): boolean {
  if (!KNOWN_QUALIFIERS.has(doc.call?.qualifier ?? "") || !isMeantAsDocstring(doc, context)) return false;
  const obstacle = objects.has(doc.start)
    ? "Julia takes this for the object of the string above: make that one a comment"
    : obstacleTo(doc, context);
  if (obstacle && (doc.form === "arrow" || doc.detached)) context.report("doc-left-alone", doc, obstacle);
  return !obstacle;
}

function isMeantAsDocstring(doc: Docstring, context: DocileContext): boolean {
  const { detached, literal, target } = doc;
  if (!detached || doc.form === "arrow" || literal?.prefix === "doc") return true;
  // Without an object, `@doc "text"` looks documentation up.
  if (doc.call) return isDefinitionKind(target.kind);
  if (isInFunction(doc.block) || literal?.prefix === "raw") return false;
  if (doc.form === "bare") return context.pkg.loadsDocile;
  // Notebooks and web pages are full of `md"text"` as a value.
  return !hasGap(doc, context) && isDefinitionKind(target.kind);
}

function hasGap({ end, object }: Docstring, { source }: DocileContext): boolean {
  return /;|\n.*\n/s.test(source.text.slice(end, object[0]?.start));
}

function obstacleTo(doc: Docstring, context: DocileContext): string | undefined {
  const { form, detached, object, block, target } = doc;
  const [first] = object;
  if (!first || (first.kind === "string" && first.prefix !== "var") || object.map(wordOf).includes("@doc")) {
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
  if (form === "prefixed" && !isDefinitionKind(target.kind) && (target.kind === "other" || hasGap(doc, context))) {
    return "no definition follows this docstring: put it directly above what it documents, or make it a comment";
  }
  if (form !== "arrow" && !detached) return undefined;
  const refusal = refusalOf(object, context);
  // A string that Julia ignores does no harm. With an arrow, the text is on its way to the macro already.
  return refusal && (refusal.isCertain || form !== "arrow") ? refusal.advice : undefined;
}

function isInFunction(block: KeywordBlock | undefined): boolean {
  if (!block || block.keyword === "quote") return false;
  return ["function", "macro", "do"].includes(block.keyword) || isInFunction(block.parent);
}
