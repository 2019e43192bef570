import type { TextEdit } from "../../../src/core/edits.js";
import type { MarkdownRule } from "../rules.js";

/** Something that Julia misreads. Without edits it is a warning. */
export interface Finding {
  rule: MarkdownRule;
  offset: number;
  message: string;
  edits: TextEdit[];
}

/** Stands for each character of an interpolation in a docstring, whose value cannot be known. */
export const UNKNOWN = "\uFFFC";

const QUOTED_LENGTH = 60;

/** The value of an interpolation that opens a line may be a bullet, a fence or any other block. */
export function mayHoldBlocks(line: string): boolean {
  return line.trimStart().startsWith(UNKNOWN);
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** The least edit that turns `before`, which stands at `offset`, into `after`. None if they are the same. */
export function change(offset: number, before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [{ start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) }];
}

/** A piece of the user's text for a message: quoted, short and on one line. */
export function quoted(source: string): string {
  const text = source
    .slice(0, QUOTED_LENGTH)
    .replace(/\s+/g, " ")
    .replace(/\uFFFC+/g, "$(...)");
  return `"${text}${source.length > QUOTED_LENGTH ? "..." : ""}"`;
}
