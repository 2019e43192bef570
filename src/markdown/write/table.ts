import type { AlignType, Table } from "mdast";
import { displayWidth } from "../../core/width.js";
import { spellInline } from "./inline.js";

interface Column {
  align: AlignType | undefined;
  width: number;
}

const NARROWEST = 3;

/** A wider cell sticks out, so that one long sentence does not push the whole column off the screen. */
const WIDEST = 100;

export function writeTable(table: Table): string {
  const rows = table.children.map((row) =>
    row.children.map(({ children }) => {
      const text = spellInline(children);
      return text.includes("|") ? text.replaceAll("|", "\\|") : text;
    }),
  );
  const columns = (table.align ?? []).map((align, index) => ({ align, width: columnWidth(rows, index) }));
  const [header, ...body] = rows.map(
    (row) => `| ${columns.map((column, index) => padded(row[index] ?? "", column)).join(" | ")} |`,
  );
  return [header, `|${columns.map(rule).join("|")}|`, ...body].join("\n");
}

function columnWidth(rows: readonly string[][], index: number): number {
  return rows.reduce((widest, row) => {
    const width = displayWidth(row[index] ?? "");
    return width > WIDEST ? widest : Math.max(widest, width);
  }, NARROWEST);
}

function padded(cell: string, { align, width }: Column): string {
  const spare = Math.max(width - displayWidth(cell), 0);
  const before = align === "right" ? spare : align === "center" ? spare >> 1 : 0;
  return " ".repeat(before) + cell + " ".repeat(spare - before);
}

function rule({ align, width }: Column): string {
  return (align === "right" ? " " : ":") + "-".repeat(width) + (align === "left" ? " " : ":");
}
