import type { Point, Position } from "unist";
import { FileError } from "../../core/errors.js";
import { lastAtMost, lineStarts, locator } from "../../core/location.js";

/** A node with its position takes some 300 bytes, and `fences` holds two trees. */
const MOST_NODES = 500_000;
/** Lines are gathered before they make nodes, so their number is looked at first. */
const MOST_LINES = 1_000_000;

/** What all the excerpts of one text share. */
export class Reading {
  private starts: number[] | undefined;
  /** The index of the line that was last asked for. The next node is mostly on it too. */
  private line = 0;
  private nodes = 0;

  constructor(
    readonly text: string,
    private readonly file: string,
    readonly positions: boolean,
    /** Whether blanks may stand between the text of a link and its address, as they may before Julia 1.12.2. */
    readonly allowsGapInLinks: boolean,
  ) {
    if (!positions || text.length < MOST_LINES) return;
    this.starts = lineStarts(text);
    const excess = this.starts[MOST_LINES] ?? text.length;
    if (excess < text.length) this.refuse(excess, `this Markdown has more than ${MOST_LINES} lines; split it`);
  }

  /** To be asked once for each node. */
  position(start: number, end: number): Position {
    if (++this.nodes > MOST_NODES) {
      this.refuse(start, `this Markdown has more than ${MOST_NODES} blocks, cells and pieces of text; split it`);
    }
    return { start: this.point(start), end: this.point(end) };
  }

  refuse(offset: number, message: string): never {
    throw new FileError("limit-exceeded", locator(this.file, this.text)(offset), message);
  }

  private point(offset: number): Point {
    this.starts ??= lineStarts(this.text);
    const { starts } = this;
    if (offset < (starts[this.line] ?? 0) || offset >= (starts[this.line + 1] ?? Infinity)) {
      this.line = lastAtMost(starts, offset);
    }
    return { line: this.line + 1, column: offset - (starts[this.line] ?? 0) + 1, offset };
  }
}
