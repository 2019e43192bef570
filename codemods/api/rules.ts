import type { RuleTable } from "../../src/core/diagnostic.js";

export const apiRules = {
  "entry-kept": {
    severity: "note",
    summary: "An API entry stays in its page instead of becoming an @docs block. The message says why.",
    remedy: "The page reads as before. To use a docstring, move the text there by hand and list it in an @docs block.",
  },
  "text-left-behind": {
    severity: "warning",
    summary: "With --api docs, an @docs block replaces an entry, so the entry's own text is no longer shown.",
    remedy: "Copy what the docstring lacks into it, or convert with --api move.",
  },
  "docstring-needed": {
    severity: "warning",
    summary: "With --api docs, an @docs block lists a name that has no docstring in the package.",
    remedy: "Write the docstring, or convert with --api move. Documenter fails until there is one.",
  },
  "docstring-in-rst": {
    severity: "warning",
    summary: "Sphinx showed a docstring as RST, and it could not be converted to the Markdown that Documenter reads.",
    remedy: "Rewrite its markup by hand. Code takes single backticks, and double backticks make a formula.",
  },
} as const satisfies RuleTable;

export type ApiRule = keyof typeof apiRules;
