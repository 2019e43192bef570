import { addTo } from "../../core/groups.js";
import { lastAtMost } from "../../core/location.js";
import { endOfMatch, runEnd, type TextRange } from "../syntax.js";

/** A span between two equal runs of a mark. */
export interface Delimited extends TextRange {
  /** The length of each run. */
  marks: number;
}

interface TickRun extends TextRange {
  /** The next run on its line that is longer. */
  longer?: TickRun;
  next?: TickRun;
}

/** The rest of a short span in single backticks, which is too common to be worth an index. */
const SIMPLE_CODE = /[^`\n]{1,200}`/y;

/**
 * Finds the closing delimiter for an opening one. Julia searches ahead each time, which is quadratic on a line of
 * unclosed marks, so each kind is indexed in one pass when it is first asked for.
 */
export class Delimiters {
  private closers?: Map<string, Map<number, number[]>>;
  private brackets?: Map<number, number>;
  private ticks?: Map<number, TickRun>;

  constructor(private readonly text: string) {}

  /** `*a*`, `__a__` or `$a$` at `start`. Both runs are whole and hug the text; escapes and code do not hide one. */
  wrapped(start: number, limit: number): Delimited | undefined {
    const { text } = this;
    const mark = text.charAt(start);
    if (text[start - 1] === mark) return undefined;
    const inside = runEnd(text, start);
    if (inside >= limit || " \t\r".includes(text.charAt(inside))) return undefined;
    const marks = inside - start;
    const candidates = this.closersOf(mark).get(marks) ?? [];
    const closer = candidates[lastAtMost(candidates, inside) + 1];
    return closer !== undefined && closer < limit ? { start, end: closer + marks, marks } : undefined;
  }

  /** The bracket or parenthesis that balances the one at `start`, on its line. Escaped ones count too. */
  balancing(start: number, limit: number): number | undefined {
    this.brackets ??= pairBrackets(this.text);
    const closer = this.brackets.get(start);
    return closer !== undefined && closer < limit ? closer : undefined;
  }

  /**
   * The span that the backticks from `start` up to `inside` open. It ends at the first run that is as long. If there
   * is none, the first backticks are text and the rest open a span that ends at the longest run.
   */
  backticked(start: number, inside: number, limit: number): Delimited | undefined {
    const simple = inside - start === 1 ? endOfMatch(SIMPLE_CODE, this.text, inside) : -1;
    if (simple >= 0) return simple <= limit ? { start, end: simple, marks: 1 } : undefined;
    this.ticks ??= linkTickRuns(this.text);
    let closer = this.ticks.get(inside)?.next;
    if (!closer || closer.start >= limit) return undefined;
    while (length(closer) < inside - start && closer.longer && closer.longer.start < limit) closer = closer.longer;
    const marks = Math.min(inside - start, length(closer));
    return { start: inside - marks, end: closer.start + marks, marks };
  }

  private closersOf(mark: string): Map<number, number[]> {
    this.closers ??= new Map();
    const closers = this.closers.get(mark) ?? closersByLength(this.text, mark);
    this.closers.set(mark, closers);
    return closers;
  }
}

const length = ({ start, end }: TextRange) => end - start;

function closersByLength(text: string, mark: string): Map<number, number[]> {
  const byLength = new Map<number, number[]>();
  for (let start = text.indexOf(mark); start >= 0; ) {
    const end = runEnd(text, start);
    if (!" \t\r\n".includes(text.charAt(start - 1))) {
      addTo(byLength, end - start, start);
    }
    start = text.indexOf(mark, end);
  }
  return byLength;
}

function pairBrackets(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const square: number[] = [];
  const round: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset];
    if (char === "[") square.push(offset);
    else if (char === "(") round.push(offset);
    else if (char === "\n") square.length = round.length = 0;
    else if (char === "]" || char === ")") {
      const opener = (char === "]" ? square : round).pop();
      if (opener !== undefined) pairs.set(opener, offset);
    }
  }
  return pairs;
}

/** The runs of backticks, by their ends. */
function linkTickRuns(text: string): Map<number, TickRun> {
  const runs = new Map<number, TickRun>();
  const unsurpassed: TickRun[] = [];
  let lineEnd = -1;
  for (let start = text.indexOf("`"); start >= 0; ) {
    if (start > lineEnd) {
      unsurpassed.length = 0;
      const newline = text.indexOf("\n", start);
      lineEnd = newline < 0 ? text.length : newline;
    }
    const run: TickRun = { start, end: runEnd(text, start) };
    let top = unsurpassed.at(-1);
    if (top) top.next = run;
    while (top && length(top) < length(run)) {
      top.longer = run;
      unsurpassed.pop();
      top = unsurpassed.at(-1);
    }
    unsurpassed.push(run);
    runs.set(run.end, run);
    start = text.indexOf("`", run.end);
  }
  return runs;
}
