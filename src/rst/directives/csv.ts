import type { SourceLine } from "../extension.js";
import { locationIn } from "../lines.js";

// Cells hold RST whose nodes need their true line and column, which CSV libraries do not tell.

export interface CsvDialect {
  delimiter: string;
  quote: string;
  /** Without one, a quote inside quotes is doubled. */
  escape?: string;
  keepsSpace?: boolean;
}

/** The lines of one cell. */
type Cell = SourceLine[];

/** Splits lines into rows of cells. `fault` says what is wrong with their quotes. */
export function parseCsv(lines: readonly SourceLine[], dialect: CsvDialect): { rows: Cell[][]; fault?: string } {
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  let cell: Cell = [];
  let isQuoted = false;
  let fault: string | undefined;
  for (const line of lines) {
    if (line.text === "" && !isQuoted) continue;
    let offset = 0;
    do {
      const piece = readPiece(line, offset, isQuoted, dialect);
      cell.push(piece.line);
      if (piece.hasStrayQuote) fault ??= `has text after a closing quote on line ${line.line}`;
      isQuoted = piece.isQuoted;
      offset = piece.end + 1;
      if (isQuoted) break;
      row.push(cell);
      cell = [];
    } while (offset <= line.text.length);
    if (isQuoted) continue;
    rows.push(row);
    row = [];
  }
  if (isQuoted) rows.push([...row, cell]);
  return { rows, fault: isQuoted ? "has a quote that is never closed" : fault };
}

/** Reads from `start` up to a delimiter outside quotes, or the line's end. */
function readPiece(line: SourceLine, start: number, continuesQuote: boolean, dialect: CsvDialect) {
  const { text } = line;
  let end = start;
  let isQuoted = continuesQuote;
  if (!isQuoted) {
    while (!dialect.keepsSpace && text[end] === " ") end++;
    isQuoted = text[end] === dialect.quote;
    if (isQuoted) end++;
  }
  const at = locationIn(line, end);
  let value = "";
  let hasStrayQuote = false;
  for (; end < text.length && (isQuoted || text[end] !== dialect.delimiter); end++) {
    const isQuote = isQuoted && text[end] === dialect.quote;
    const isEscape = dialect.escape ? text[end] === dialect.escape : isQuote && text[end + 1] === dialect.quote;
    if (isEscape) value += text.charAt(++end);
    else if (isQuote) isQuoted = false;
    else value += text[end];
    hasStrayQuote ||= isQuote && !isEscape && (text[end + 1] ?? dialect.delimiter) !== dialect.delimiter;
  }
  return { line: { ...at, text: value.trimEnd() }, end: Math.min(end, text.length), isQuoted, hasStrayQuote };
}
