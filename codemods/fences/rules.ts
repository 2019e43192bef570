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
    summary:
      "A list item's content does not line up with the text of the list's first item, which is where Julia expects it.",
    remedy: MENDED,
  },
  "admonition-indent": {
    severity: "note",
    summary: "An admonition's text is indented by less than four, so Julia shows it below an empty box.",
    remedy: MENDED,
  },
  "admonition-head": {
    severity: "note",
    summary: "The first line of an admonition is misspelt, as in `!!! Warning` or `!!!tip`, so Julia shows it as text.",
    remedy: MENDED,
  },
  "signature-indent": {
    severity: "note",
    summary: "A signature is indented by less than four, so Julia shows it as prose instead of code.",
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
    summary: "A cell in the line below a table's header has fewer than three characters, so Julia reads no table.",
    remedy: MENDED,
  },
  "indented-table": {
    severity: "note",
    summary: "A table is indented, so Julia reads no table.",
    remedy: MENDED,
  },
  "pipe-in-cell": {
    severity: "note",
    summary: "A `|` in code or a formula ends a table cell, so Julia drops the last cells of the row.",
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
  "id-without-brackets": {
    severity: "note",
    summary: "A heading such as `Title(@id x)` lacks the square brackets around its title, so it gets no id.",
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
    summary: "Julia reads no formula in `$$` with spaces inside, and displays a `$x$` that opens a paragraph.",
    remedy: MENDED,
  },
  "flag-dashes": {
    severity: "note",
    summary: "Julia turns the hyphens of `--flag` into an en dash.",
    remedy: MENDED,
  },
  "trailing-spaces": {
    severity: "note",
    summary: "Two spaces at the end of a line are a line break on GitHub, but not for Julia.",
    remedy: MENDED,
  },
  "unclear-fence": {
    severity: "warning",
    summary: "A fence is not closed, and it is not clear where its code ends.",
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
  "unclear-admonition": {
    severity: "warning",
    summary: "Julia shows a line that starts with `!!!` as text, and it is not clear which words are the title.",
    remedy: 'Write `!!! note "Title"`, with the text below it indented by four spaces.',
  },
  "unclear-link": {
    severity: "warning",
    summary: "`(@ref)` or `(@id x)` does not follow a text in square brackets, so Julia shows it as text.",
    remedy: "Write `[text](@ref)`.",
  },
  "unclear-line-break": {
    severity: "warning",
    summary: "A line ends in two spaces, which may be meant as a line break. Julia joins it to the next line.",
    remedy: "Replace the spaces with a backslash to break the line, or else delete them.",
  },
  "missing-backticks": {
    severity: "warning",
    summary: "Julia reads markup inside what looks like code, a formula, a signature or an address.",
    remedy: "Put code in backticks or a fence, a formula in double backticks, and an address in a link.",
  },
  "text-in-signature": {
    severity: "warning",
    summary: "A docstring's description is indented like its signature, so Julia shows it as code.",
    remedy: "Indent the signature by four spaces, and the description by none.",
  },
  "dropped-cell": {
    severity: "warning",
    summary: "A row has more cells than its table has columns, and Julia drops the extra ones.",
    remedy: "Write `\\|` for a bar inside a cell, or add a column to the header and the line below it.",
  },
  "front-matter": {
    severity: "warning",
    summary: "A page starts with front matter between `---` lines, which Julia shows as text.",
    remedy: "Delete it. Documenter takes the title from the first heading, and a description from a `@meta` block.",
  },
  "unpaired-backtick": {
    severity: "warning",
    summary: "Julia misreads a paragraph whose backticks do not pair up, so it is not clear which parts are code.",
    remedy: "Add or remove a backtick in that paragraph, and run fences again.",
  },
  "unused-link-definition": {
    severity: "warning",
    summary: "GitHub hides a link definition that nothing uses, but Julia shows it as text.",
    remedy: "Delete the definition, or make it a link.",
  },
  "misread-block": {
    severity: "warning",
    summary: "Julia does not read a code block or a table, and no change of indent fixes that.",
    remedy: "Align the block with the text of its list item, and give a table at least one row below its header.",
  },
  "risky-edit": {
    severity: "warning",
    summary: "Julia misreads the text, but the usual edit would change something else too, so `fences` left it.",
    remedy: "Fix it by hand. The message says what Julia misreads and what the edit would have changed.",
  },
  "docstring-margin": {
    severity: "warning",
    summary: "A fault in a docstring is left, because fixing it would change the indent that Julia strips.",
    remedy: "Put the opening and closing quotes on lines of their own, and run fences again.",
  },
} as const satisfies RuleTable;

export type MarkdownRule = keyof typeof markdownFenceRules;
