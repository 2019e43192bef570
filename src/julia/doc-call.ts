import { readName } from "./targets.js";
import type { Span, Token } from "./tokens.js";
import { type Item, isGroup, spanOf, splitAtCommas, touches, wordOf } from "./tree.js";

/** A call of `@doc`, in any of its spellings. */
export interface DocCall {
  /** From the module, if there is one, to the `*` or `+`, if there is one. */
  macro: Span;
  /** `Docile` in `Docile.@doc`. */
  qualifier: string;
  /** Docile's `@doc*` and `@doc+`, which document the function rather than the method. */
  isGeneric: boolean;
  /** `@doc("text", f)`. */
  hasParentheses: boolean;
  /** The expression that gives the text. */
  argument: Item[];
  /** Docile's `{:key => value}` between the text and the arrow. */
  metadata: Item[];
  arrow: Token | undefined;
  /** Empty unless the object is in the same statement. */
  object: Item[];
}

/** The call whose `@doc` is `items[index]`, if it has an argument. */
export function readDocCall(items: readonly Item[], index: number): DocCall | undefined {
  let first = index;
  while (wordOf(items[first - 1]) === "." && items[first - 2]?.kind === "name") first -= 2;
  const qualifier = readName(items, first)?.qualifier ?? "";
  const next = items[index + 1];
  const isGeneric = wordOf(next) === "*" || wordOf(next) === "+";
  const start = index + (isGeneric ? 2 : 1);
  const macro = spanOf(items.slice(first, start));
  if (isGroup(next, "(") && touches(items[index], next)) {
    const [argument, object = []] = splitAtCommas(next.items);
    return (
      argument && {
        macro,
        qualifier,
        isGeneric,
        hasParentheses: true,
        argument,
        metadata: [],
        arrow: undefined,
        object,
      }
    );
  }
  const end = endOfArgument(items, start);
  if (end === start) return undefined;
  const hasMetadata =
    (isGroup(items[end], "{") || isGroup(items[end], "[") || wordOf(items[end]) === "Dict") &&
    wordOf(items[endOfArgument(items, end)]) === "->";
  const arrowIndex = hasMetadata ? endOfArgument(items, end) : end;
  const after = items[arrowIndex];
  const arrow = after?.kind === "operator" && after.text === "->" ? after : undefined;
  const objectStart = arrowIndex + (arrow ? 1 : 0);
  const isCutShort = items[objectStart]?.kind === "comma" || items[objectStart]?.kind === "semicolon";
  return {
    macro,
    qualifier,
    isGeneric,
    hasParentheses: false,
    argument: items.slice(start, end),
    metadata: items.slice(end, arrowIndex),
    arrow,
    object: isCutShort ? [] : items.slice(objectStart),
  };
}

/** Spaces part a macro's arguments, unless they stand on both sides of an operator. */
function endOfArgument(items: readonly Item[], start: number): number {
  let end = start;
  for (let item = items[end]; item; item = items[++end]) {
    if (wordOf(item) === "->" || item.kind === "comma" || item.kind === "semicolon") break;
    const previous = items[end - 1];
    if (end === start || touches(previous, item) || previous?.kind === "operator") continue;
    const operand = items[end + 1];
    if (item.kind !== "operator" || !operand || touches(item, operand)) break;
  }
  return end;
}
