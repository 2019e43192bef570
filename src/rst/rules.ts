import type { RuleTable } from "../core/diagnostic.js";

export const rstRules = {
  "invalid-directive": {
    severity: "warning",
    summary: "A directive has wrong arguments, options or content.",
    remedy: "Correct the directive, or edit its text in the result.",
  },
  "unknown-directive": {
    severity: "warning",
    summary: "A directive is not one of docutils' or Sphinx's, so only its source is kept.",
    remedy:
      'Correct its name, or say what it becomes in the [directives] table of .jldoc-migrate.toml, as in `aside = "admonition"`.',
  },
  "unknown-role": {
    severity: "warning",
    summary: "A role is not one of docutils' or Sphinx's, so only its text is kept.",
    remedy:
      'Correct its name, or say what it becomes in the [roles] table of .jldoc-migrate.toml, as in `ticket = "text"`.',
  },
  "directive-as-comment": {
    severity: "warning",
    summary: "A directive is written with one colon, which makes it a comment that nobody sees.",
    remedy: "Add the second colon if the text is meant to be shown.",
  },
  "missing-include": {
    severity: "warning",
    summary: "A file that a directive names cannot be read, includes itself, or is at a URL.",
    remedy: "Correct the path, or copy the file into the repository.",
  },
  "invalid-title": {
    severity: "warning",
    summary: "A title's underline or overline is too short, missing or mismatched.",
    remedy: "Make both lines alike, and as long as the title.",
  },
  "misplaced-title": {
    severity: "warning",
    summary: "A title skips a level, or a title or a transition stands inside another block.",
    remedy: "Underline it like the other titles of its level, at the left margin.",
  },
  "missing-blank-line": {
    severity: "warning",
    summary: "A block runs into the next one without a blank line.",
    remedy: "Add a blank line, or indent the line if it continues the block.",
  },
  "unexpected-indent": {
    severity: "warning",
    summary: "A line of a paragraph is indented, which starts a quotation.",
    remedy: "Align the line with its paragraph, or add a blank line before it.",
  },
  "missing-literal-block": {
    severity: "warning",
    summary: "No indented block follows a paragraph that ends in `::`.",
    remedy: "Indent the code, or remove one colon.",
  },
  "unmarked-code": {
    severity: "warning",
    summary: "A REPL session has no `::` before it. Sphinx showed it as prose; it becomes a code block.",
    remedy: "Check that the block ends where the session does.",
  },
  "malformed-table": {
    severity: "warning",
    summary: "A table's borders and cells do not line up.",
    remedy: "Align the table in the source, or check its cells in the result.",
  },
  "malformed-definition": {
    severity: "warning",
    summary: "A link target or a substitution definition is not well formed.",
    remedy: "Write it as `.. _name: address` or `.. |name| replace:: text`.",
  },
  "unclosed-markup": {
    severity: "warning",
    summary: "Inline markup is opened and never closed, so its mark is shown as text.",
    remedy: "Close it, with a space or punctuation after the end, or escape the mark with a backslash.",
  },
  "invalid-role": {
    severity: "warning",
    summary: "A role is given text that it cannot take, or is combined with another role or a link.",
    remedy: "Correct the role, or edit its text in the result.",
  },
  "duplicate-name": {
    severity: "warning",
    summary: "Two targets, footnotes or substitutions on a page have the same name.",
    remedy: "Rename one of them.",
  },
  "unknown-target": {
    severity: "warning",
    summary: "A link or a footnote reference has no target on its page, so only its text is kept.",
    remedy: "Define the target, or escape the underscore if no link was meant.",
  },
  "unknown-substitution": {
    severity: "warning",
    summary: "A substitution is not defined, or is defined by itself, so it is shown as written.",
    remedy: "Define it, or escape the first bar if no substitution was meant.",
  },
  "frozen-date": {
    severity: "note",
    summary: "A substitution gave the date of each build. The result has the date of the conversion.",
    remedy: "Delete it, since Documenter dates its builds, or write a fixed date so that every run gives one result.",
  },
  "slip-mended": {
    severity: "note",
    summary:
      "Markup has a slip with only one sensible reading, such as a role with double backticks. The result has what the author meant, where Sphinx showed stray marks.",
    remedy: "Nothing, unless the marks were meant as text.",
  },
  "github-markup": {
    severity: "note",
    summary: "A GitHub fence, link or code span in an RST file is read as what was meant.",
    remedy: "Nothing, unless the marks were meant as text.",
  },
} as const satisfies RuleTable;

export type RstRule = keyof typeof rstRules;
