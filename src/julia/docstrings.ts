import { lazy } from "../core/lazy.js";
import { type DocCall, readDocCall } from "./doc-call.js";
import { type StringValue, stringValue } from "./string-value.js";
import { type DocTarget, isDefinitionKind, targetOf } from "./targets.js";
import type { Span, StringToken } from "./tokens.js";
import {
  type CodePhrase,
  type Item,
  isGroup,
  type JuliaSource,
  type KeywordBlock,
  type Statement,
  spanOf,
  takesBareDocstrings,
  visitUnfoldedPhrases,
  wordOf,
} from "./tree.js";

/** Why Julia 1.x does not attach a docstring to the object that follows it. */
export type Detachment =
  /** A blank line, a comment line or a semicolon lies between them. */
  | "gap"
  /** A string without `@doc` in `if`, `let`, `for`, `try`, a function, or above an inner constructor. */
  | "block"
  /** A string such as `raw"text"` without `@doc`. */
  | "prefix"
  | "no-object";

/** Its span is the string, or runs from `@doc` to the text or the arrow. */
export interface Docstring extends Span {
  /** `"text"`, `doc"text"`, `@doc text` and `@doc text ->`. */
  form: "bare" | "prefixed" | "macro" | "arrow";
  call: DocCall | undefined;
  /** Absent where the text is computed. Docile's `meta("text")` counts as its string. */
  literal: StringToken | undefined;
  value: StringValue | undefined;
  /** Absent if the docstring is attached. */
  detached: Detachment | undefined;
  /** What it documents, or would if it were attached. */
  object: Item[];
  target: DocTarget;
  block: KeywordBlock;
  /** Whether it begins its statement, with no `@eval`, condition or bracket before it. */
  standsAlone: boolean;
}

const DOCSTRING_PREFIXES = new Set(["", "doc", "md", "raw", "file"]);

const ofSource = new WeakMap<KeywordBlock, Docstring[]>();
const attachedOfSource = new WeakMap<KeywordBlock, Map<number, Docstring>>();

/** The docstrings that Julia attaches, by the offset at which each starts. */
export function attachedDocstrings(source: JuliaSource): ReadonlyMap<number, Docstring> {
  let attached = attachedOfSource.get(source.root);
  if (!attached) {
    attached = new Map(findDocstrings(source).flatMap((each) => (each.detached ? [] : [[each.start, each]])));
    attachedOfSource.set(source.root, attached);
  }
  return attached;
}

/** The docstrings of a file in source order, and the strings that were meant as such but document nothing. */
export function findDocstrings(source: JuliaSource): Docstring[] {
  const known = ofSource.get(source.root);
  if (known) return known;
  const found: Docstring[] = [];
  ofSource.set(source.root, found);
  visitUnfoldedPhrases(source.root, (phrase) => {
    const index = phrase.items.findIndex((item) => item.kind === "macro" && item.text === "@doc");
    const docstring = index < 0 ? bareDocstring(source, phrase) : macroDocstring(source, phrase, index);
    if (docstring) found.push(docstring);
  });
  return found.sort((a, b) => a.start - b.start);
}

