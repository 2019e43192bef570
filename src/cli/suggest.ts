import { closest, distance } from "fastest-levenshtein";

/** The message for a `name` that is not among the `known` ones of its kind. A far-fetched guess would mislead. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const nearest = closest(name, known);
  const isNear = distance(name, nearest) <= Math.max(name.length, nearest.length) / 2;
  return `unknown ${kind} "${name}"${isNear ? `; did you mean "${nearest}"?` : ""}`;
}
