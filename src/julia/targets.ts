import type { SourceText } from "./errors.js";
import { type Item, isGroup, type KeywordBlock, textOf, touches, wordOf } from "./tree.js";

/** "function" is `function f end`; any other function definition is a "method". */
export type DefinitionKind = "function" | "method" | "macro" | "type" | "constant" | "global" | "module";

/** What a statement defines or names. */
export interface DocTarget {
  /** A "reference" names what is defined elsewhere: `f`, `Base.f`, `f(::Int)`, `:(@m)`. */
  kind: DefinitionKind | "field" | "reference" | "macro-call" | "other";
  /** Without its module, and with `@` for a macro. Empty where there is none, or it is computed. */
  name: string;
  /** `Base` in `Base.show`. */
  qualifier: string;
  /** A method's name and arguments as they are written. */
  signature?: string;
}

export interface DottedName {
  name: string;
  qualifier: string;
  /** How many items it takes up. */
  length: number;
}

const OTHER: DocTarget = { kind: "other", name: "", qualifier: "" };
const DECLARATIONS = new Map<string, DefinitionKind>([
  ["const", "constant"],
  ["global", "global"],
  ["abstract", "type"],
  ["typealias", "type"],
  ["bitstype", "type"],
]);
const STATEMENT_WORDS = /^(?:using|import|importall|export|return|local|else|elseif|catch|finally|break|continue)$/;

export function isDefinitionKind(kind: DocTarget["kind"]): kind is DefinitionKind {
  return kind !== "field" && kind !== "reference" && kind !== "macro-call" && kind !== "other";
}

export function targetOf(source: SourceText, items: readonly Item[]): DocTarget {
  // Macros such as `@inline` and `Base.@kwdef` pass on what they are given.
  let start = 0;
  let macro: DottedName | undefined;
  for (let name = readName(items, 0); name?.name.startsWith("@"); name = readName(items, start)) {
    macro = name;
    start += name.length;
  }
  const rest = items.slice(start);
  if (!macro) return plainTarget(source, rest);
  if (macro.name === "@enum") return named("type", isGroup(rest[0], "(") ? rest[0].items : rest);
  const target = plainTarget(source, rest);
  return isDefinitionKind(target.kind) ? target : { kind: "macro-call", name: macro.name, qualifier: macro.qualifier };
}

function plainTarget(source: SourceText, items: readonly Item[]): DocTarget {
  const [first, second] = items;
  if (first?.kind === "block") return blockTarget(source, first);
  const word = wordOf(first) ?? "";
  if (STATEMENT_WORDS.test(word)) return OTHER;
  const declared = second && (second.kind !== "operator" || !/^[=.:]/.test(second.text)) && DECLARATIONS.get(word);
  if (declared === "global" && second?.kind === "block") return blockTarget(source, second);
  if (declared === "global" && isGroup(items[2], "(")) return assignmentTarget(source, items.slice(1));
  if (declared) {
    const skipped = word === "bitstype" || DECLARATIONS.has(wordOf(second) ?? "") ? 2 : 1;
    return named(wordOf(second) === "const" ? "constant" : declared, items.slice(skipped));
  }
  if (word === ":" && items.length === 2)
    return named("reference", isGroup(second, "(") ? second.items : items.slice(1));
  return assignmentTarget(source, items);
}

function blockTarget(source: SourceText, { keyword, header }: KeywordBlock): DocTarget {
  if (keyword === "module" || keyword === "type") return named(keyword, header);
  if (keyword === "macro") return { ...OTHER, kind: "macro", name: `@${readName(header, 0)?.name ?? ""}` };
  if (keyword !== "function") return OTHER;
  return readName(header, 0)?.length === header.length ? named("function", header) : method(source, header);
}

function assignmentTarget(source: SourceText, items: readonly Item[]): DocTarget {
  const equals = items.findIndex((item) => wordOf(item) === "=");
  const left = equals < 0 ? items : items.slice(0, equals);
  const name = readName(left, 0);
  if (!name) return OTHER;
  const after = left.slice(name.length + (isGroup(left[name.length], "{") ? 1 : 0));
  const isCall = isGroup(after[0], "(");
  const isWhole = (next: Item | undefined) => !next || wordOf(next) === "::" || wordOf(next) === "where";
  if (equals < 0) return isWhole(after[isCall ? 1 : 0]) ? named("reference", left) : OTHER;
  if (isCall && isWhole(after[1])) return method(source, left);
  const infix = left.find((item, index) => index > 0 && item.kind === "operator" && !/^(?:::|\.|\$)$/.test(item.text));
  if (infix) return { kind: "method", name: wordOf(infix) ?? "", qualifier: "", signature: textOf(source, left) };
  return !name.qualifier && (isWhole(after[0]) || after[0]?.kind === "comma") ? named("global", left) : OTHER;
}

function method(source: SourceText, header: readonly Item[]): DocTarget {
  const { name, qualifier } = readName(header, 0) ?? OTHER;
  return { kind: "method", name, qualifier, signature: textOf(source, header) };
}

function named(kind: DocTarget["kind"], items: readonly Item[]): DocTarget {
  const { name, qualifier } = readName(items, 0) ?? OTHER;
  return { kind, name, qualifier };
}

/** A dotted name such as `f`, `Base.@time`, `Base.:+`, `Base.(:+)`, `(==)` or `$f`. */
export function readName(items: readonly Item[], start: number): DottedName | undefined {
  const parts: string[] = [];
  let at = start;
  for (;;) {
    if (parts.length > 0 && wordOf(items[at]) === ":") at++;
    const isComputed = wordOf(items[at]) === "$" && touches(items[at], items[at + 1]);
    const part = isComputed ? "" : simpleName(items[at]);
    if (part === undefined) return undefined;
    parts.push(part);
    at += isComputed ? 2 : 1;
    const next = wordOf(items[at]) ?? "";
    if (!next.startsWith(".") || next.startsWith("..") || !touches(items[at - 1], items[at])) break;
    at++;
    if (next === ".") continue;
    // The old `Base.+` is scanned as a name and a dotted operator.
    parts.push(next.slice(1));
    break;
  }
  return { name: parts.at(-1) ?? "", qualifier: parts.slice(0, -1).join("."), length: at - start };
}

function simpleName(item: Item | undefined): string | undefined {
  if (item?.kind === "name" || item?.kind === "operator" || item?.kind === "macro") return item.text;
  if (item?.kind === "string" && item.prefix === "var") return item.text.slice(4, -1);
  if (!isGroup(item, "(")) return undefined;
  const inner = item.items.length === 2 && wordOf(item.items[0]) === ":" ? item.items.slice(1) : item.items;
  // Anything longer is a callable object, as in `(p::Polynomial)(x)`.
  return inner.length === 1 ? simpleName(inner[0]) : "";
}
