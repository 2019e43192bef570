import { lastAtMost } from "./location.js";

/** Replaces the characters from `start` up to `end`. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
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

/** Applies edits that do not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new RangeError(`edits overlap at offset ${edit.start}`);
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The text with LF line ends and no byte-order mark. */
export function toLf(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/**
 * Applies edits that were worked out on `toLf(original)` to `original` itself, so that rules need not know of
 * CRLF. Line ends outside the edits stay; new ones follow the line that they are put in.
 */
export function applyLfEdits(original: string, edits: readonly TextEdit[]): string {
  const bom = original.startsWith("\uFEFF") ? 1 : 0;
  const ends = [...original.matchAll(/\r\n?|\n/g)];
  const lfOffsets: number[] = [];
  const shifts: number[] = [];
  let shift = bom;
  for (const end of ends) {
    lfOffsets.push(end.index - shift);
    shift += end[0].length - 1;
    shifts.push(shift);
  }
  const endsBefore = (offset: number) => lastAtMost(lfOffsets, offset - 1) + 1;
  const inOriginal = (offset: number) => offset + (shifts[endsBefore(offset) - 1] ?? bom);
  const mapped = edits.map(({ start, end, text }) => {
    const lineEnd = (ends[endsBefore(start)] ?? ends.at(-1))?.[0] ?? "\n";
    return { start: inOriginal(start), end: inOriginal(end), text: text.replaceAll("\n", lineEnd) };
  });
  return applyEdits(original, mapped);
}
