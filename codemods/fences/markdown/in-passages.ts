import { FileError } from "../../../src/core/errors.js";
import { lastAtMost, locator } from "../../../src/core/location.js";
import type { Finding } from "./finding.js";
import type { Page } from "./page.js";
import { Passage } from "./passage.js";
import { ofType } from "./spans.js";

/** The time that GitHub's reader takes grows with the square of their number. */
const MOST_MARKS = 10_000;
/** Backticks between a blank and a letter were meant to open a span. */
const ENDS_AT_OPENER = / `+[\p{L}\p{N}]$/u;

/** Applies an inline rule to each passage whose source has a `hint` of what it looks for. */
export function inPassages(hint: RegExp, rule: (passage: Passage) => Finding[]): (page: Page) => Finding[] {
  return (page) => {
    if (!hint.test(page.text)) return [];
    const misread = page.fences.filter(({ isRead }) => !isRead);
    const starts = misread.map(({ opener }) => opener.line.start);
    return ofType(page.spans, "paragraph", "heading", "tableCell").flatMap((span) => {
      const runsIntoCode = (misread[lastAtMost(starts, span.end - 1)]?.end ?? 0) > span.start;
      const source = page.text.slice(span.start, span.end);
      if (runsIntoCode || !hint.test(source)) return [];
      if (source.length > MOST_MARKS && source.replace(/[^*_[]/g, "").length > MOST_MARKS) {
        const at = locator("markdown", page.text)(span.start);
        throw new FileError("limit-exceeded", at, `a paragraph has more than ${MOST_MARKS} marks of emphasis or links`);
      }
      const passage = Passage.of(page, span);
      return unlessInCode(rule(passage), passage);
    });
  };
}

/** After a backtick too many or too few, code and prose change places, and an escape would end up in the code. */
function unlessInCode(findings: Finding[], passage: Passage): Finding[] {
  if (findings.length === 0 || !passage.text.includes("`")) return findings;
  const stray =
    passage.inProse(/\\.|`/g).find(({ start, end }) => end === start + 1) ??
    ofType(passage.github, "inlineCode").find(({ start, end }) =>
      ENDS_AT_OPENER.test(passage.slice({ start, end: end + 1 })),
    );
  if (!stray) return findings;
  const message = "the backticks of this text do not pair up, so Julia reads markup in what may be meant as code";
  return [{ rule: "unpaired-backtick", offset: stray.start, message, edits: [] }];
}
