import { diffArrays } from "diff";
import { longestAscending } from "./ascending.js";

/** Lines from `start` up to `end`, counted from 0. */
interface LineRange {
  start: number;
  end: number;
}

export interface Replacement {
  before: LineRange;
  after: LineRange;
}

/** The indexes of a line that both texts have. */
type Match = readonly [before: number, after: number];

/** The search for the shortest diff is quadratic. Past this many edits in one stretch, it is all replaced. */
const MAX_EDITS = 600;

/** The stretches in which two lists of lines differ, in order. Quick even if nearly all lines do. */
export function replacements(before: readonly string[], after: readonly string[]): Replacement[] {
  const whole = { before: { start: 0, end: before.length }, after: { start: 0, end: after.length } };
  return gapsBetween(anchors(before, after), whole)
    .map((gap) => trimmed(gap, before, after))
    .flatMap((gap) => gapsBetween(closestMatches(gap, before, after), gap));
}

/** The longest run, in order, of the lines that each text has exactly once. */
function anchors(before: readonly string[], after: readonly string[]): Match[] {
  const inAfter = uniqueLines(after);
  const shared = [...uniqueLines(before)].flatMap(([line, index]): Match[] => {
    const other = inAfter.get(line);
    return other === undefined ? [] : [[index, other]];
  });
  return longestAscending(shared, ([, other]) => other);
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

function gapsBetween(matches: readonly Match[], within: Replacement): Replacement[] {
  const gaps: Replacement[] = [];
  let [beforeStart, afterStart] = [within.before.start, within.after.start];
  for (const [beforeEnd, afterEnd] of [...matches, [within.before.end, within.after.end] as const]) {
    if (beforeStart < beforeEnd || afterStart < afterEnd) {
      gaps.push({ before: { start: beforeStart, end: beforeEnd }, after: { start: afterStart, end: afterEnd } });
    }
    [beforeStart, afterStart] = [beforeEnd + 1, afterEnd + 1];
  }
  return gaps;
}

/** The gap without the equal lines at its two ends. */
function trimmed(gap: Replacement, before: readonly string[], after: readonly string[]): Replacement {
  const [a, b] = [{ ...gap.before }, { ...gap.after }];
  const hasLines = () => a.start < a.end && b.start < b.end;
  while (hasLines() && before[a.start] === after[b.start]) [a.start, b.start] = [a.start + 1, b.start + 1];
  while (hasLines() && before[a.end - 1] === after[b.end - 1]) [a.end, b.end] = [a.end - 1, b.end - 1];
  return { before: a, after: b };
}

function closestMatches(gap: Replacement, before: readonly string[], after: readonly string[]): Match[] {
  // A line that the other side lacks cannot match, and leaving it out keeps the search short.
  const left = sharedLines(before, gap.before, after.slice(gap.after.start, gap.after.end));
  const right = sharedLines(after, gap.after, before.slice(gap.before.start, gap.before.end));
  const parts = diffArrays(left, right, { comparator: (a, b) => before[a] === after[b], maxEditLength: MAX_EDITS });
  const matches: Match[] = [];
  let [leftDone, rightDone] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      matches.push([left[leftDone + step] ?? 0, right[rightDone + step] ?? 0]);
    }
    if (!added) leftDone += count;
    if (!removed) rightDone += count;
  }
  return matches;
}

/** The indexes in `range` of the lines that are among `others`. */
function sharedLines(lines: readonly string[], { start, end }: LineRange, others: readonly string[]): number[] {
  const wanted = new Set(others);
  return lines.slice(start, end).flatMap((line, index) => (wanted.has(line) ? [start + index] : []));
}
