import type { RuleTable } from "../../../src/core/diagnostic.js";
import { MENDED } from "../messages.js";

/** The rules of `fences` for reStructuredText. */
export const rstFenceRules = {
  "fence-in-rst": {
    severity: "note",
    summary: "RST has no fences, so Sphinx shows the backticks and runs the lines of code together.",
    remedy: MENDED,
  },
  "single-backticks": {
    severity: "note",
    summary: "Without a default role, RST shows text in single backticks as a title in italics, not as code.",
    remedy: MENDED,
  },
  "markdown-link": {
    severity: "note",
    summary: "RST shows `[text](url)` and `![text](url)` as they are written.",
    remedy: MENDED,
  },
  "staircase-indent": {
    severity: "note",
    summary: "Each line of a pasted list is indented more than the last, so RST reads nested quotes and definitions.",
    remedy: MENDED,
  },
  "short-underline": {
    severity: "note",
    summary: "A title's underline or overline is shorter than the title, so Sphinx warns or reads no title.",
    remedy: MENDED,
  },
  "unclear-rst-markup": {
    severity: "warning",
    summary: "An RST file has some of GitHub's Markdown, but no edit is sure to keep what was meant.",
    remedy: "Rewrite it by hand, as the message says.",
  },
} as const satisfies RuleTable;

export type MendingRule = Exclude<keyof typeof rstFenceRules, "unclear-rst-markup">;
