import { docsArguments } from "../../src/documenter/docs-line.js";
import type { Declaration, FiledDocstring } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import type { ManualEntry } from "./entries.js";
import { bestFitting, fitOf, type Method } from "./fit.js";
import { callsOf, describesType, type Subject } from "./subjects.js";

const KIND_ORDER: readonly Declaration["kind"][] = ["module", "type", "function", "constant", "macro", "global"];

const namesTypes = (entry: ManualEntry) => callsOf(entry).some((call) => call.arguments.some(({ type }) => type));

/**
 * The definitions that each entry of one subject describes. There are several where its signature fits methods equally
 * well, and none where it fits none.
 */
export function describedByEach(
  entries: readonly ManualEntry[],
  subject: Subject,
  model: PackageModel,
  isOnlyEntry = entries.length === 1,
): Map<ManualEntry, Declaration[]> {
  const described = new Map(entries.map((entry) => [entry, describedDefinitions(entry, subject, isOnlyEntry, model)]));
  const named = new Set(
    [...described].flatMap(([entry, found]) => (namesTypes(entry) && found.length === 1 ? found : [])),
  );
  const free = subject.methods.filter(({ declaration }) => !named.has(declaration));
  const generic = subject.declarations.filter(({ kind }) => kind === "function");
  // Beside `f(s::String)`, the entry `f(x)` is about another method, or else about the function as a whole.
  for (const [entry, found] of described) {
    if (namesTypes(entry) || !found.every((each) => each.kind === "method" && named.has(each))) continue;
    const others = [bestMethods(entry, free, model), generic].find(({ length }) => length > 0);
    if (others) described.set(entry, others);
  }
  return described;
}

function bestMethods(entry: ManualEntry, methods: Subject["methods"], model: PackageModel): Declaration[] {
  const fitting = callsOf(entry).flatMap((call) => bestFitting(methods, (method) => fitOf(call, method, model)));
  return [...new Set(fitting.map(({ declaration }) => declaration))];
}

function describedDefinitions(
  entry: ManualEntry,
  subject: Subject,
  isOnlyEntry: boolean,
  model: PackageModel,
): Declaration[] {
  const { declarations, methods } = subject;
  const kind = KIND_ORDER.find((each) => declarations.some((declaration) => declaration.kind === each));
  const whole = declarations.filter((declaration) => declaration.kind === kind);
  const calls = callsOf(entry);
  const isAboutWhole =
    calls.length === 0 || describesType(entry) || (kind === "function" && isOnlyEntry && !namesTypes(entry));
  if (whole.length > 0 && isAboutWhole) return whole;
  if (calls.length === 0) return declarations;
  const fitting = bestMethods(entry, methods, model);
  if (fitting.length > 0) return fitting;
  if (whole.length > 0) return whole;
  // A manual is often loose about arguments. That leaves no doubt if the function is the package's and has one method.
  const [only, ...others] = methods;
  const isCertain =
    only && others.length === 0 && subject.binding.isOwn && calls.every((call) => fitOf(call, only, model));
  return isCertain ? [only.declaration] : [];
}

/** The method that a definition is, for the docsystem. Nothing for a type, though it has constructors. */
export function methodAt(declaration: Declaration, { methods }: Subject): Method | undefined {
  return declaration.kind === "type" ? undefined : methods.find((method) => method.declaration === declaration);
}

/** The docstrings that Julia files under `method`, or else under the subject as a whole. */
export function docstringsAt(method: Method | undefined, subject: Subject, model: PackageModel): FiledDocstring[] {
  const signature = model.signatureOf(method?.module ?? "Main", method?.call);
  return subject.docstrings.filter((filed) => model.sameSignature(filed.signature, signature) === "yes");
}

/**
 * The `@docs` line for the docstring of `method`, or of the subject as a whole. `isAlone` says that the subject has no
 * other docstring to tell it from. Another package's function always has.
 */
export function docsLineOf(
  subject: Subject,
  method: Method | undefined,
  isAlone: boolean,
  model: PackageModel,
): string {
  const needsSignature = method && !(isAlone && subject.binding.isOwn);
  return subject.reference + (needsSignature ? docsArguments(model, subject.binding, method.call, method.module) : "");
}

/** The `@docs` lines that show just these docstrings of a subject. */
export function docsLinesOf(subject: Subject, wanted: readonly FiledDocstring[], model: PackageModel): string[] {
  // The bare name shows every method, unless the subject has a docstring of its own.
  const isAll = wanted.length === subject.docstrings.length && wanted.every(({ call }) => call);
  return [...new Set(wanted.map(({ call, module }) => docsLineOf(subject, call && { call, module }, isAll, model)))];
}
