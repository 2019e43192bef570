import { lastAtMost } from "../../../src/core/location.js";
import type { TextRange } from "../../../src/markdown/syntax.js";
import type { MarkdownFault } from "./fault.js";
import { isBlank } from "./lines.js";
import type { JuliaPage } from "./page.js";
import { ofType } from "./spans.js";

/** A part of the page that is meant to be read differently after some mends. Its `end` belongs to it. */
export interface Zone extends TextRange {
  mends: MarkdownFault[];
}

/** In order, and apart from one another. */
export function zonesOf(mends: readonly MarkdownFault[], page: JuliaPage): Zone[] {
  const widen = mends.every(({ within }) => within) ? undefined : widener(page);
  const own = mends.map((mend) => ({ ...(mend.within ?? widen?.(extentOf(mend)) ?? extentOf(mend)), mend }));
  const zones: Zone[] = [];
  for (const { start, end, mend } of own.sort((a, b) => a.start - b.start)) {
    const last = zones.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
      last.mends.push(mend);
    } else {
      zones.push({ start, end, mends: [mend] });
    }
  }
  return zones;
}

function extentOf({ offset, edits, reach }: MarkdownFault): TextRange {
  const extent = { start: offset, end: offset };
  for (const { start, end } of reach ? [...edits, reach] : edits) {
    extent.start = Math.min(extent.start, start);
    extent.end = Math.max(extent.end, end);
  }
  return extent;
}

/** Takes in the lines up to the nearest empty ones, and all that a misread fence or formula in them has spoiled. */
function widener({ text, lines, fences, spans }: JuliaPage): (range: TextRange) => TextRange {
  const gaps = lines.filter(isBlank).map(({ end }) => end);
  const formulas = ofType(spans, "math");
  const formulaStarts = formulas.map(({ start }) => start);
  const misread = fences.filter(({ isRead }) => !isRead).map(({ opener }) => opener.line.start);
  const read = fences.filter(({ isRead }) => isRead).map(({ opener }) => opener.line.start);
  const gapFrom = (offset: number) => gaps[lastAtMost(gaps, offset - 1) + 1] ?? text.length;
  return (range) => {
    const start = gaps[lastAtMost(gaps, range.start)] ?? 0;
    const end = gapFrom(Math.max(range.end, formulas[lastAtMost(formulaStarts, range.end)]?.end ?? 0));
    const fence = misread[lastAtMost(misread, end)] ?? -1;
    return { start, end: fence < start ? end : Math.max(end, (read[lastAtMost(read, fence) + 1] ?? text.length) - 1) };
  };
}
