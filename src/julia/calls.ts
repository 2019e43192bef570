import { stringValue } from "./string-value.js";
import type { Span } from "./tokens.js";
import {
  type Group,
  type Item,
  isGroup,
  type JuliaSource,
  phrasesOf,
  spanOf,
  splitAtCommas,
  touches,
  wordOf,
} from "./tree.js";

export interface CallArgument extends Span {
  /** Absent for a positional argument and for a splat. */
  keyword?: string;
  /** In `f(; pages)` the keyword is its own value. */
  value: Item[];
  followsSemicolon: boolean;
  isSplat: boolean;
}

/** From the start of `Documenter.HTML(...)` to its closing bracket. */
export interface Call extends Span {
  /** The last part of the function's name. */
  name: string;
  group: Group;
  arguments: CallArgument[];
}

/** Every call of a named function, in the order of the text. */
export function findCalls(source: JuliaSource): Call[] {
  const headers = phrasesOf(source.root).flatMap(({ items }) =>
    items.flatMap((item) => (item.kind === "block" && item.keyword === "if" ? [item.header] : [])),
  );
  return [...phrasesOf(source.root).map(({ items }) => items), ...headers]
    .flatMap((items) => items.flatMap((_, index) => callEndingAt(items, index) ?? []))
    .sort((a, b) => a.start - b.start);
}

/** The call that `items` are, if they are nothing else. */
export function callOf(items: readonly Item[]): Call | undefined {
  const call = callEndingAt(items, items.length - 1);
  return call?.start === items[0]?.start ? call : undefined;
}

export function keywordOf(call: Call, keyword: string): CallArgument | undefined {
  return call.arguments.findLast((argument) => argument.keyword === keyword);
}

function callEndingAt(items: readonly Item[], index: number): Call | undefined {
  // A constructor may have parameters, as in `Dict{Symbol,Any}(...)`.
  let first = isGroup(items[index - 1], "{") ? index - 2 : index - 1;
  const [callee, group] = [items[first], items[index]];
  if (!isGroup(group, "(") || callee?.kind !== "name" || !touches(items[index - 1], group)) return undefined;
  while (wordOf(items[first - 1]) === "." && items[first - 2]?.kind === "name") first -= 2;
  const semicolon = group.items.find(({ kind }) => kind === "semicolon")?.start ?? Infinity;
  const parts = splitAtCommas(group.items).map((part) => readArgument(part, semicolon));
  return { name: callee.text, start: (items[first] ?? callee).start, end: group.end, group, arguments: parts };
}

function readArgument(items: Item[], semicolon: number): CallArgument {
  const span = spanOf(items);
  const [first, second] = items;
  const plain = { ...span, value: items, followsSemicolon: span.start > semicolon, isSplat: false };
  if (first?.kind === "name" && wordOf(second) === "=") return { ...plain, keyword: first.text, value: items.slice(2) };
  if (first?.kind === "name" && !second && plain.followsSemicolon) return { ...plain, keyword: first.text };
  return wordOf(items.at(-1)) === "..." ? { ...plain, value: items.slice(0, -1), isSplat: true } : plain;
}

/** The right side of each statement `name = ...` or `const name = ...`. */
export function valuesAssignedTo(source: JuliaSource, name: string): Item[][] {
  return phrasesOf(source.root).flatMap(({ items, statement }) => {
    const [target, operator, ...value] = /^(?:const|global|local)$/.test(wordOf(items[0]) ?? "")
      ? items.slice(1)
      : items;
    return statement && wordOf(target) === name && wordOf(operator) === "=" ? [value] : [];
  });
}

/** `items`, or if they name a variable that is assigned only once, what it is given. */
export function followVariable(source: JuliaSource, items: readonly Item[]): readonly Item[] {
  const seen = new Set<string>();
  let value = items;
  for (let [only] = value; value.length === 1 && only?.kind === "name" && !seen.has(only.text); [only] = value) {
    seen.add(only.text);
    const [assigned, ...others] = valuesAssignedTo(source, only.text);
    if (!assigned || others.length > 0) break;
    value = assigned;
  }
  return value;
}

/** The text of a plain or `raw` string that interpolates nothing. */
export function stringOf(source: JuliaSource, items: readonly Item[]): string | undefined {
  const [only] = items;
  if (items.length !== 1 || only?.kind !== "string" || only.interpolations.length > 0) return undefined;
  return only.prefix === "" || only.prefix === "raw" ? stringValue(source.text, only).text : undefined;
}

/** `html` in `:html`. */
export function symbolOf([colon, name, ...rest]: readonly Item[]): string | undefined {
  return wordOf(colon) === ":" && name?.kind === "name" && rest.length === 0 ? name.text : undefined;
}

/** The elements of `[a, b]` or `Symbol[a, b]`. */
export function elementsOf(items: readonly Item[]): Item[][] | undefined {
  const list = items.at(-1);
  const isList = isGroup(list, "[") && (items.length === 1 || (items.length === 2 && touches(items[0], list)));
  return isList ? splitAtCommas(list.items) : undefined;
}

/** `[a, b]` or `Any[a, b]` as a call, whose elements can be edited as arguments are. Its name is the type. */
export function listOf(items: readonly Item[]): Call | undefined {
  const [group, elements] = [items.at(-1), elementsOf(items)];
  if (!elements || group?.kind !== "group") return undefined;
  const all = elements.map((value) => readArgument(value, Infinity));
  return { ...spanOf(items), name: wordOf(items[0]) ?? "", group, arguments: all };
}
