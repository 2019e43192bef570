import { FileError } from "../../../src/core/errors.js";
import { lastAtMost, locator } from "../../../src/core/location.js";
import { type MarkdownFault, warning } from "./fault.js";
import type { JuliaPage } from "./page.js";
import { Passage } from "./passage.js";
import { likelyVerbatim, unpairedBacktick } from "./verbatim.js";

/** The time that GitHub's reader takes grows with the square of their number. */
const MOST_MARKS = 10_000;
/** The text of an edit that escapes a mark or swaps it for another. */
const MARKS = /^[\\*_]+$/;

/** Applies an inline rule to each passage whose source has a `hint` of what it looks for. */
export function inPassages(
  hint: RegExp,
  rule: (passage: Passage, page: JuliaPage) => MarkdownFault[],
): (page: JuliaPage) => MarkdownFault[] {
  return (page) => {
    if (!hint.test(page.text)) return [];
    const misread = page.fences.filter(({ isRead }) => !isRead);
    const starts = misread.map(({ opener }) => opener.line.start);
    return page.passages.flatMap((span) => {
      const runsIntoCode = (misread[lastAtMost(starts, span.end - 1)]?.end ?? 0) > span.start;
      const source = page.text.slice(span.start, span.end);
      if (runsIntoCode || !hint.test(source)) return [];
      if (source.length > MOST_MARKS && source.replace(/[^*_[]/g, "").length > MOST_MARKS) {
        const at = locator("markdown", page.text)(span.start);
        throw new FileError("limit-exceeded", at, `a paragraph has more than ${MOST_MARKS} marks of emphasis or links`);
      }
      const passage = Passage.of(page, span);
      return unlessVerbatim(rule(passage, page), passage, page);
    });
  };
}

/** An escape in code or a formula that lacks its marks would hide the real fault, and be wrong once that is mended. */
function unlessVerbatim(faults: MarkdownFault[], passage: Passage, page: JuliaPage): MarkdownFault[] {
  if (faults.every(({ edits }) => edits.length === 0)) return faults;
  const backtick = unpairedBacktick(passage);
  if (backtick) return [backtick];
  const kindAt = likelyVerbatim(passage, page);
  for (const { offset, message, edits } of faults) {
    const kind = edits.map(({ start, text }) => MARKS.test(text) && kindAt(start)).find(Boolean);
    if (kind) return [warning("missing-backticks", offset, `${message}; the text around it looks like ${kind}`)];
  }
  const within = {
    start: passage.start,
    end: passage.start + passage.text.length,
    isMeant: passage.isMeant.bind(passage),
  };
  return faults.map((fault) => ({ ...fault, within }));
}
