import type { AlignedBlock } from "../../core/change.js";
import { lastAtMost } from "../../core/location.js";

/**
 * Where the rows of a side-by-side view start. Each side is shown whole and in its own order, so a block that
 * the conversion moved, such as a footnote, starts no row; nor does one that is nested in a block of the result.
 */
export function rowStarts(alignment: readonly AlignedBlock[], blockLines: ReadonlySet<number>): AlignedBlock[] {
  const candidates = alignment
    .filter(({ sourceLine, outputLine }) => sourceLine > 1 && outputLine > 1 && blockLines.has(outputLine))
    .toSorted((a, b) => a.outputLine - b.outputLine || a.sourceLine - b.sourceLine)
    .filter((block, index, all) => block.outputLine !== all[index - 1]?.outputLine);
  return [{ sourceLine: 1, outputLine: 1 }, ...longestAscending(candidates)];
}

interface Chain {
  last: AlignedBlock;
  rest: Chain | undefined;
}

/** The most blocks whose source lines ascend. */
function longestAscending(blocks: readonly AlignedBlock[]): AlignedBlock[] {
  // For each length, the chain that ends on the earliest line, and that line.
  const chains: Chain[] = [];
  const ends: number[] = [];
  for (const block of blocks) {
    const index = lastAtMost(ends, block.sourceLine - 1) + 1;
    if (ends[index] === block.sourceLine) continue;
    chains[index] = { last: block, rest: chains[index - 1] };
    ends[index] = block.sourceLine;
  }
  const longest: AlignedBlock[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) longest.push(chain.last);
  return longest.reverse();
}
