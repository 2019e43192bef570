import type { RuleTable } from "../core/diagnostic.js";
import { rstRules } from "../rst/rules.js";
import { sphinxRules } from "../sphinx/rules.js";

export const convertRules = {
  "self-check": {
    severity: "error",
    summary: "Julia would not read a written block as it was meant. With --replace the source is kept.",
    remedy: "Compare the block with its source, mend it, and report the fault.",
  },
  "nearest-form": {
    severity: "warning",
    summary: "Julia Markdown cannot say something, so its words are kept in the nearest form.",
    remedy: "Read the result, and reword it if it is unclear.",
  },
  "markup-as-text": {
    severity: "warning",
    summary: "Text looks like markup, but RST does not read it so. Its marks are shown, as they were in Sphinx.",
    remedy: "Correct the source as the message says and convert again, or edit the result.",
  },
  staircase: {
    severity: "warning",
    summary: "Each line of a list item is indented more than the last, as an editor pastes them. They are joined.",
    remedy: "Check that the text below the item stands at the right level.",
  },
  "layout-dropped": {
    severity: "note",
    summary: "A size, an alignment or another matter of layout has no place in Markdown.",
    remedy: "Use @raw html or a style sheet if the layout matters.",
  },
  "unresolved-reference": {
    severity: "warning",
    summary:
      "A reference names a label, page, term, equation or work that does not exist. Its text stays, without a link.",
    remedy: "Correct the name in the source, or add the link in the result.",
  },
  "other-project": {
    severity: "warning",
    summary:
      "A reference leads into another project through intersphinx, whose index is not at hand. Only its text stays.",
    remedy: "Link to the address by hand, or use @extref from DocumenterInterLinks.",
  },
  "shared-address": {
    severity: "warning",
    summary: "With prettyurls on, Documenter builds a.md and a/index.md at one address, so one of them is lost.",
    remedy: "Rename one of the pages, or set prettyurls = false in Documenter.HTML.",
  },
  "unknown-object": {
    severity: "note",
    summary: "A reference names an API object that the manual does not describe. It becomes plain code.",
    remedy: "Add a link if the object is described elsewhere.",
  },
  "generated-page": {
    severity: "warning",
    summary: "A reference leads to Sphinx's index or search page, which Documenter does not have.",
    remedy: "Delete it: Documenter has a search box on every page, and an @index block lists docstrings.",
  },
  "missing-file": {
    severity: "warning",
    summary: "An image, a download, a local link or raw HTML names a file that is missing or may not be read.",
    remedy: "Add the file or correct its path, and convert again.",
  },
  "table-reshaped": {
    severity: "warning",
    summary: "A table has spans, several header rows or blocks in a cell, which a pipe table cannot hold.",
    remedy: "Check that the table still reads well.",
  },
  "table-as-html": {
    severity: "warning",
    summary:
      "A table holds code blocks or another table, so it is written as HTML, where links to the site do not work.",
    remedy: "Move the blocks out of the table if you want it in Markdown.",
  },
  "automatic-entry": {
    severity: "warning",
    summary: "Sphinx took an entry's text from a docstring that the page cannot show yet, so it gets a placeholder.",
    remedy: "Once the package has a Project.toml and loads, replace the placeholder with an @docs block.",
  },
  "doxygen-entry": {
    severity: "warning",
    summary:
      "Breathe took an entry's text from C or C++ code, which is not read. The page gets a heading and a remark.",
    remedy: "Copy the text from the code into the page, or link to Doxygen's own pages.",
  },
  "doctest-not-run": {
    severity: "note",
    summary: "A doctest has no prompt, is skipped or is hidden, so Documenter does not check its output.",
    remedy: "Make it a jldoctest with prompts if it should be tested.",
  },
  "unused-footnote": {
    severity: "note",
    summary: "Nothing on the page refers to a footnote. Documenter rejects that, so it becomes a paragraph.",
    remedy: "Refer to the footnote, or delete it.",
  },
  "unsupported-math": {
    severity: "warning",
    summary: "KaTeX, Documenter's default engine, cannot typeset a formula, so the page shows its source.",
    remedy: "Rewrite it, add a macro for it in make.jl, or set mathengine = MathJax3() there.",
  },
  "oversized-block": {
    severity: "warning",
    summary: "A doctest or its set-up code has over 32,000 characters, and Documenter stops when it comes to run it.",
    remedy: "Divide it, or move the code to a file that the block includes.",
  },
  "dropped-comment": {
    severity: "note",
    summary:
      "A comment is left out, because --comments drop asks for it, the manual repeats it many times, or a docstring cannot hide it.",
    remedy: "Copy the comment by hand if it matters.",
  },
} as const satisfies RuleTable;

export type ConvertRule = keyof typeof convertRules;

/** Some slips and missing pages come to light only when the whole manual is known. */
export const contextRules = {
  ...convertRules,
  "slip-mended": rstRules["slip-mended"],
  "notebook-page": sphinxRules["notebook-page"],
};

export type ContextRule = keyof typeof contextRules;
