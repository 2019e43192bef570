import { type MarkdownFault, warning } from "./fault.js";
import { inPassages } from "./in-passages.js";
import { coverage, ofType } from "./spans.js";

/** A line of this length may have been wrapped. */
const FULL_LINE = 60;
const MID_SENTENCE = /\b(?:an?|and|are|as|be|by|for|from|in|is|of|on|or|that|the|to|with)$/;
const MESSAGE = "two spaces at the end of a line break it on GitHub, but Julia joins it to the next one";

/** Two spaces at the end of a line become a backslash if each line of the paragraph has them, and none was wrapped. */
export const trailingSpaces = inPassages(/[^\s\\] {2,}\n/, (passage, { text }) => {
  const isProse = coverage(ofType(passage.julia, "text"));
  const isInLink = coverage(ofType(passage.julia, "link"));
  const source = text.slice(passage.start, passage.start + passage.text.length);
  let offset = passage.start;
  const lines = source.split("\n").map((line) => {
    const start = offset + line.trimEnd().length;
    offset += line.length + 1;
    return { words: line.replace(/^[ \t>]+/, "").trimEnd(), start, end: offset - 1 };
  });
  const breaks = lines.slice(0, -1).flatMap((line, index) => {
    const isBreak = text.slice(line.start, line.end).endsWith("  ") && !line.words.endsWith("\\");
    const isLong = line.words.length >= FULL_LINE;
    // In the middle of a sentence the spaces are a slip, and Julia shows what was meant.
    const isSlip =
      MID_SENTENCE.test(line.words) ||
      (isLong && !/[.:!?]$/.test(line.words) && !/^[A-Z*]/.test(lines[index + 1]?.words ?? ""));
    return isBreak && !isSlip && isProse(line.start) && !isInLink(line.start) ? { ...line, isLong } : [];
  });
  const isPlain = breaks.length === lines.length - 1 && (breaks.length > 1 || !breaks[0]?.isLong);
  if (!isPlain) return breaks.slice(0, 1).map(({ start }) => warning("unclear-line-break", start, MESSAGE));
  return breaks.map(({ start, end }): MarkdownFault => {
    return {
      rule: "trailing-spaces",
      offset: start,
      message: MESSAGE,
      edits: [{ start, end, text: "\\" }],
      makes: "break",
    };
  });
});
