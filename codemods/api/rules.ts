import type { RuleTable } from "../../src/core/diagnostic.js";

export const apiRules = {
  "entry-kept": {
    severity: "note",
    summary: "An API entry stays in its page: it has no sure definition, has a docstring already, or needs the page.",
    remedy: "Move the text into a docstring by hand, and put the name in an @docs block.",
  },
  "text-left-behind": {
    severity: "warning",
    summary: "With --api docs, an @docs block takes the place of an entry, and the entry's text is not in the result.",
    remedy: "Copy what the docstring lacks into it, or convert with --api move.",
  },
  "docstring-needed": {
    severity: "warning",
    summary: "With --api docs, an @docs block names something for which the package's source shows no docstring.",
    remedy: "Write the docstring, or convert with --api move. Documenter fails until there is one.",
  },
} as const satisfies RuleTable;

export type ApiRule = keyof typeof apiRules;
