import type { AlignedBlock } from "../../core/change.js";
import { longestAscending } from "../ascending.js";

/**
 * Where the rows of a side-by-side view start. Each side is shown whole and in its own order, so a block that
 * the conversion moved, such as a footnote, starts no row; nor does one that is nested in a block of the result.
 */
export function rowStarts(alignment: readonly AlignedBlock[], blockLines: ReadonlySet<number>): AlignedBlock[] {
  const candidates = alignment
    .filter(({ sourceLine, outputLine }) => sourceLine > 1 && outputLine > 1 && blockLines.has(outputLine))
    .toSorted((a, b) => a.outputLine - b.outputLine || a.sourceLine - b.sourceLine)
    .filter((block, index, all) => block.outputLine !== all[index - 1]?.outputLine);
  return [{ sourceLine: 1, outputLine: 1 }, ...longestAscending(candidates, ({ sourceLine }) => sourceLine)];
}
