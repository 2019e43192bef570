import { indexOfWord } from "../expressions.js";
import type { Category, Declaration } from "./facts.js";

export const CATEGORIES: Readonly<Record<Declaration["kind"], Category | undefined>> = {
  module: "module",
  type: "type",
  macro: "macro",
  function: "function",
  method: "function",
  // These may hold a type or a function.
  constant: undefined,
  global: undefined,
};
/** Matches the start of `1.5`, `"text"`, `:symbol`, `[1, 2]` and `true`, which are neither types nor functions. */
const PLAIN_VALUE = /^(?:-?\d|["':[]|true\b|false\b|nothing\b|(?:Dict|Ref|Set)(?:\{.*\})?\()/;

/** Methods of a capitalised name are probably constructors. */
export const methodCategory = (name: string) =>
  name.startsWith("@") ? "macro" : /^\p{Lu}/u.test(name) ? undefined : "function";

export function holdsPlainValue({ items, source }: Declaration): boolean {
  const equals = indexOfWord(items, "=");
  const start = items[equals + 1]?.start ?? 0;
  return equals < 0 || PLAIN_VALUE.test(source.text.slice(start, start + 80));
}
