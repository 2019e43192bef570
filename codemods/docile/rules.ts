import type { RuleTable } from "../../src/core/diagnostic.js";

const REWRITTEN = "Run docile, which rewrites it.";

/** The rules of `docile`. A note is a rewrite; a warning needs a look, whether or not something was rewritten. */
export const docileRules = {
  "doc-arrow": {
    severity: "note",
    summary: "A docstring is written `@doc text ->`.",
    remedy: REWRITTEN,
  },
  "doc-macro": {
    severity: "note",
    summary: "`@doc` stands before a plain string that needs none, or is named as `Docile.@doc`.",
    remedy: REWRITTEN,
  },
  "doc-prefix": {
    severity: "note",
    summary: 'A docstring is a `doc"..."` or `md"..."` string, which Julia 1.x ignores or does not know.',
    remedy: REWRITTEN,
  },
  "doc-generic": {
    severity: "note",
    summary: "Docile's `@doc*` or `@doc+` documents a function as a whole.",
    remedy: REWRITTEN,
  },
  "doc-file": {
    severity: "note",
    summary: "A docstring names the file that holds its text, as Docile allowed.",
    remedy: REWRITTEN,
  },
  "doc-object": {
    severity: "note",
    summary: "The documented object is an unquoted macro name, `current_module()`, or a vector of names.",
    remedy: REWRITTEN,
  },
  "doc-placement": {
    severity: "note",
    summary: "A docstring is separated from its definition, or stands in a block where it needs `@doc`.",
    remedy: REWRITTEN,
  },
  "doc-aside": {
    severity: "note",
    summary: 'Docile\'s `@comment "text"` or `["text"]` documents no object, and becomes a comment.',
    remedy: REWRITTEN,
  },
  "rst-docstring": {
    severity: "note",
    summary: "A docstring holds an `rst` fence, which is shown as code.",
    remedy: REWRITTEN,
  },
  "docile-setup": {
    severity: "note",
    summary: "A line loads or sets up Docile, or lists it in REQUIRE, though nothing needs it.",
    remedy: "Run docile, which removes it.",
  },
  "doc-metadata": {
    severity: "warning",
    summary: "A docstring has Docile's metadata, which Julia has no place for. It is kept as a comment.",
    remedy: "Copy what readers need into the docstring, and delete the comment.",
  },
  "doc-escape": {
    severity: "warning",
    summary: "A `\\` or `$` in a docstring is a syntax error today. It is escaped, so that it shows as written.",
    remedy: "Check that the character was meant as text.",
  },
  "doc-control-character": {
    severity: "warning",
    summary: "An escape such as `\\beta` puts a control character in a docstring, or a backslash joins two lines.",
    remedy: "Double the backslash if it is meant to be shown.",
  },
  "doc-interpolation": {
    severity: "warning",
    summary: 'A `doc"..."` string holds a `$name`, which Julia once replaced by its value and no longer does.',
    remedy: "Write the value out, or interpolate it in a plain string; write `\\$` for a dollar sign.",
  },
  "doc-in-doubt": {
    severity: "warning",
    summary: "A docstring is rewritten, but Julia may reject it or not keep its text, as above a call of a macro.",
    remedy: "Load the package and look the name up with `?`. If that fails, do as the message says.",
  },
  "doc-left-alone": {
    severity: "warning",
    summary: "A legacy docstring cannot be rewritten safely.",
    remedy: "Rewrite it by hand, as the message says.",
  },
  "docile-arguments": {
    severity: "warning",
    summary: "A removed `@docstrings` or `@document` had arguments, such as the pages of a manual.",
    remedy: "List those pages in docs/make.jl.",
  },
  "docile-in-use": {
    severity: "warning",
    summary: "Code still needs Docile, which does not load on Julia 1.x, so its set-up stays.",
    remedy: "Port or delete that code, and run docile again.",
  },
  "lexicon-in-use": {
    severity: "warning",
    summary: "Code loads Lexicon, which showed Docile's docstrings and does not load on Julia 1.x.",
    remedy:
      "Delete it with the code that calls it: the REPL's `?` shows docstrings, and Documenter builds their pages.",
  },
} as const satisfies RuleTable;

export type DocileRule = keyof typeof docileRules;
