import type { TextRange } from "../../../src/markdown/syntax.js";
import { MID_SENTENCE } from "./continuation.js";
import { type MarkdownFault, warning } from "./fault.js";
import { inPassages } from "./in-passages.js";
import { coverage, ofType } from "./spans.js";

/** A line of a paragraph. The range is that of the blanks at its end. */
interface Ending extends TextRange {
  words: string;
}

/** A line of this length may have been wrapped. */
const FULL_LINE = 60;
/** Some authors type two spaces after every sentence. */
const TWO_SPACES_IN_LINE = /[a-z)`]\. {2}[A-Z]/;
const MESSAGE = "two spaces at the end of a line break it on GitHub, but Julia joins it to the next one";

/** Two spaces at the end of a line become a backslash if each line of the paragraph has them, and none was wrapped. */
export const trailingSpaces = inPassages(/[^\s\\] {2,}\n/, (passage, { text }) => {
  const isProse = coverage(ofType(passage.julia, "text"));
  const isInLink = coverage(ofType(passage.julia, "link"));
  const lines = endingsOf(text.slice(passage.start, passage.start + passage.text.length), passage.start);
  const hasSpaces = ({ start, end, words }: Ending) => text.slice(start, end).endsWith("  ") && !words.endsWith("\\");
  const wrapped = lines.slice(0, -1).filter((line) => !hasSpaces(line));
  const width = wrapped.reduce((widest, { words }) => Math.max(widest, words.length), 0);
  const breaks = lines.filter((line, index) => {
    const below = lines[index + 1]?.words;
    if (below === undefined || !hasSpaces(line) || !isProse(line.start) || isInLink(line.start)) return false;
    return !isSlip(line.words, below, width) && !(line.words.endsWith(".") && TWO_SPACES_IN_LINE.test(text));
  });
  // One line that ends a sentence is too little to tell a habit from a wish.
  const isLoneSentence = breaks.length === 1 && breaks.some(({ words }) => words.length >= FULL_LINE);
  if (breaks.length < lines.length - 1 || isLoneSentence) {
    return breaks.slice(0, 1).map(({ start }) => warning("unclear-line-break", start, MESSAGE));
  }
  return breaks.map(({ start, end }): MarkdownFault => {
    const edits = [{ start, end, text: "\\" }];
    return { rule: "trailing-spaces", offset: start, message: MESSAGE, edits, makes: "break" };
  });
});

function endingsOf(source: string, offset: number): Ending[] {
  let end = offset - 1;
  return source.split("\n").map((line) => {
    end += line.length + 1;
    return { words: line.replace(/^[ \t>]+/, "").trimEnd(), start: end - line.length + line.trimEnd().length, end };
  });
}

/** In mid-sentence, or where a paragraph of this `width` is wrapped anyway, Julia shows what was meant. */
function isSlip(line: string, below: string, width: number): boolean {
  if (MID_SENTENCE.test(line) && !line.endsWith(",")) return true;
  if (width >= FULL_LINE && line.length + below.search(/ |$/) >= width) return true;
  return line.length >= FULL_LINE && !/[.:!?]$/.test(line) && !/^[A-Z*]/.test(below);
}
