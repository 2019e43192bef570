import { formatPatch, type StructuredPatchHunk as Hunk, OMIT_HEADERS, structuredPatch } from "diff";
import { cutsOf } from "./cuts.js";

const CONTEXT = 3;
// The search for the shortest diff is quadratic in the number of added and removed lines. A text with more of them
// is compared piece by piece, and in a piece with more, all lines are replaced.
const MOST_EDITS = { text: 300, piece: 1000 };

/** The hunks of a unified diff. As in git, only LF ends a line, and a CR is part of it. */
export function hunksOf(before: string, after: string): Hunk[] {
  return shortest(before, after, MOST_EDITS.text) ?? byPieces(linesOf(before), linesOf(after));
}

function shortest(before: string, after: string, maxEditLength: number): Hunk[] | undefined {
  return structuredPatch("", "", before, after, "", "", { context: CONTEXT, maxEditLength })?.hunks;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function byPieces(before: string[], after: string[]): Hunk[] {
  const all: Hunk[] = [];
  let [oldDone, newDone] = [0, 0];
  for (const [oldEnd, newEnd] of [...cutsOf(before, after), [before.length, after.length] as const]) {
    const [old, fresh] = [before.slice(oldDone, oldEnd), after.slice(newDone, newEnd)];
    for (const hunk of shortest(old.join(""), fresh.join(""), MOST_EDITS.piece) ?? [replacement(old, fresh)]) {
      all.push({ ...hunk, oldStart: hunk.oldStart + oldDone, newStart: hunk.newStart + newDone });
    }
    [oldDone, newDone] = [oldEnd, newEnd];
  }
  return all;
}

/** An equal last line stays, because git takes a hunk without context at its end for the end of the file. */
function replacement(before: string[], after: string[]): Hunk {
  const context = before.at(-1) === after.at(-1) ? before.slice(-1) : [];
  const changed = (lines: string[]) => lines.slice(0, lines.length - context.length);
  const marked = (mark: string, lines: string[]) =>
    lines.flatMap((line) =>
      line.endsWith("\n") ? mark + line.slice(0, -1) : [mark + line, "\\ No newline at end of file"],
    );
  const lines = [...marked("-", changed(before)), ...marked("+", changed(after)), ...marked(" ", context)];
  return { oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length, lines };
}

/** The hunks as text, and how many characters of the old text stay. */
export function hunks(before: string, after: string): { text: string; kept: number } {
  const found = hunksOf(before, after);
  const removed = found.flatMap(({ lines }) => lines.filter((line) => line.startsWith("-")));
  const patch = { oldFileName: "", newFileName: "", oldHeader: "", newHeader: "", hunks: found };
  return {
    // Git leaves out a count of 1.
    text: formatPatch(patch, OMIT_HEADERS).replace(/(?<=^|\n)@@ [^\n]*/g, (header) => header.replaceAll(",1 ", " ")),
    // The mark is as long as the line's end.
    kept: Math.max(
      0,
      removed.reduce((size, line) => size - line.length, before.length),
    ),
  };
}
