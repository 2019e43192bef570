export interface PageLine {
  start: number;
  end: number;
  text: string;
}

/** From this indent on, GitHub sees no fence or other marker at the start of a line. */
export const CODE_INDENT = 4;
const TAB_STOP = 4;

export function splitLines(text: string): PageLine[] {
  let start = 0;
  return text.split("\n").map((content) => {
    const line = { start, end: start + content.length, text: content };
    start = line.end + 1;
    return line;
  });
}

/** Whether a line holds nothing but indent and quote markers. */
export function isBlank(line: PageLine): boolean {
  return /^[ \t>]*$/.test(line.text);
}

/** The indent and quote markers that a line starts with. */
export function marginOf(line: PageLine): string {
  return /^[ \t>]*/.exec(line.text)?.[0] ?? "";
}

/** What the lines below `prefix` start with, to stay in its containers: list markers turn into spaces. */
export function continuationOf(prefix: string): string {
  return prefix.replace(/[^\t>]/g, " ");
}

export function widthOf(prefix: string): number {
  let column = 0;
  for (const char of prefix) column = columnAfter(column, char);
  return column;
}

/** A line without up to `columns` of its margin, in which at most `quotes` quote markers are expected. */
export function withoutMargin({ text }: PageLine, columns: number, quotes: number): string {
  let column = 0;
  let index = 0;
  for (let markers = 0; column < columns; index++) {
    const char = text.charAt(index);
    if (char === ">" ? ++markers > quotes : char !== " " && char !== "\t") break;
    column = columnAfter(column, char);
  }
  return " ".repeat(Math.max(0, column - columns)) + text.slice(index);
}

function columnAfter(column: number, char: string): number {
  return char === "\t" ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
}
