import type { RuleTable } from "../../src/core/diagnostic.js";

/** Errors fail a Documenter build; warnings spoil a page. */
export const checkRules = {
  "dangling-ref": {
    severity: "error",
    summary: "An `@ref` names no heading, no docstring that the site shows, and no issue that it can link to.",
    remedy: "Use the heading's `@id` or its exact title, write the name with its module, or add it to a `@docs` block.",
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
    remedy:
      "Write what you mean in a form that all versions read alike: the character itself, code in backticks, or HTML in a `@raw html` block.",
  },
  "fragile-ref": {
    severity: "warning",
    summary:
      "A bare `@ref` finds its heading through code or emphasis in the link's text, which Documenter no longer does after 1.17.",
    remedy: "Name the heading in the link, as in `[text](@ref name)`.",
  },
  "unresolved-docs": {
    severity: "error",
    summary:
      "A line of a `@docs` block names something that is not defined, has no docstring, or has none for that signature.",
    remedy: "Correct the name or the signature, write the docstring, or remove the line.",
  },
  "duplicate-docs": {
    severity: "error",
    summary: "A `@docs` block lists a docstring that the site already shows.",
    remedy: "Remove one of the two, or open one block with `@docs; canonical=false`.",
  },
  "duplicate-autodocs": {
    severity: "error",
    summary: "An `@autodocs` block takes docstrings that the site already shows.",
    remedy: "Narrow the block with `Pages`, `Order` or `Filter`, or open it with `@autodocs; canonical=false`.",
  },
  "repeated-docstring": {
    severity: "note",
    summary:
      "Two entries with different signatures show the same docstring. The build passes, and readers see it twice.",
    remedy: "Remove one of the entries, or give each the exact signature of its own docstring.",
  },
  "skipped-deployment": {
    severity: "warning",
    summary: "Documenter 0.20 to 0.23 publishes nothing if `deploydocs` is given `julia` or `osname`.",
    remedy: "Remove the keyword, or run `migrate` to move to Documenter 1.",
  },
  "invalid-autodocs": {
    severity: "error",
    summary: "An `@autodocs` block has no `Modules`, or names a module that does not exist.",
    remedy: "Write `Modules = [MyPackage]`, and load the package in make.jl.",
  },
  "unknown-current-module": {
    severity: "error",
    summary: "The `CurrentModule` of a `@meta` block does not exist.",
    remedy: "Correct the name, or load the module in make.jl.",
  },
  "missing-docs": {
    severity: "error",
    summary: "The `modules` in make.jl have docstrings that no page shows.",
    remedy: "Add them to a `@docs` or `@autodocs` block, or set `checkdocs = :exports` to ask only for exported names.",
  },
  "block-syntax": {
    severity: "error",
    summary: "A `@docs`, `@autodocs`, `@meta`, `@contents` or `@index` block is not valid Julia.",
    remedy: "Correct the line. A bracket or a quote that is never closed is the usual cause.",
  },
  "unknown-setting": {
    severity: "warning",
    summary:
      "A setting in a `@meta`, `@autodocs`, `@contents` or `@index` block is misspelt, so Documenter ignores it.",
    remedy: "Correct its name. Upper and lower case count.",
  },
  "eval-result": {
    severity: "error",
    summary: "An `@eval` block ends in a string, but Documenter takes only Markdown or `nothing`.",
    remedy: "Pass the string to `Markdown.parse`, or end the block with `nothing`.",
  },
  "oversized-page": {
    severity: "error",
    summary: "The HTML of a page is sure to be larger than `size_threshold` allows.",
    remedy: "Split the page, or add it to `size_threshold_ignore` in `Documenter.HTML`.",
  },
  "unmatched-pages": {
    severity: "warning",
    summary:
      "An entry of `Pages` in a `@contents`, `@index` or `@autodocs` block matches no file, so the block leaves it out.",
    remedy: "Correct the path. In `@contents` and `@index` it starts from the page that holds the block.",
  },
  "broken-html-path": {
    severity: "warning",
    summary: "An image or a video in `@raw html` has a path that leads to no file from the built page.",
    remedy:
      "Write the path from the page's address. `guide.md` is published as `guide/index.html`, so it needs one more `../`.",
  },
  "misplaced-docstring": {
    severity: "error",
    summary:
      "A docstring stands above `using`, `export`, `include` or another statement that cannot have one, so the package does not load.",
    remedy: "Move the docstring to what it describes, or make it a comment.",
  },
  "undefined-interpolation": {
    severity: "error",
    summary: "A docstring interpolates a `$name` that is not defined, so the package does not load.",
    remedy: 'Write `\\$` to show a dollar sign, or write the docstring as `@doc raw"""..."""`.',
  },
  "doctest-escape": {
    severity: "error",
    summary: "A doctest in a docstring holds `\\n`, which Julia turns into a line break before the test runs.",
    remedy: 'Write `\\\\n`, or write the docstring as `@doc raw"""..."""`.',
  },
  "formula-rejected": {
    severity: "warning",
    summary:
      "KaTeX, which typesets the formulas of a Documenter site, rejects a formula. Readers see its source instead.",
    remedy:
      "Correct the formula, define the command in the macros of `mathengine` in make.jl, or set `mathengine = MathJax3()` there.",
  },
  "obsolete-keyword": {
    severity: "error",
    summary:
      "make.jl passes `makedocs` or `deploydocs` an argument that Documenter 1 rejects, and docs/Project.toml allows Documenter 1.",
    remedy: "Run `migrate`, which rewrites make.jl, or make the change that the message gives.",
  },
} as const satisfies RuleTable;

export type CheckRule = keyof typeof checkRules;
