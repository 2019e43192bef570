import { type Answer, allOf, answer, anyOf } from "../julia/package/facts.js";
import { type DocsReference, readReference } from "./docs-lookup.js";
import type { Expansion } from "./expansion.js";

export interface DocstringLink {
  resolves: Answer;
  /** What the link means in its own module. */
  reference: DocsReference;
}

/** Looks up the target of an `@ref` as `docsxref` does: in `scope`, and then, if it is fully qualified, in `Main`. */
export function resolveDocstringLink(code: string, scope: string, expansion: Expansion): DocstringLink {
  const reference = readReference(expansion.model, scope, code);
  const first = leadsToDocstring(reference, expansion);
  if (first === "yes" || scope === "Main") return { resolves: first, reference };
  const inMain = readReference(expansion.model, "Main", code);
  const second = allOf([leadsToDocstring(inMain, expansion), isFullyQualified(code, inMain)]);
  return { resolves: anyOf([first, second]), reference };
}

function leadsToDocstring({ fault, meaning }: DocsReference, expansion: Expansion): Answer {
  return fault ? "no" : meaning ? expansion.shows(meaning.binding) : "unknown";
}

function isFullyQualified(code: string, { meaning }: DocsReference): Answer {
  if (!meaning) return "unknown";
  const { module, isOwn, via } = meaning.binding;
  if (isOwn && via === undefined) {
    // A submodule is bound in its parent.
    return answer(code.startsWith(meaning.module === module ? module.replace(/\.[^.]+$/, "") : module));
  }
  // Whoever owns the name, the text must begin with a module.
  return /^\p{Lu}|\./u.test(code) ? "unknown" : "no";
}
