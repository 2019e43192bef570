import type { RuleTable } from "../../src/core/diagnostic.js";

/** Errors fail a Documenter build; warnings spoil a page. */
export const checkRules = {
  "dangling-ref": {
    severity: "error",
    summary: "An `@ref` names no heading, and no docstring that the site shows.",
    remedy: "Use the heading's `@id` or its exact title, or add the name to a `@docs` block.",
  },
  "ambiguous-ref": {
    severity: "error",
    summary: "An `@ref` names a slug that several headings have.",
    remedy: "Give the heading that is meant an `@id`, and link to that.",
  },
  "misplaced-id": {
    severity: "error",
    summary: "An `@id` link is not the whole text of a top-level heading, so Documenter takes it for a file.",
    remedy: "Move it to a top-level heading, or write an anchor in `@raw html`.",
  },
  "broken-local-link": {
    severity: "error",
    summary: "A link or an image leads to no file in the site's source folder.",
    remedy: "Correct the path, move the file into the source folder, or write a full URL.",
  },
  "broken-fragment": {
    severity: "warning",
    summary: "The `#fragment` of a link is no anchor on its page.",
    remedy: "Link to the heading with `@ref`, which Documenter checks.",
  },
  "unpaired-footnote": {
    severity: "error",
    summary: "A footnote has no text on its page, has several, or is never used.",
    remedy: "Give each footnote one text, on the page that uses it.",
  },
  "unknown-page": {
    severity: "error",
    summary: "`pages` in make.jl lists a file that does not exist.",
    remedy: "Correct the path, which is relative to the source folder, or remove the entry.",
  },
  "invalid-doctest": {
    severity: "error",
    summary: "A `jldoctest` block is neither a REPL session nor a script with `# output`.",
    remedy: "Start each input with `julia> ` after an empty line, add `# output`, or make it a `julia` block.",
  },
  "invalid-block": {
    severity: "error",
    summary: "Documenter rejects the first line of one of its `@` blocks, or its size.",
    remedy: "Write it in the form that the message gives, or divide it.",
  },
  "inert-block": {
    severity: "warning",
    summary: "One of Documenter's `@` blocks is misspelt, or stands where it is shown as code and has no effect.",
    remedy: "Correct its name, or move it to the top level of a page.",
  },
  "detached-docstring": {
    severity: "warning",
    summary: "Julia ignores a docstring, because it is cut off from its object.",
    remedy: "Put it directly above the object, with `@doc` before it inside `if`, `let` and the like.",
  },
  "leftover-rst": {
    severity: "warning",
    summary: "Markdown holds reStructuredText, which is shown as it is written.",
    remedy: "Write it in Markdown.",
  },
  "version-dependent-text": {
    severity: "warning",
    summary: "Julia 1.14 reads this text differently from earlier versions, as it does `<T>`, `&amp;` and `~a~`.",
    remedy: "Write it in a form that all versions read alike: use backticks, or move HTML to a `@raw html` block.",
  },
} as const satisfies RuleTable;

export type CheckRule = keyof typeof checkRules;
