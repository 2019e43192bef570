import { offsetsByColumn } from "../../core/width.js";
import type { SourceLine } from "../extension.js";
import { sliceLine } from "../lines.js";
import type { CellLayout, TableLayout } from "./table.js";

/** A cell's borders: lines from the table's top, and display columns. */
interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** How often each character may be looked at, on average. Real tables need two; a maze of "+" is given up. */
const LOOKS_PER_CHARACTER = 20;

/** The drawing of a grid table, addressed by line and display column. */
class Drawing {
  readonly width: number;
  readonly height: number;
  private readonly offsets: ((column: number) => number)[];
  private looksLeft: number;

  constructor(
    private readonly lines: readonly SourceLine[],
    private readonly headBorder: number | undefined,
  ) {
    this.width = lines[0]?.text.length ?? 0;
    this.height = lines.length;
    this.offsets = lines.map(({ text }) => offsetsByColumn(text));
    this.looksLeft = LOOKS_PER_CHARACTER * this.width * this.height;
  }

  isCorner(y: number, x: number): boolean {
    return this.at(y, x) === "+";
  }

  /** The smallest closed box whose top left corner is given. */
  boxAt(top: number, left: number): Box | undefined {
    for (let right = left + 1; this.isHorizontal(top, right); right++) {
      if (!this.isCorner(top, right)) continue;
      for (let bottom = top + 1; this.isVertical(bottom, right) && this.isVertical(bottom, left); bottom++) {
        if (this.isBottomBorder(bottom, left, right)) return { top, left, bottom, right };
      }
    }
    return undefined;
  }

  contentOf({ top, left, bottom, right }: Box): SourceLine[] {
    return this.lines.slice(top + 1, bottom).map((line, index) => {
      const offsetOf = this.offsets[top + 1 + index];
      return sliceLine(line, (offsetOf?.(left) ?? left) + 1, offsetOf?.(right));
    });
  }

  private at(y: number, x: number): string | undefined {
    return this.looksLeft-- > 0 ? this.lines[y]?.text[this.offsets[y]?.(x) ?? x] : undefined;
  }

  private isHorizontal(y: number, x: number): boolean {
    const character = this.at(y, x);
    return character === "+" || character === (y === this.headBorder ? "=" : "-");
  }

  private isVertical(y: number, x: number): boolean {
    const character = this.at(y, x);
    return character === "|" || character === "+";
  }

  private isBottomBorder(y: number, left: number, right: number): boolean {
    if (!this.isCorner(y, left) || !this.isCorner(y, right)) return false;
    for (let x = left + 1; x < right; x++) if (!this.isHorizontal(y, x)) return false;
    return true;
  }
}

/** The cells of a table whose lines are equally wide, or nothing if boxes do not tile it. */
export function traceGrid(lines: readonly SourceLine[], headBorder: number | undefined): TableLayout | undefined {
  const drawing = new Drawing(lines, headBorder);
  const boxes = tile(drawing);
  if (!boxes?.length) return undefined;
  const { rowAt, columnAt } = rulings(drawing, boxes);
  const rows = Array.from({ length: rowAt.size - 1 }, (): CellLayout[] => []);
  const between = (ranks: Map<number, number>, from: number, to: number) =>
    (ranks.get(to) ?? 0) - (ranks.get(from) ?? 0);
  for (const box of boxes) {
    rows[between(rowAt, 0, box.top)]?.push({
      lines: drawing.contentOf(box),
      morerows: between(rowAt, box.top, box.bottom) - 1,
      morecols: between(columnAt, box.left, box.right) - 1,
    });
  }
  const edges = [...columnAt.keys()];
  const widths = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0) - 1);
  return { widths, rows, headRows: between(rowAt, 0, headBorder ?? 0) };
}

/** Lays boxes in reading order, each where the boxes above have ended. */
function tile(drawing: Drawing): Box[] | undefined {
  const boxes: Box[] = [];
  const filledTo = new Int32Array(drawing.width - 1);
  for (let top = 0; top < drawing.height - 1; top++) {
    for (let left = filledTo.indexOf(top); left >= 0; left = filledTo.indexOf(top, left)) {
      const box = drawing.boxAt(top, left);
      if (!box || filledTo.subarray(left, box.right).some((bottom) => bottom !== top)) return undefined;
      filledTo.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes;
}

/** Every "+" on a cell's border rules off a row and a column. Gives the rank of each such line and column. */
function rulings(drawing: Drawing, boxes: readonly Box[]) {
  const ys = new Set<number>();
  const xs = new Set<number>();
  for (const { top, left, bottom, right } of boxes) {
    for (let x = left; x <= right; x++) if (drawing.isCorner(top, x) || drawing.isCorner(bottom, x)) xs.add(x);
    for (let y = top; y <= bottom; y++) if (drawing.isCorner(y, left) || drawing.isCorner(y, right)) ys.add(y);
    xs.add(left).add(right);
    ys.add(top).add(bottom);
  }
  const ranks = (values: Set<number>) => new Map([...values].sort((a, b) => a - b).map((value, rank) => [value, rank]));
  return { rowAt: ranks(ys), columnAt: ranks(xs) };
}
