import { infixIndex, readCallHead } from "../julia/call-head.js";
import { ifSound } from "../julia/errors.js";
import { endOfExpression, unbracketed } from "../julia/expressions.js";
import { isUnfinished } from "../julia/keywords.js";
import {
  type Answer,
  allOf,
  type Binding,
  type FiledDocstring,
  type Meaning,
  type Signature,
} from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import { partsOf } from "../julia/package/resolver.js";
import { ANY_SIGNATURE } from "../julia/package/signatures.js";
import { scanExpression, scanJulia } from "../julia/scan.js";
import { readName } from "../julia/targets.js";
import { type Item, isGroup, touches, wordOf } from "../julia/tree.js";

/** A line of a `@docs` block, or the target of an `@ref`. */
export interface DocsReference {
  /** Why Documenter is sure to reject it. */
  fault?: "syntax" | "not-a-name" | "undefined" | "undefined-type";
  /** The name that is not defined. */
  missing?: string | undefined;
  /** Absent for a keyword, and where we cannot tell what is meant. */
  meaning?: Meaning;
  signature: Signature;
  isKeyword: boolean;
}

export interface FoundDocs {
  /** Whether anything is shown. */
  answer: Answer;
  fault?: "no-docstring" | "no-signature";
  shown: FiledDocstring[];
  /** These may be shown too. */
  possible: FiledDocstring[];
}

/** The keys of `Base.Docs.keywords`. */
const KEYWORDS = new Set([
  ...`abstract as atomic baremodule begin break catch ccall const continue do else elseif end export finally for function
    global help if import julia Julia let local macro module mutable new outer public quote return struct try using where
    while __init__ __module__ __source__ @var_str var"name" Union{} . .= ... = -> :: ; ? ?: $ @ # #= =# && || ( ) () [ ] []
    { } {} '' " """`.split(/\s+/),
  ...["abstract type", "mutable struct", "primitive type"],
]);

/** The expressions of a `@docs` block, each with the index of its first line. */
export function docsLines(block: string): { text: string; line: number }[] {
  const lines = block.split("\n");
  const found: { text: string; line: number }[] = [];
  for (let line = 0; line < lines.length; line++) {
    const own = lines[line]?.trim() ?? "";
    if (own === "" || own.startsWith("#")) continue;
    // An expression goes on while a bracket is open, and after `where`, a comma or an operator.
    const ends = KEYWORDS.has(own)
      ? []
      : Array.from({ length: Math.min(30, lines.length - line) }, (_, more) => line + more);
    const codeTo = (end: number) => lines.slice(line, end + 1).join("\n");
    const end = ends.find((each) => isWhole(codeTo(each))) ?? line;
    const items = KEYWORDS.has(own) ? undefined : scanExpression(codeTo(end))?.items;
    found.push({ text: items ? codeTo(end).slice(items[0]?.start, items.at(-1)?.end) : own, line });
    line = end;
  }
  return found;
}

function isWhole(code: string): boolean {
  const items = scanExpression(code)?.items;
  // A whole name may end in an operator, as `Base.:+` does.
  return items !== undefined && (!isUnfinished(items) || readName(items, 0)?.length === items.length);
}

