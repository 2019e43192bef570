import { formatPatch, type StructuredPatchHunk as Hunk, OMIT_HEADERS, structuredPatch } from "diff";
import { cutsOf } from "./cuts.js";

const CONTEXT = 3;
// The search for the shortest diff is quadratic in the number of added and removed lines. A text with more of them
// is compared piece by piece, and in a piece with more, all lines are replaced.
const MOST_EDITS = { text: 150, piece: 1000 };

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
      append(all, { ...hunk, oldStart: hunk.oldStart + oldDone, newStart: hunk.newStart + newDone }, before);
    }
    [oldDone, newDone] = [oldEnd, newEnd];
  }
  return all.map((hunk) => withContext(hunk, before));
}

function replacement(before: string[], after: string[]): Hunk {
  const lines = [...marked("-", before), ...marked("+", after)];
  return { oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length, lines };
}

/** Hunks on the two sides of a cut become one if their context might touch. */
function append(all: Hunk[], hunk: Hunk, before: readonly string[]): void {
  const last = all.at(-1);
  const gap = last ? before.slice(last.oldStart + last.oldLines - 1, hunk.oldStart - 1) : [];
  if (!last || gap.length > 2 * CONTEXT) {
    all.push(hunk);
    return;
  }
  for (const line of [...marked(" ", gap), ...hunk.lines]) last.lines.push(line);
  last.oldLines += gap.length + hunk.oldLines;
  last.newLines += gap.length + hunk.newLines;
}

/** Adds the context that a cut took away. Without it, git and patch take a hunk's end for the end of the file. */
function withContext({ oldStart, oldLines, newStart, newLines, lines }: Hunk, before: readonly string[]): Hunk {
  const isChange = (line: string) => !line.startsWith(" ");
  const [start, end] = [oldStart - 1, oldStart - 1 + oldLines];
  const lead = before.slice(Math.max(0, start - CONTEXT + lines.findIndex(isChange)), start);
  const trail = before.slice(end, end + CONTEXT - (lines.length - 1 - lines.findLastIndex(isChange)));
  const added = lead.length + trail.length;
  return {
    oldStart: oldStart - lead.length,
    oldLines: oldLines + added,
    newStart: newStart - lead.length,
    newLines: newLines + added,
    lines: [...marked(" ", lead), ...lines, ...marked(" ", trail)],
  };
}

function marked(mark: string, lines: readonly string[]): string[] {
  return lines.flatMap((line) =>
    line.endsWith("\n") ? mark + line.slice(0, -1) : [mark + line, "\\ No newline at end of file"],
  );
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
