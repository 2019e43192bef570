import type { TextEdit } from "../../src/core/edits.js";
import { lastAtMost } from "../../src/core/location.js";
import type { Span, Token } from "../../src/julia/tokens.js";
import type { JuliaSource } from "../../src/julia/tree.js";

/** The index of the first token that starts at or after `offset`. */
export function tokenIndex({ tokens }: JuliaSource, offset: number): number {
  let low = 0;
  let high = tokens.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.start ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function tokensIn(source: JuliaSource, { start, end }: Span): Token[] {
  return source.tokens.slice(tokenIndex(source, start), tokenIndex(source, end));
}

const lineStarts = new WeakMap<JuliaSource, number[]>();

/** The spaces before the first token of the line of code at `offset`. A string does not end such a line. */
export function indentAt(source: JuliaSource, offset: number): Span & { text: string } {
  const starts = lineStarts.get(source) ?? source.tokens.filter(({ kind }) => kind === "newline").map(({ end }) => end);
  lineStarts.set(source, starts);
  const start = starts[lastAtMost(starts, offset)] ?? 0;
  const end = source.tokens[tokenIndex(source, start)]?.start ?? offset;
  return { start, end, text: source.text.slice(start, end) };
}

export function startsLine(source: JuliaSource, { start }: Span): boolean {
  return (source.tokens[tokenIndex(source, start) - 1]?.kind ?? "newline") === "newline";
}

/** Whether nothing but a comment follows on the line. */
export function endsLine(source: JuliaSource, { end }: Span): boolean {
  let next = tokenIndex(source, end);
  while (source.tokens[next]?.kind === "comment") next++;
  return (source.tokens[next]?.kind ?? "newline") === "newline";
}

/** Removes a statement with its semicolon, and with its line if that is left empty. Comments within it stay. */
export function removal(source: JuliaSource, statement: Span): TextEdit {
  const { tokens, text } = source;
  let next = tokenIndex(source, statement.end);
  if (tokens[next]?.kind === "semicolon") next++;
  const after = tokens[next];
  const end = after?.start ?? text.length;
  const endsThere = !after || after.kind === "newline";
  const indent = indentAt(source, statement.start);
  const comments = tokensIn(source, statement).filter(({ kind }) => kind === "comment");
  const kept = comments.map((comment) => `${indent.text}${comment.text}\n`).join("");
  if (endsThere && startsLine(source, statement)) return { start: indent.start, end: after?.end ?? end, text: kept };
  return { start: statement.start, end, text: kept && kept.trimStart() + indent.text };
}

export function commentLine(text: string): string {
  return `# ${text}`.trimEnd();
}
