import { type Item, isGroup, touches, wordOf } from "./tree.js";

const INFIX_WORDS = new Set(["in", "isa", "where"]);

/** Where the expression at `start` ends, among others that only spaces part: a macro's arguments, or `if a b end`. */
export function endOfExpression(items: readonly Item[], start: number): number {
  let end = start + 1;
  for (let item = items[end]; item; item = items[++end]) {
    const previous = items[end - 1];
    if (item.kind === "comma" || item.kind === "semicolon") break;
    if (touches(previous, item) || awaitsOperand(previous) || INFIX_WORDS.has(wordOf(item) ?? "")) continue;
    if (item.kind !== "operator" || touches(item, items[end + 1])) break;
  }
  return Math.min(end, items.length);
}

function awaitsOperand(item: Item | undefined): boolean {
  const word = wordOf(item) ?? "";
  return item?.kind === "operator" ? word !== "'" && word !== "..." : INFIX_WORDS.has(word);
}

/** The arguments that follow a macro's name, with brackets or without. */
export function macroArguments(name: Item | undefined, rest: readonly Item[]): Item[][] {
  const [first] = rest;
  if (isGroup(first, "(") && touches(name, first)) return splitAt(first.items, ",").filter(({ length }) => length > 0);
  const found: Item[][] = [];
  for (let start = 0, end = 0; start < rest.length; start = end) {
    end = endOfExpression(rest, start);
    while (rest[end]?.kind === "comma") end = endOfExpression(rest, end + 1);
    found.push(rest.slice(start, end));
  }
  return found;
}

/** The parts between each `word`, outside brackets. */
export function splitAt(items: readonly Item[], word: string): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (wordOf(item) === word) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}

export function indexOfWord(items: readonly Item[], word: string): number {
  return items.findIndex((item) => wordOf(item) === word);
}

/** `a + b` for `((a + b))`. A tuple keeps its brackets. */
export function unbracketed(items: readonly Item[]): readonly Item[] {
  const [only] = items;
  if (items.length !== 1 || !isGroup(only, "(") || only.items.length === 0) return items;
  return only.items.some(({ kind }) => kind === "comma" || kind === "semicolon") ? items : unbracketed(only.items);
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** Code on one line, without comments. `spell` may give another text for an item. */
export function codeOf(
  items: readonly Item[],
  spell?: (item: Item, previous: Item | undefined) => string | undefined,
): string {
  return items
    .map((item, index) => {
      const previous = items[index - 1];
      const inner = item.kind === "group" && item.bracket + codeOf(item.items, spell) + CLOSERS[item.bracket];
      const text = spell?.(item, previous) ?? (inner || wordOf(item) || "begin end");
      return !previous || touches(previous, item) ? text : ` ${text}`;
    })
    .join("");
}
