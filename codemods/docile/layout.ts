import type { TextEdit } from "../../src/core/edits.js";
import { marginOf } from "../../src/julia/string-value.js";
import { spanOf, takesBareDocstrings } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";
import type { Draft } from "./draft.js";
import { indentAt, startsLine, tokenIndex, tokensIn } from "./lines.js";
import { prefixOf } from "./spelling.js";

/** Whether the docstring would document its object without `@doc`. */
export function canBeBare(draft: Draft, context: DocileContext): boolean {
  const { doc } = draft;
  const { call, block, target } = doc;
  if (!draft.isLiteral || prefixOf(draft, context) !== "" || !doc.standsAlone) return false;
  if (call && !call.arrow && (call.hasParentheses || call.object.length > 0)) return false;
  const isField = block.keyword === "type" && ["field", "reference", "global", "constant"].includes(target.kind);
  return (isField || takesBareDocstrings(block)) && (!call || startsLine(context.source, doc));
}

/** The edits around the literal: of `@doc`, the arrow, and the lines up to the object. */
export function layOut(draft: Draft, context: DocileContext): TextEdit[] {
  const { doc } = draft;
  const { source } = context;
  // Most docstrings stay as they are, and finding an indentation needs the file's tokens.
  if (!draft.isModernised && draft.commentLines.length === 0) return draft.headEdits;
  const indent = indentAt(source, doc.start);
  const above = (lines: readonly string[]) => ({ start: indent.start, end: indent.start, text: lines.join("") });
  if (!draft.isModernised) {
    return [above(draft.commentLines.map((line) => `${indent.text}${line}\n`)), ...draft.headEdits];
  }
  const isBare = canBeBare(draft, context);
  const objectIndent = indentAt(source, spanOf(doc.object).start).text;
  const newIndent = doc.standsAlone && startsLine(source, doc) ? objectIndent : indent.text;
  const gap = closeGap(draft, isBare, context);
  return [
    above([...gap.movedLines, ...draft.commentLines.map((line) => `${newIndent}${line}\n`)]),
    ...(newIndent === indent.text
      ? []
      : [{ ...indent, text: newIndent }, ...shiftBody(draft, indent.text, newIndent, context)]),
    ...macroEdits(draft, isBare),
    ...gap.edits,
  ];
}

function macroEdits({ doc: { call, start }, headEdits }: Draft, isBare: boolean): TextEdit[] {
  if (!call) return isBare ? headEdits : [{ start, end: start, text: "@doc " }, ...headEdits];
  const argumentStart = spanOf(call.argument).start;
  if (isBare)
    return [{ start, end: argumentStart, text: "" }, ...headEdits.filter((edit) => edit.start >= argumentStart)];
  return call.qualifier === "Docile" ? [{ start, end: start + "Docile.".length, text: "" }, ...headEdits] : headEdits;
}

/** Drops the arrow, and leaves one line end before the object. The comment lines between the two are to move up. */
function closeGap(
  { doc }: Draft,
  isBare: boolean,
  { source }: DocileContext,
): { edits: TextEdit[]; movedLines: string[] } {
  const object = spanOf(doc.object);
  const arrow = doc.call?.arrow;
  const arrowStart = arrow && source.tokens[tokenIndex(source, arrow.start) - 1]?.end;
  const edits = arrow && arrowStart ? [{ start: arrowStart, end: arrow.end, text: "" }] : [];
  const between = tokensIn(source, { start: doc.end, end: object.start });
  const lineEnds = between.filter(({ kind }) => kind === "newline");
  if (lineEnds.length === 0 && arrow) {
    // After `@doc text`, an operator on the same line would take the text for its operand.
    const isOperator = doc.object[0]?.kind === "operator" && !/[:$]/.test(source.text.charAt(object.start));
    const text = isBare || isOperator ? `\n${indentAt(source, doc.start).text}` : " ";
    edits.push({ start: between.at(-1)?.end ?? arrow.end, end: object.start, text });
  }
  const lines = lineEnds.slice(1).map(({ end }, index) => ({ start: lineEnds[index]?.end ?? end, end, text: "" }));
  const movedLines = lines.map(({ start, end }) => source.text.slice(start, end)).filter((line) => line.trim() !== "");
  return { edits: [...edits, ...lines], movedLines };
}

/** The lines of a `"""` string move with its opening quotes, where that is sure to leave its text as it is. */
function shiftBody(
  { doc: { literal }, passages }: Draft,
  from: string,
  to: string,
  { source }: DocileContext,
): TextEdit[] {
  if (literal?.quote !== '"""' || literal.interpolations.length + passages.length > 0) return [];
  const margin = marginOf(source.text, literal);
  const body = source.text.slice(literal.content.start, literal.content.end);
  const lines = [...body.matchAll(/\n(?!\n)/g)].map(({ index }) => literal.content.start + index + 1);
  const isSafe = margin.startsWith(from) && lines.every((start) => source.text.startsWith(margin, start));
  return isSafe ? lines.map((start) => ({ start, end: start + from.length, text: to })) : [];
}
