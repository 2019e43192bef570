import { readName, targetOf } from "../../src/julia/targets.js";
import { type Item, isGroup, splitAtCommas, textOf, wordOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";

/** Why Julia would stop at a docstring above some code, or might. */
export interface Refusal {
  /** False for a macro that we do not know. */
  isCertain: boolean;
  advice: string;
}

const words = (text: string) => new Set(text.split(" ").map((name) => `@${name}`));
/** They give back the one definition that they are given, or mark it with `@__doc__`. */
const PASSING_MACROS = words(
  "inline noinline generated propagate_inbounds pure nospecializeinfer assume_effects constprop kwdef enum __doc__ fastmath views polly compat with_kw with_kw_noshow",
);
const REFUSING_MACROS = words("eval deprecate deprecate_binding irrational inbounds assert time show test testset");

const ABOVE_DEFINITION =
  "put the text above a definition, or write it after this code, above the name that it documents";

/** Nothing if Julia takes a docstring above `object`. */
export function refusalOf(object: readonly Item[], context: DocileContext): Refusal | undefined {
  const [first, second] = object;
  const macro = readName(object, 0);
  if (macro?.name.startsWith("@") && macro.length < object.length) return macroRefusal(macro, object, context);
  if (first?.kind === "block" && first.keyword === "begin" && !second) {
    const [only, ...others] = first.statements;
    if (only && others.length === 0) return refusalOf(only.items, context);
  }
  if (isDocumentable(object, context)) return undefined;
  const start = textOf(context.source, object).split(/[\s(]/, 1)[0]?.slice(0, 40);
  return { isCertain: true, advice: `Julia cannot document \`${start} ...\`: ${ABOVE_DEFINITION}` };
}

function macroRefusal(
  { name, length }: { name: string; length: number },
  object: readonly Item[],
  context: DocileContext,
): Refusal | undefined {
  const rest = object.slice(length);
  if (REFUSING_MACROS.has(name) && !context.pkg.definesMacro(name)) {
    return { isCertain: true, advice: `Julia cannot document a call of \`${name}\`: ${ABOVE_DEFINITION}` };
  }
  if (PASSING_MACROS.has(name)) return rest[0]?.kind === "macro" ? refusalOf(rest, context) : undefined;
  if (context.pkg.marksDocstring(name)) return undefined;
  const advice = `Julia stops here unless \`${name}\` gives a single definition, or marks one with \`Base.@__doc__\``;
  return { isCertain: false, advice };
}

function isDocumentable(object: readonly Item[], { source }: DocileContext): boolean {
  const [first] = object;
  const { kind } = targetOf(source, object);
  // A tuple documents each member, and `respellObject` sees to Docile's own lists.
  if (object.length === 1 && first?.kind === "group") return true;
  if (kind === "other") return wordOf(first) === "$" || isNameList(object);
  // In a signature each argument is a name or a type, so `include("a.jl")` is none.
  const [name, list] = [readName(object, 0), object.at(-1)];
  const isCall = kind === "reference" && isGroup(list, "(") && name?.length === object.length - 1;
  const isValue = ([item]: Item[]) => item?.kind === "string" || item?.kind === "number" || wordOf(item) === ":";
  return !isCall || !splitAtCommas(list.items).some(isValue);
}

function isNameList(object: readonly Item[]): boolean {
  const parts = splitAtCommas(object);
  return parts.length > 1 && parts.every((part) => readName(part, 0)?.length === part.length);
}
