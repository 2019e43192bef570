import type { RuleTable } from "../../src/core/diagnostic.js";
import { MENDED } from "./messages.js";

/** The rules of `fences` for Markdown files and docstrings. */
export const markdownFenceRules = {
  "indented-fence": {
    severity: "note",
    summary: "A fence is not in the first column of its list item or page, so Julia reads no code block.",
    remedy: MENDED,
  },
  "unclosed-fence": {
    severity: "note",
    summary: "A fence is never closed, so Julia reads its code as prose.",
    remedy: MENDED,
  },
  "mismatched-fence": {
    severity: "note",
    summary: "A closing fence differs from its opening one, so Julia reads on past it.",
    remedy: MENDED,
  },
  "fence-language": {
    severity: "note",
    summary: "A fence names its language as `.bash`, `{.julia}` or `jl`, which Documenter does not highlight.",
    remedy: MENDED,
  },
  "blank-line-in-list": {
    severity: "note",
    summary: "Two empty lines, or a line with too few spaces, end a list for Julia, even inside a fence.",
    remedy: MENDED,
  },
  "list-indent": {
    severity: "note",
    summary: "A list item's content is not at the indent that Julia takes from the list's first marker.",
    remedy: MENDED,
  },
  "admonition-indent": {
    severity: "note",
    summary: "An admonition's text is indented by less than four, so Julia shows it below an empty box.",
    remedy: MENDED,
  },
  "signature-indent": {
    severity: "note",
    summary: "A signature is indented by less than four, so Julia reads it as prose and drops its underscores.",
    remedy: MENDED,
  },
  "lazy-continuation": {
    severity: "note",
    summary: "A paragraph goes on without its indent or `>`, so Julia ends the list, quote, note or footnote there.",
    remedy: MENDED,
  },
  "accidental-list": {
    severity: "note",
    summary: "A wrapped line starts with a number and a dot, which Julia reads as a list.",
    remedy: MENDED,
  },
  "short-table-rule": {
    severity: "note",
    summary: "A cell of a table's rule has fewer than three characters, so Julia reads no table.",
    remedy: MENDED,
  },
  "indented-table": {
    severity: "note",
    summary: "A table is indented, so Julia reads no table.",
    remedy: MENDED,
  },
  "missing-empty-line": {
    severity: "note",
    summary: "A table or a footnote directly follows a paragraph, so Julia reads it as part of that.",
    remedy: MENDED,
  },
  "github-alert": {
    severity: "note",
    summary: "An alert such as `> [!NOTE]` is a plain quote for Julia, with its marker as text.",
    remedy: MENDED,
  },
  "reference-link": {
    severity: "note",
    summary: "Julia has no reference links, and shows both the link and its definition as text.",
    remedy: MENDED,
  },
  "link-title": {
    severity: "note",
    summary: "Julia takes a link's title, and angle brackets around its address, for part of the address.",
    remedy: MENDED,
  },
  "bare-url": {
    severity: "note",
    summary: "Julia does not link a bare URL, and reads markup inside it.",
    remedy: MENDED,
  },
  "spaced-link": {
    severity: "note",
    summary: "From Julia 1.12.2, a space or a line break between `[text]` and `(url)` makes the link plain text.",
    remedy: MENDED,
  },
  "accidental-link": {
    severity: "note",
    summary: "Julia before 1.12.2 reads `[a] (b)` as a link, in spite of the space.",
    remedy: MENDED,
  },
  "underscore-in-word": {
    severity: "note",
    summary: "Julia reads underscores inside words as emphasis, and drops them.",
    remedy: MENDED,
  },
  "emphasis-marks": {
    severity: "note",
    summary: "Julia does not read `***both***`, and ends an emphasis at the first such mark, even in code.",
    remedy: MENDED,
  },
  "literal-dollar": {
    severity: "note",
    summary: "Julia reads the `$` of `$5` or `$HOME` as interpolation or as the start of a formula.",
    remedy: MENDED,
  },
  "dollar-math": {
    severity: "note",
    summary: "Julia reads no formula in `$$` with blanks inside, and displays a `$x$` that opens a paragraph.",
    remedy: MENDED,
  },
  "flag-dashes": {
    severity: "note",
    summary: "Julia turns the hyphens of `--flag` into an en dash.",
    remedy: MENDED,
  },
  "unclear-fence": {
    severity: "warning",
    summary: "A fence is not closed, and it is not plain where its code ends.",
    remedy: "Close the fence after its code. To show a fence inside a code block, make the outer one longer.",
  },
  "unclear-continuation": {
    severity: "warning",
    summary: "A line directly after a list or quote belongs to it on GitHub, but is a new paragraph for Julia.",
    remedy: "Indent the line to keep it inside, or put an empty line before it.",
  },
  "unclear-dollar": {
    severity: "warning",
    summary: "Julia reads `$x` as interpolation, or `$ x_1 $` as text, where something else may be meant.",
    remedy: "Write `\\$` for a dollar sign, and double backticks around a formula.",
  },
  "unpaired-backtick": {
    severity: "warning",
    summary: "Julia misreads a paragraph whose backticks do not pair up, so it is not plain which parts are code.",
    remedy: "Add or remove a backtick in that paragraph, and run fences again.",
  },
  "unused-link-definition": {
    severity: "warning",
    summary: "GitHub hides a link definition that nothing uses, but Julia shows it as text.",
    remedy: "Delete the definition, or make it a link.",
  },
  "misread-block": {
    severity: "warning",
    summary: "Julia does not read a code block or a table, and no change of indent mends that.",
    remedy: "Align the block with the text of its list item, and give a table at least one row below its rule.",
  },
  "docstring-margin": {
    severity: "warning",
    summary: "A fault in a docstring is left, because mending it would change the indent that Julia strips.",
    remedy: "Put the opening and closing quotes on lines of their own, and run fences again.",
  },
} as const satisfies RuleTable;

export type MarkdownRule = keyof typeof markdownFenceRules;
