import { readCallHead } from "../../src/julia/call-head.js";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { codeOf } from "../../src/julia/expressions.js";
import { isIdentifier } from "../../src/julia/names.js";
import type { Declaration, JuliaType, Signature } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { scanExpression } from "../../src/julia/scan.js";
import { spanOf } from "../../src/julia/tree.js";
import type { Method } from "./fit.js";
import { docstringsAt, methodAt } from "./match.js";
import type { Subject } from "./subjects.js";

/** Where a docstring goes. */
export interface Placement {
  declaration: Declaration;
  /** What Julia files it under. Nothing for a type, or a function as a whole. */
  method: Method | undefined;
  /** If present, the docstring is not above the declaration but below it, and documents this call. */
  call?: string;
}

/** The place for a text that fits all of `candidates` equally well. */
export function placeAmong(
  candidates: readonly Declaration[],
  subject: Subject,
  model: PackageModel,
): Placement | undefined {
  const above = (declaration: Declaration) => ({ declaration, method: methodAt(declaration, subject) });
  const signatureOf = (method: Method | undefined) => model.signatureOf(method?.module ?? "Main", method?.call);
  const places = candidates.map(above);
  const signatures = places.map(({ method }) => signatureOf(method));
  const widest = places.filter((_, index) =>
    signatures.every((other) => model.isSubsignature(other, signatures[index] ?? other) === "yes"),
  );
  if (widest.length === 0 && differInOwnTypes(signatures)) {
    // `mean(d)` is not about the first distribution that has a mean.
    const shared = sharedCall(places);
    const signature = signatureOf(shared?.method);
    const same = subject.methods.find((method) => model.sameSignature(signatureOf(method), signature) === "yes");
    if (shared) return same ? above(same.declaration) : shared;
  }
  const choice = widest.length > 0 ? widest : places;
  // Among equals the first is taken: packages define the usual case first.
  return (
    choice.find(({ method }) => docstringsAt(method, subject, model).length > 0) ??
    choice.find(({ declaration }) => canTakeDocstring(declaration)) ??
    choice[0]
  );
}

function differInOwnTypes(signatures: readonly Signature[]): boolean {
  if (signatures.some(({ isAny }) => isAny)) return false;
  return new Set(signatures.map(({ forms }) => [...new Set(forms.flat().flatMap(ownTypesIn))].join())).size > 1;
}

function ownTypesIn(type: JuliaType): string[] {
  if (type.kind === "named")
    return [...(type.binding.isOwn ? [type.binding.name] : []), ...type.parameters.flatMap(ownTypesIn)];
  if (type.kind === "union") return type.members.flatMap(ownTypesIn);
  return type.kind === "variable" ? ownTypesIn(type.bound) : type.kind === "vararg" ? ownTypesIn(type.of) : [];
}

/** A call with only the types that all methods have. It follows a definition, so that Julia knows the name by then. */
function sharedCall(places: readonly Placement[]): Placement | undefined {
  const first = places.find(({ declaration }) => declaration.takesDocstring && endOfLine(declaration) !== undefined);
  if (!first?.method) return undefined;
  const { declaration, method } = first;
  const variables = method.call.variables.map((items) => codeOf(items.slice(0, 1)));
  const list = method.call.arguments.map(({ name, type, isVararg }, index) => {
    const code = codeOf(type ?? []);
    const isShared = places.every((each) => codeOf(each.method?.call.arguments[index]?.type ?? []) === code);
    const isKept = code !== "" && isShared && !code.split(/[^\p{L}\p{N}_]+/u).some((word) => variables.includes(word));
    return (isKept ? `${name}::${code}` : name || "::Any") + (isVararg ? "..." : "");
  });
  const { qualifier, name } = declaration;
  const callee = qualifier ? `${qualifier}.${isIdentifier(name) ? name : `:(${name})`}` : name;
  const call = `${callee}(${list.join(", ")})`;
  const head = readCallHead(scanExpression(call)?.items ?? []);
  return head && { declaration, method: { call: head, module: method.module }, call };
}

/** The end of a definition's last line, if nothing but a comment follows it there. */
export function endOfLine({ source: { text }, items }: Declaration): number | undefined {
  const { end } = spanOf(items);
  const rest = text.slice(end, (text.indexOf("\n", end) + 1 || text.length + 1) - 1);
  return /^\s*(?:#(?!=).*)?$/.test(rest) ? end + rest.length : undefined;
}

export function canTakeDocstring({ source: { text }, start, takesDocstring }: Declaration): boolean {
  return takesDocstring && text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "";
}

/** Whether a string stands above it, even one that Julia does not attach. */
export function hasStringAbove({ source, start }: Declaration): boolean {
  return findDocstrings(source).some(({ object }) => object[0]?.start === start);
}
