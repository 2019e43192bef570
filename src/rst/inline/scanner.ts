import type { Location } from "../../core/location.js";
import type { SourceLine } from "../extension.js";
import { linesText, locationIn } from "../lines.js";
import type { Inline, Text } from "../nodes.js";
import type { Parser } from "../parser.js";
import type { RstRule } from "../rules.js";
import { arePaired, canStartAt, isSpace } from "./characters.js";
import { markEscapes, restoreEscapes, textNode } from "./escapes.js";

/** A piece of inline markup, and the part of the text that it takes. */
export interface InlineMarkup {
  start: number;
  end: number;
  nodes: Inline[];
}

/** Reads the markup to which the character at `index` belongs, if there is any. */
export type InlineReader = (scanner: InlineScanner, index: number) => InlineMarkup | undefined;

/** The text of one paragraph, with its escapes marked, while its markup is read from left to right. */
export class InlineScanner {
  readonly text: string;
  /** Where the last piece of markup ended. */
  floor = 0;
  private lineIndex = 0;
  private lineStart = 0;
  private exhausted: RegExp[] = [];

  constructor(
    private readonly lines: readonly SourceLine[],
    readonly parser: Parser,
  ) {
    this.text = markEscapes(linesText(lines));
  }

  /** Offsets are asked for in nearly ascending order, so the line is found by stepping from the last one. */
  locate(offset: number): Location {
    const { lines } = this;
    while (offset < this.lineStart) this.lineStart -= (lines[--this.lineIndex]?.text.length ?? 0) + 1;
    let line = lines[this.lineIndex];
    for (; line && offset > this.lineStart + line.text.length; line = lines[++this.lineIndex])
      this.lineStart += line.text.length + 1;
    return line ? locationIn(line, offset - this.lineStart) : this.parser.document.at;
  }

  textNode(start: number, end: number): Text {
    return textNode(this.text.slice(start, end), this.locate(start));
  }

  source(start: number, end: number): string {
    return restoreEscapes(this.text.slice(start, end));
  }

  canStartAt(index: number): boolean {
    return canStartAt(this.text, index, this.floor);
  }

  /** Whether the mark from `start` up to `end` opens markup. */
  opens(start: number, end: number): boolean {
    const after = this.text.charAt(end);
    if (after === "" || isSpace(after) || !this.canStartAt(start)) return false;
    return start === this.floor || !arePaired(this.text.charAt(start - 1), after);
  }

  /**
   * The first match from `start` on of the global `pattern` that `closes` accepts. A search that failed once is
   * not repeated, which keeps a line of unclosed marks linear.
   */
  findEnd<T>(pattern: RegExp, start: number, closes: (match: RegExpExecArray) => T | undefined): T | undefined {
    if (this.exhausted.includes(pattern)) return undefined;
    pattern.lastIndex = start;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      const result = closes(match);
      if (result !== undefined) return result;
      pattern.lastIndex = match.index + 1;
    }
    this.exhausted.push(pattern);
    return undefined;
  }

  /** Warns, and keeps the source from `start` up to `end`. */
  problem(rule: RstRule, start: number, end: number, message: string): InlineMarkup {
    const at = this.locate(start);
    this.parser.report(rule, at, message);
    return { start, end, nodes: [{ type: "problematic", at, value: this.source(start, end) }] };
  }

  unclosed(start: number, end: number): InlineMarkup {
    return this.problem("unclosed-markup", start, end, `"${this.source(start, end)}" is opened and never closed`);
  }
}