/** Reads `text` in the module `scope`, as `DocSystem.binding` and `DocSystem.signature` do. */
export function readReference(model: PackageModel, scope: string, text: string): DocsReference {
  const unclear = { signature: ANY_SIGNATURE, isKeyword: KEYWORDS.has(text.trim()) };
  if (unclear.isKeyword) return unclear;
  const statements = ifSound(() => scanJulia(text, "").root.statements);
  if (!statements) return { ...unclear, fault: "syntax" };
  const items = unbracketed(statements[0]?.items ?? []);
  const [first] = items;
  if (statements.length !== 1 || !first || wordOf(first) === ":") return unclear;
  if (first.kind === "string" && first.prefix && first.prefix !== "var")
    return named(model, scope, [`@${first.prefix}_str`], ANY_SIGNATURE);
  if (items.length === 1 && (first.kind === "number" || (first.kind === "string" && !first.prefix)))
    return { ...unclear, fault: "not-a-name" };
  const name = readName(items, 0);
  if (!name?.name) return unclear;
  const parts = [...partsOf(name.qualifier), name.name];
  // `@Base.time` is `Base.@time`.
  if (parts.length > 1 && parts[0]?.startsWith("@"))
    parts.splice(0, parts.length, ...partsOf(name.qualifier.slice(1)), `@${name.name}`);
  const rest = items.slice(name.length);
  if (rest.length === 0 || (rest.length === 1 && isGroup(rest[0], "{")))
    return named(model, scope, parts, ANY_SIGNATURE);
  if (parts.at(-1)?.startsWith("@") && !touches(items[name.length - 1], rest[0])) return unclear;
  if (isBroken(items)) return { ...unclear, fault: "syntax" };
  const call = readCallHead(items);
  if (!call || !isGroup(rest[isGroup(rest[0], "{") ? 1 : 0], "(") || wordOf(rest[1]) === "::" || call.callable) {
    const operator = call && wordOf(items[infixIndex(items)]);
    return operator && items.length === 3 && operator !== "="
      ? named(model, scope, [operator], model.signatureOf(scope, call))
      : unclear;
  }
  return named(model, scope, parts, model.signatureOf(scope, call));
}

/** Two expressions side by side, as in `f g` or `f (x)`. */
function isBroken(items: readonly Item[]): boolean {
  const next = items[endOfExpression(items, 0)];
  return (
    items[0]?.kind === "name" &&
    (next?.kind === "name" || next?.kind === "group") &&
    !KEYWORDS.has(wordOf(items[0]) ?? "")
  );
}

function named(model: PackageModel, scope: string, parts: string[], signature: Signature): DocsReference {
  const meaning = model.meaning(scope, parts);
  const found = { meaning, signature, isKeyword: false };
  if (meaning.defined === "no") return { ...found, fault: "undefined", missing: meaning.binding.name };
  return signature.undefinedName ? { ...found, fault: "undefined-type", missing: signature.undefinedName } : found;
}

/**
 * The docstrings that a `@docs` line shows, as `DocSystem.getdocs` finds them: those with an equal signature, else those
 * with a wider one, else the same for what the name is an alias of. `modules` are those of `makedocs`; none means all.
 */
export function findDocs(model: PackageModel, reference: DocsReference, modules: readonly string[]): FoundDocs {
  const { meaning, signature, isKeyword, fault } = reference;
  if (!meaning || fault) return { answer: isKeyword ? "yes" : fault ? "no" : "unknown", shown: [], possible: [] };
  const alias = model.aliasOf(meaning.binding);
  const bindings: Binding[] = typeof alias === "object" ? [meaning.binding, alias] : [meaning.binding];
  const possible = new Set<FiledDocstring>();
  let hasOthers = false;
  let mayHide = false;
  for (const binding of bindings) {
    const candidates = model
      .docstringsNamed(binding.name)
      .filter(
        (filed) =>
          (modules.length === 0 || modules.includes(filed.module)) &&
          model.sameBinding(filed.binding, binding) !== "no",
      );
    hasOthers ||= candidates.length > 0;
    for (const fits of [model.sameSignature.bind(model), model.isSubsignature.bind(model)]) {
      const answers = candidates.map((filed) =>
        allOf([
          model.sameBinding(filed.binding, binding),
          fits(signature, filed.signature),
          filed.isCertain ? "yes" : "unknown",
        ]),
      );
      const sure = candidates.filter((_, index) => answers[index] === "yes");
      // A step counts only if those before it found nothing.
      const shown = sure.filter((filed) => [...possible].every((earlier) => earlier === filed));
      for (const [index, filed] of candidates.entries()) if (answers[index] !== "no") possible.add(filed);
      if (sure.length > 0)
        return { answer: "yes", shown, possible: [...possible].filter((filed) => !shown.includes(filed)) };
    }
    mayHide ||= model.mayHideDocstring(binding, modules);
  }
  if (possible.size > 0 || mayHide || alias === "unknown")
    return { answer: "unknown", shown: [], possible: [...possible] };
  return { answer: "no", fault: hasOthers ? "no-signature" : "no-docstring", shown: [], possible: [] };
}
