import { FileError } from "../../core/errors.js";
import { LIMITS } from "../../core/limits.js";
import type { Location } from "../../core/location.js";
import type { SourceLine } from "../extension.js";
import { locationIn } from "../lines.js";
import type { Block, Line, LineBlock } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { withLazyLines } from "./slips.js";

export const LINE_MARKER = /^\|(?: +|$)/;

export interface IndentedLine {
  line: Line;
  /** An empty line has none, and stays with the line above it. */
  indent: number | undefined;
}

export function readLineBlock(cursor: Cursor, first: SourceLine): Block[] {
  const lines = cursor.repeat((line): IndentedLine | undefined => {
    const marker = LINE_MARKER.exec(line.text)?.[0];
    if (marker === undefined) return undefined;
    const parts = withLazyLines(cursor, cursor.takeAfterMarker(line, marker.length, { untilBlank: true })).filter(
      ({ text }) => text !== "",
    );
    return {
      line: { type: "line", at: locationIn(line), children: cursor.parser.parseInlineLines(parts) },
      indent: marker === "|" ? undefined : marker.length - 2,
    };
  });
  cursor.expectBlankLine("the line block");
  return [nestLines(lines, locationIn(first))];
}

/** Makes each run of lines that are indented more than their neighbours a block of its own. */
export function nestLines(lines: readonly IndentedLine[], at: Location): LineBlock {
  let previous = 0;
  const measured = lines.map(({ line, indent }) => {
    previous = indent ?? previous;
    return { line, indent: previous };
  });
  return nest(measured, at, 0);
}

function nest(lines: readonly { line: Line; indent: number }[], at: Location, depth: number): LineBlock {
  if (depth > LIMITS.nestingDepth) {
    throw new FileError("limit-exceeded", at, `lines are nested more than ${LIMITS.nestingDepth} levels deep`);
  }
  const least = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  const children: LineBlock["children"] = [];
  let runStart = 0;
  const endRun = (end: number) => {
    const first = lines[runStart];
    if (first && runStart < end) children.push(nest(lines.slice(runStart, end), first.line.at, depth + 1));
    runStart = end + 1;
  };
  for (const [index, { line, indent }] of lines.entries()) {
    if (indent > least) continue;
    endRun(index);
    children.push(line);
  }
  endRun(lines.length);
  return { type: "line_block", at, children };
}
