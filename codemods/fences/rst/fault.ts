import type { TextEdit } from "../../../src/core/edits.js";
import type { RstPage } from "../../rst/page.js";
import type { Fault } from "../rounds.js";
import type { MendingRule } from "./rules.js";

/** Something that Sphinx misreads. */
export type RstFault = Fault<MendingRule>;

export interface RstSettings {
  plainLiterals: boolean;
  isWanted(fault: Pick<RstFault, "rule" | "offset">): boolean;
}

export type Step = (page: RstPage, settings: RstSettings) => RstFault[];

/** Docutils may start a new line at these, which could not be indented. */
export const HIDDEN_BREAK = /[\v\f\u2028\u2029]/;

/** The edit that indents a line by `width`. None for a blank line, or one that has this indent. */
export function setIndent(page: RstPage, line: number, width: number): TextEdit[] {
  if (page.isBlank(line) || page.indentOf(line) === width) return [];
  const start = page.startOf(line);
  return [{ start, end: start + page.line(line).search(/[^ \t\v\f]/), text: " ".repeat(width) }];
}

/** The numbers from `first` to `last`. */
export function lineRange(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

/** Moves lines together, so that the leftmost is indented by `width`. */
export function shiftLines(page: RstPage, lines: readonly number[], width: number): TextEdit[] {
  const filled = lines.filter((line) => !page.isBlank(line));
  const least = filled.reduce((least, line) => Math.min(least, page.indentOf(line)), Infinity);
  return filled.flatMap((line) => setIndent(page, line, width + page.indentOf(line) - least));
}
