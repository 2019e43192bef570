import type { TextEdit } from "../../src/core/edits.js";
import { stringValue } from "../../src/julia/string-value.js";
import type { Span, StringToken } from "../../src/julia/tokens.js";
import {
  type CodePhrase,
  type Item,
  isGroup,
  type JuliaSource,
  phrasesOf,
  takesBareDocstrings,
  visitUnfoldedPhrases,
  wordOf,
} from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";
import { commentLine, endsLine, indentAt, startsLine, tokenIndex, tokensIn } from "./lines.js";

/** A bracket may be followed by further brackets, spaces and comments before its string. */
const TRACE_OF_ASIDE = /@comment|\[[\s(]*(?:#|(?:doc|md)?")/;

/** Turns `@comment "text"` and `["text"]` into comments. `objects` is where documented code starts. */
export function commentAsides(context: DocileContext, objects: ReadonlySet<number>): TextEdit[] {
  const { source } = context;
  if (!TRACE_OF_ASIDE.test(source.text)) return [];
  const phrases: CodePhrase[] = source.text.includes("@comment") ? phrasesOf(source.root) : [];
  if (phrases.length === 0) visitUnfoldedPhrases(source.root, (phrase) => phrases.push(phrase));
  return phrases.flatMap((phrase) => {
    const { statement, items } = phrase;
    const macro = items.find((item) => wordOf(item) === "@comment" && !context.pkg.definesMacro("@comment"));
    const literal = macro ? onlyString(items.slice(1)) : bracketedText(phrase, context);
    if (!statement || !literal || objects.has(statement.start) || !isAloneOnItsLines(source, statement)) {
      const hasText = items.some((item) => onlyString([item]));
      if (macro && hasText) context.report("doc-left-alone", macro, "`@comment` is gone: make this a `#` comment");
      return [];
    }
    if (!context.report("doc-aside", statement, "text that documents no object becomes a comment")) return [];
    const { start, end } = statement;
    const lines = proseOf(literal, source.text).split("\n").map(commentLine);
    // A comment beside the aside gets a line of its own.
    const next = source.tokens[tokenIndex(source, end)];
    const hasRemark = next?.kind === "comment";
    const text = [...lines, ...(hasRemark ? [""] : [])].join(`\n${indentAt(source, start).text}`);
    return [{ start, end: next?.start ?? source.text.length, text }];
  });
}

function isAloneOnItsLines(source: JuliaSource, statement: Span): boolean {
  const hasComment = tokensIn(source, statement).some(({ kind }) => kind === "comment");
  return startsLine(source, statement) && endsLine(source, statement) && !hasComment;
}

function onlyString([first, second]: readonly Item[]): StringToken | undefined {
  if (second) return undefined;
  return isGroup(first, "(") ? onlyString(first.items) : first?.kind === "string" ? first : undefined;
}

function bracketedText(
  { items: [first, second], block, next }: CodePhrase,
  { pkg }: DocileContext,
): StringToken | undefined {
  const literal = isGroup(first, "[") && !second && takesBareDocstrings(block) ? onlyString(first.items) : undefined;
  if (!literal || !["", "doc", "md"].includes(literal.prefix)) return undefined;
  // The last statement of a block or a file is its value.
  const isUnused = next !== undefined || block.keyword === "module";
  return isUnused || (block.keyword === "file" && pkg.loadsDocile) ? literal : undefined;
}

function proseOf(literal: StringToken, source: string): string {
  const { text, offsets } = stringValue(source, literal, "0.6");
  const asWritten = (_: string, index: number) => source.slice(offsets[index], offsets[index + 1]);
  return text.replace(/[^\P{Cc}\n\t]/gu, asWritten).trimEnd();
}
