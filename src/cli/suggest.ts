import { closest } from "fastest-levenshtein";

/** The message for a `name` that is not among the `known` ones of its kind. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  return `unknown ${kind} "${name}"; did you mean "${closest(name, known)}"?`;
}
