import { longestAscending } from "./ascending.js";

const SHORTEST_PIECE = 30;

/** How many lines of each text come before a cut. */
type Cut = readonly [before: number, after: number];

/** Places to cut two texts into pieces that can be compared apart: after a line that each text has exactly once. */
export function cutsOf(before: readonly string[], after: readonly string[]): Cut[] {
  const inAfter = uniqueLines(after);
  const shared = [...uniqueLines(before)].flatMap(([line, index]): Cut[] => {
    const other = inAfter.get(line);
    return other === undefined ? [] : [[index + 1, other + 1]];
  });
  const cuts: Cut[] = [];
  for (const cut of longestAscending(shared, ([, other]) => other)) {
    if (cut[0] - (cuts.at(-1)?.[0] ?? 0) >= SHORTEST_PIECE) cuts.push(cut);
  }
  return cuts;
}

function uniqueLines(lines: readonly string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  const repeated = new Set<string>();
  for (const [index, line] of lines.entries()) {
    if (indexes.has(line)) repeated.add(line);
    else indexes.set(line, index);
  }
  for (const line of repeated) indexes.delete(line);
  return indexes;
}
