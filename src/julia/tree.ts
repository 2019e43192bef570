import type { SourceText } from "./errors.js";
import type { Span, Token } from "./tokens.js";

export interface JuliaSource extends SourceText {
  /** With comments and line ends, which the tree leaves out. */
  tokens: Token[];
  root: KeywordBlock;
}

export type Item = Token | Group | KeywordBlock;

/** A pair of brackets and what they hold. */
export interface Group extends Span {
  kind: "group";
  bracket: string;
  items: Item[];
  /** Arguments that hold no docstring, and are scanned only if `items` is read. */
  isFolded?: boolean;
}

export type BlockKeyword =
  "file" | "module" | "begin" | "quote" | "if" | "let" | "for" | "while" | "try" | "do" | "function" | "macro" | "type";

/** From a keyword to its `end`. Every spelling of a type or a module has the one `keyword`. */
export interface KeywordBlock extends Span {
  kind: "block";
  keyword: BlockKeyword;
  /** The rest of the keyword's line: a name, a signature or a condition. */
  header: Item[];
  /** `else`, `catch` and their like each begin a statement. */
  statements: Statement[];
  parent: KeywordBlock | undefined;
  /** A function body that holds no docstring, and is scanned only if `statements` is read. */
  isFolded?: boolean;
}

export interface Statement extends Span {
  items: Item[];
  /** What parts it from the one before: a line end, a blank or comment line too, or a semicolon. */
  follows: "line" | "gap" | "semicolon";
}

/** The text of a token. A group or a block has none. */
export function wordOf(item: Item | undefined): string | undefined {
  return item && "text" in item ? item.text : undefined;
}

export function isGroup(item: Item | undefined, bracket: string): item is Group {
  return item?.kind === "group" && item.bracket === bracket;
}

export function touches(left: Span | undefined, right: Span | undefined): boolean {
  return left !== undefined && left.end === right?.start;
}

export function spanOf(items: readonly Span[]): Span {
  return { start: items[0]?.start ?? 0, end: items.at(-1)?.end ?? 0 };
}

export function textOf(source: SourceText, items: readonly Span[]): string {
  const { start, end } = spanOf(items);
  return source.text.slice(start, end);
}

export function splitAtCommas(items: readonly Item[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (item.kind === "comma" || item.kind === "semicolon") parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts.filter((part) => part.length > 0);
}

/** A statement, or the inside of a pair of brackets. */
export interface CodePhrase {
  items: Item[];
  block: KeywordBlock;
  /** Absent inside brackets. */
  statement: Statement | undefined;
  next: Statement | undefined;
}

/** Every phrase below `block`, each before those that it holds. */
export function phrasesOf(block: KeywordBlock): CodePhrase[] {
  const phrases: CodePhrase[] = [];
  addPhrases(block, (phrase) => phrases.push(phrase), true);
  return phrases;
}

/** The same, but for what is folded. */
export function visitUnfoldedPhrases(block: KeywordBlock, visit: (phrase: CodePhrase) => void): void {
  addPhrases(block, visit, false);
}

function addPhrases(block: KeywordBlock, add: (phrase: CodePhrase) => void, unfolds: boolean): void {
  addInnerPhrases(block.header, block, add, unfolds);
  if (block.isFolded && !unfolds) return;
  for (const [index, statement] of block.statements.entries()) {
    add({ items: statement.items, block, statement, next: block.statements[index + 1] });
    addInnerPhrases(statement.items, block, add, unfolds);
  }
}

function addInnerPhrases(
  items: readonly Item[],
  block: KeywordBlock,
  add: (phrase: CodePhrase) => void,
  unfolds: boolean,
): void {
  for (const item of items) {
    if (item.kind === "block") addPhrases(item, add, unfolds);
    if (item.kind !== "group" || (item.isFolded && !unfolds)) continue;
    add({ items: item.items, block, statement: undefined, next: undefined });
    addInnerPhrases(item.items, block, add, unfolds);
  }
}

/** The names of the modules that `block` is or lies in, outermost first. */
export function modulesOf(block: KeywordBlock | undefined): string[] {
  if (!block) return [];
  const outer = modulesOf(block.parent);
  return block.keyword === "module" ? [...outer, wordOf(block.header[0]) ?? ""] : outer;
}

/** Whether a bare string that stands directly in `block` documents what follows it. */
export function takesBareDocstrings({ keyword }: KeywordBlock): boolean {
  return keyword === "file" || keyword === "module" || keyword === "begin" || keyword === "quote";
}
