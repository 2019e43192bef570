import { codeOf } from "../julia/expressions.js";
import type { FiledDocstring } from "../julia/package/facts.js";
import { type Answer, allOf, answer, type Binding, type JuliaType, type Signature } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";

/** What Documenter tells its objects apart by, and where one comes from: a line of `@docs`, or `@autodocs`. */
export interface ObjectKey {
  binding: Binding;
  signature: Signature;
  origin: string | FiledDocstring;
}

/** Documenter compares signatures with `===`, which is stricter than `==` where they have type variables. */
export function isSameObject(a: ObjectKey, b: ObjectKey, model: PackageModel): Answer {
  // Two docstrings that one module holds side by side have different keys.
  if (typeof a.origin === "object" && typeof b.origin === "object" && a.origin.module === b.origin.module) {
    return answer(a.origin === b.origin);
  }
  const areEqual = allOf([model.sameBinding(a.binding, b.binding), model.sameSignature(a.signature, b.signature)]);
  const variables = [a, b].flatMap(({ signature }) => signature.forms.flat().flatMap(variablesIn));
  if (areEqual === "no" || variables.length === 0) return areEqual;
  // Julia gives the variable in `Vector{<:Real}` a new name each time that it reads one.
  if (variables.includes("")) return "no";
  const isAlike = JSON.stringify(a.signature.forms) === JSON.stringify(b.signature.forms) && whereOf(a) === whereOf(b);
  return isAlike ? areEqual : "unknown";
}

function variablesIn(type: JuliaType): string[] {
  if (type.kind === "variable") return [type.name, ...variablesIn(type.bound)];
  if (type.kind === "vararg") return variablesIn(type.of);
  if (type.kind === "other") return /where|[<>]:/.test(type.code) ? [type.code] : [];
  return (type.kind === "named" ? type.parameters : type.kind === "union" ? type.members : []).flatMap(variablesIn);
}

/** The words of the `where` clause, since the names of the variables count. */
function whereOf({ origin }: ObjectKey): string {
  const clause =
    typeof origin === "string"
      ? origin.slice(origin.lastIndexOf(")"))
      : (origin.call?.variables.map((items) => codeOf(items)).join() ?? "");
  return clause.replaceAll("where", "").replace(/[\s(){},]/g, "");
}