function bareDocstring(source: JuliaSource, phrase: CodePhrase): Docstring | undefined {
  const { block, statement, next } = phrase;
  const items = withQualifiedString(source, phrase.items);
  const literal = items[0];
  if (!statement || literal?.kind !== "string" || !DOCSTRING_PREFIXES.has(literal.prefix)) return undefined;
  // As in `"a" * b`, `"a" in b` and `"a"[1]`.
  if (items[1] && (items[1].start === literal.end || !/^[\p{L}_@:(]/u.test(source.text.charAt(items[1].start))))
    return undefined;
  if (/^(?:in|isa)$/.test(wordOf(items[1]) ?? "")) return undefined;
  const isOnSameLine = items.length > 1;
  const object = isOnSameLine ? items.slice(1) : objectIn(next);
  const target = targetIn(source, object, block);
  const detached = whyDetached(literal, block, target, isOnSameLine || next?.follows === "line");
  // A string that is merely a value must not be taken for a lost docstring.
  const isLikely = literal.prefix === "doc" || (literal.prefix !== "" && next?.follows === "line");
  const mayBeMeant = isDefinitionKind(target.kind) || (isLikely && takesBareDocstrings(block));
  if (object.length === 0 || (detached && !mayBeMeant)) return undefined;
  const { start, end } = literal;
  const form = literal.prefix ? "prefixed" : "bare";
  const value = lazy(() => stringValue(source.text, literal));
  return {
    start,
    end,
    form,
    call: undefined,
    literal,
    get value() {
      return value();
    },
    detached,
    object,
    target,
    block,
    standsAlone: true,
  };
}

function whyDetached(
  literal: StringToken,
  block: KeywordBlock,
  target: DocTarget,
  isAdjacent: boolean,
): Detachment | undefined {
  if (literal.prefix) return "prefix";
  if (target.kind === "field") return undefined;
  if (!takesBareDocstrings(block)) return "block";
  return isAdjacent ? undefined : "gap";
}

function macroDocstring(source: JuliaSource, phrase: CodePhrase, index: number): Docstring | undefined {
  const { items, block, statement, next } = phrase;
  const call = readDocCall(items, index);
  if (!call) return undefined;
  const literal = literalOf(withQualifiedString(source, call.argument));
  const isComplete = call.object.length > 0 || call.arrow !== undefined || call.hasParentheses;
  const object = isComplete ? call.object : objectIn(next);
  const detached = object.length === 0 ? "no-object" : isComplete || next?.follows === "line" ? undefined : "gap";
  // `@doc f` on its own looks documentation up.
  if (detached && !literal && !call.arrow) return undefined;
  const value = lazy(() => literal && stringValue(source.text, literal));
  return {
    start: call.macro.start,
    end: call.arrow?.end ?? spanOf(call.argument).end,
    form: call.arrow ? "arrow" : "macro",
    call,
    literal,
    get value() {
      return value();
    },
    detached,
    object,
    target: targetOf(source, object),
    block,
    standsAlone: statement?.start === call.macro.start,
  };
}

/** The modules that have, or had, the macros of `doc"text"`, `md"text"` and `raw"text"`. */
const STRING_QUALIFIER = /^(?:(?:Base\.|Compat\.)?Markdown|(?:Base\.)?Docs|Base|Docile)\.$/;

/** `items`, with a leading `Markdown.doc"text"` as one string that starts at its module. */
function withQualifiedString({ text }: JuliaSource, items: Item[]): Item[] {
  let at = 0;
  while (items[at]?.kind === "name" && wordOf(items[at + 1]) === ".") at += 2;
  const [first, string] = [items[0], items[at]];
  if (at === 0 || !first || string?.kind !== "string" || !string.prefix) return items;
  if (!STRING_QUALIFIER.test(text.slice(first.start, string.start))) return items;
  return [{ ...string, start: first.start, text: text.slice(first.start, string.end) }, ...items.slice(at + 1)];
}

function literalOf([first, second, ...rest]: readonly Item[]): StringToken | undefined {
  if (first?.kind === "string") return second || first.prefix === "file" ? undefined : first;
  if (wordOf(first) !== "meta" || !isGroup(second, "(") || rest.length > 0) return undefined;
  const [text, after] = second.items;
  return text?.kind === "string" && (!after || after.kind === "comma" || after.kind === "semicolon") ? text : undefined;
}

function objectIn(statement: Statement | undefined): Item[] {
  const isClause = /^(?:else|elseif|catch|finally)$/.test(wordOf(statement?.items[0]) ?? "");
  return !statement || isClause ? [] : statement.items;
}

function targetIn(source: JuliaSource, object: readonly Item[], block: KeywordBlock): DocTarget {
  const target = targetOf(source, object);
  const isField = block.keyword === "type" && ["reference", "global", "constant"].includes(target.kind);
  return isField ? { ...target, kind: "field" } : target;
}
