import type { Argument, CallHead } from "../../src/julia/call-head.js";
import { codeOf } from "../../src/julia/expressions.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { readName } from "../../src/julia/targets.js";
import { type Item, wordOf } from "../../src/julia/tree.js";

/** How well a method answers to a signature in the manual. */
export interface Fit {
  /** Whether they take the same number of arguments, in some call. */
  takesCount: boolean;
  /** Greater for more and closer types that both name. */
  types: number;
  /** How many keywords both name. */
  keywords: number;
  /** Greater for more alike names and defaults. It only breaks ties. */
  looks: number;
}

export interface Method {
  call: CallHead;
  /** Where it is written. */
  module: string;
}

/** Nothing if the manual names a type that the method surely does not take. */
export function fitOf(described: CallHead, { call, module }: Method, model: PackageModel): Fit | undefined {
  const [least, most] = countsOf(described);
  const [fewest, utmost] = countsOf(call);
  const fit = {
    takesCount: least <= utmost && fewest <= most,
    types: 0,
    keywords: described.keywords.filter(({ name }) => call.keywords.some((own) => own.name === name)).length,
    looks: 2 * (Number(least === fewest) + Number(most === utmost)),
  };
  for (const [index, wanted] of described.arguments.entries()) {
    const given = call.arguments[index] ?? call.arguments.find(({ isVararg }) => isVararg);
    if (!given) break;
    const closeness = typeCloseness(
      { ...described, arguments: [wanted] },
      { call: { ...call, arguments: [given] }, module },
      model,
    );
    if (closeness === undefined) return undefined;
    fit.types += closeness;
    // Manuals write `read(io, String)` for `read(io, ::Type{String})`.
    const isTypeArgument = /^\p{Lu}/u.test(wanted.name) && headOf(given) === "Type";
    fit.looks += Number(wanted.name === given.name || isTypeArgument);
  }
  return fit;
}

/** Those of `candidates` that fit best. One that takes another number of arguments is not among them. */
export function bestFitting<T>(candidates: readonly T[], fitFor: (candidate: T) => Fit | undefined): T[] {
  const fits = candidates.map((candidate) => ({ candidate, fit: fitFor(candidate) }));
  let best = fits.filter(({ fit }) => fit?.takesCount);
  for (const measure of ["types", "keywords", "looks"] as const) {
    const top = Math.max(...best.map(({ fit }) => fit?.[measure] ?? 0));
    best = best.filter(({ fit }) => fit?.[measure] === top);
  }
  return best.map(({ candidate }) => candidate);
}

function countsOf({ arguments: list }: CallHead): [number, number] {
  const required = list.filter(({ defaultValue, isVararg }) => !defaultValue && !isVararg).length;
  return [required, list.some(({ isVararg }) => isVararg) ? Infinity : list.length];
}

const headOf = ({ type }: Argument) => type && readName(type, 0)?.name;

/** The code of a type with each variable's bound in its place: `Vector{Real}` for `Vector{T} where T <: Real`. */
function withBounds(type: readonly Item[], variables: CallHead["variables"]): string {
  return codeOf(type, (item) => {
    const variable = variables.find(([name]) => item.kind === "name" && wordOf(name) === item.text);
    return variable && (codeOf(variable.slice(2)) || "Any");
  });
}

/** For two calls of one argument: 4 for the same type, down to 0 where either side names none. */
function typeCloseness(described: CallHead, { call, module }: Method, model: PackageModel): number | undefined {
  const [wanted] = described.arguments;
  const [given] = call.arguments;
  if (!wanted?.type || !given?.type) return 0;
  const head = headOf(wanted) ?? "";
  // The manual may name a type that the method's module does not see, or sees under another name.
  const homes = model
    .definitionsNamed(head)
    .flatMap(({ declaration }) => (declaration.kind === "type" ? declaration.module : []));
  const scope = [module, ...homes].find((each) => model.meaning(each, [head]).defined === "yes") ?? module;
  const typeIn = (home: string, argument: Argument, { variables }: Pick<CallHead, "variables">) => {
    const only = { ...argument, isVararg: false, defaultValue: undefined };
    const { forms } = model.signatureOf(home, { arguments: [only], keywords: [], variables, callable: undefined });
    return { isAny: false, forms: forms.slice(0, 1) };
  };
  const [a, b] = [typeIn(scope, wanted, described), typeIn(module, given, call)];
  const relations = [model.isSubsignature(a, b), model.isSubsignature(b, a)];
  // A manual often leaves the `where` out.
  const isSpelledAlike =
    withBounds(wanted.type, described.variables) ===
    withBounds(given.type, described.variables.length > 0 ? call.variables : []);
  if (isSpelledAlike || relations.every((each) => each === "yes")) return 4;
  if (relations.every((each) => each === "no")) return undefined;
  if (head === headOf(given)) return 3;
  if (relations.includes("yes")) return b.forms[0]?.[0]?.kind === "variable" ? 1 : 2;
  // A type of the package is only ever meant by its name.
  return homes.length > 0 && !codeOf(given.type).includes(head) ? -1 : 0;
}
