import type { SourceLine } from "../extension.js";
import { dedent, indentOf, locationIn, sliceLine } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Parser } from "../parser.js";
import type { Body } from "./body.js";

/** Reads the construct that starts on `line`, the cursor's. Gives nothing, and takes no line, if it is not one. */
export type BlockReader = (cursor: Cursor, line: SourceLine) => Block[] | undefined;

/** A place in the lines of one block, whose left margin is their first column. */
export class Cursor {
  index = 0;

  constructor(
    readonly lines: readonly SourceLine[],
    readonly parser: Parser,
    readonly body: Body,
  ) {}

  peek(ahead = 0): SourceLine | undefined {
    return this.lines[this.index + ahead];
  }

  /** The text of a line. Past the end, lines are blank. */
  text(ahead = 0): string {
    return this.lines[this.index + ahead]?.text ?? "";
  }

  take(count: number): SourceLine[] {
    this.index += count;
    return this.lines.slice(this.index - count, this.index);
  }

  takeWhile(belongs: (text: string, ahead: number) => boolean): SourceLine[] {
    const { lines, index } = this;
    let count = 0;
    for (let line = lines[index]; line && belongs(line.text, count); line = lines[index + count]) count++;
    return this.take(count);
  }

  skipBlankLines(): void {
    while (this.peek()?.text === "") this.index++;
  }

  /** Takes the indented and blank lines from here on, and dedents them. */
  takeIndented({ untilBlank = false } = {}): SourceLine[] {
    return dedent(this.takeWhile((text) => (text === "" ? !untilBlank : text.startsWith(" "))));
  }

  /** Takes what follows a marker on this line, and the lines below it, however far they are indented. */
  takeAfterMarker(line: SourceLine, markerLength: number, options?: { untilBlank: boolean }): SourceLine[] {
    this.index++;
    return [sliceLine(line, markerLength), ...this.takeIndented(options)];
  }

  /** Takes a list item, whose lines must align with the text after its marker. */
  takeItem(line: SourceLine, markerLength: number): SourceLine[] {
    if (line.text.length === markerLength) return this.takeAfterMarker(line, markerLength);
    return this.takeWhile((text, ahead) => ahead === 0 || text === "" || indentOf(text) >= markerLength).map((taken) =>
      sliceLine(taken, markerLength),
    );
  }

  /** Reads items for as long as `readItem` finds one. */
  repeat<Item>(readItem: (line: SourceLine) => Item | undefined): Item[] {
    const items: Item[] = [];
    for (let line = this.peek(); line; line = this.peek()) {
      const item = readItem(line);
      if (item === undefined) break;
      items.push(item);
    }
    return items;
  }

  /** Warns if the construct that was just read runs into the next line. */
  expectBlankLine(construct: string): void {
    const line = this.peek();
    if (!line || line.text === "" || this.text(-1) === "") return;
    const at = locationIn(line, indentOf(line.text));
    const report = startsAfresh(this.text(-1), line.text) ? this.parser.reportHarmless : this.parser.report;
    report("missing-blank-line", at, `${construct} ends without a blank line`);
  }
}

/** A directive, an item, a field or a table. */
const NEW_BLOCK = /^(?:\.\. |[-*+] |\d+\. |:\w+:(?: |$)|==|\+-)/;

/** Whether a line plainly starts something new, so that a blank line above it would change nothing. */
function startsAfresh(above: string, text: string): boolean {
  const isEnded = /[.:!?。：]$|^[-=+ ]+$/.test(above) || /^\.\. _/.test(above);
  return NEW_BLOCK.test(text) || (isEnded && /^[A-Z\u3040-\u9FFF]/.test(text));
}
