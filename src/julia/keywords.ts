import type { Token } from "./tokens.js";
import { type BlockKeyword, type Item, touches, wordOf } from "./tree.js";

export const BLOCK_KEYWORDS = new Map<string, BlockKeyword>([
  ["module", "module"],
  ["baremodule", "module"],
  ["begin", "begin"],
  ["quote", "quote"],
  ["if", "if"],
  ["let", "let"],
  ["for", "for"],
  ["while", "while"],
  ["try", "try"],
  ["do", "do"],
  ["function", "function"],
  ["macro", "macro"],
]);
const TYPE_MODIFIERS = new Map([
  ["mutable", "struct"],
  ["abstract", "type"],
  ["primitive", "type"],
]);
const INFIX_WORDS = new Set(["in", "isa", "where"]);
const POSTFIX_OPERATORS = new Set(["'", "..."]);
export const CLAUSE_WORDS: ReadonlySet<string> = new Set(["else", "elseif", "catch", "finally"]);
export const IMPORT_WORDS: ReadonlySet<string> = new Set(["import", "importall", "using", "export", "public"]);

/** Where a word stands, as far as that decides whether it is a keyword. */
export interface WordPosition {
  /** What precedes it in its statement or brackets. */
  before: readonly Item[];
  inBrackets: boolean;
  inIndex: boolean;
  inGenerator: boolean;
}

/** As in `:end` and `node.module`. */
export function isQuotedWord(word: Token, before: readonly Item[]): boolean {
  const previous = before.at(-1);
  return touches(previous, word) && (wordOf(previous) === ":" || wordOf(previous) === ".");
}

/** The block that `word` opens, and how many words its keyword has. */
export function blockOpenedBy(
  word: Token,
  next: Token | undefined,
  where: WordPosition,
): { keyword: BlockKeyword; words: number } | undefined {
  if (isQuotedWord(word, where.before)) return undefined;
  if (next && TYPE_MODIFIERS.get(word.text) === next.text) return { keyword: "type", words: 2 };
  if (opensType(word, next, where.before)) return { keyword: "type", words: 1 };
  const keyword = BLOCK_KEYWORDS.get(word.text);
  if (keyword === "begin" && where.inIndex) return undefined;
  if (keyword === "if" && where.inGenerator) return undefined;
  if (keyword === "for" && where.inBrackets && endsInValue(where.before)) return undefined;
  return keyword && { keyword, words: 1 };
}

/** `struct` was an ordinary name once, and `type` and `immutable` are so now. */
function opensType(word: Token, next: Token | undefined, before: readonly Item[]): boolean {
  if (!next || (word.text !== "struct" && word.text !== "type" && word.text !== "immutable")) return false;
  if (next.text === "$") return true;
  if (word.text === "struct" && (next.text === "(" || next.kind === "macro" || next.kind === "string")) return true;
  const previous = before.at(-1);
  if (word.text === "struct" && next.kind === "newline") return !previous || previous.kind === "macro";
  if (next.kind !== "name" || INFIX_WORDS.has(next.text) || BLOCK_KEYWORDS.has(next.text)) return false;
  if (next.text === "end" || CLAUSE_WORDS.has(next.text)) return false;
  if (word.text === "struct" || !previous || wordOf(previous) === "->") return true;
  if (word.text === "immutable" && previous.kind === "macro") return true;
  return previous.kind !== "operator" && /^[\p{Lu}_]/u.test(next.text);
}

/** An operator is a value if it is quoted, as in `:>=`, or stands alone, as in `[+ for i = 1:3]`. */
function endsInValue(items: readonly Item[]): boolean {
  const [last, before] = [items.at(-1), items.at(-2)];
  if (last?.kind !== "operator") return isValue(last);
  return isValue(last) || !before || (wordOf(before) === ":" && touches(before, last));
}

function isValue(item: Item | undefined): boolean {
  if (item?.kind === "operator") return POSTFIX_OPERATORS.has(item.text);
  return item !== undefined && item.kind !== "comma" && item.kind !== "semicolon" && item.kind !== "macro";
}

/** Whether a statement that has `items` so far goes on after a line end. */
export function isUnfinished(items: readonly Item[]): boolean {
  const last = items.at(-1);
  if (last?.kind === "comma") return true;
  const word = wordOf(last) ?? "";
  if (IMPORT_WORDS.has(wordOf(items[0]) ?? "")) return word === ":" || (items.length === 1 && word !== "public");
  if (word === "->") return true;
  const isInfix = last?.kind === "operator" ? !POSTFIX_OPERATORS.has(word) : INFIX_WORDS.has(word);
  // An operator without a left operand is itself a value, as in `const times = *`.
  if (!isInfix || !(isValue(items.at(-2)) || (word === "=" && items.length > 1))) return false;
  // So is a documented one: `Base.+`, and `@doc "text" +`.
  if (word.startsWith(".") && touches(items.at(-2), last) && items.length === 2) return false;
  return !(items.length === 3 && wordOf(items[0]) === "@doc" && word !== "*");
}
