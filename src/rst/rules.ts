import type { RuleTable } from "../core/diagnostic.js";

export const rstRules = {
  "invalid-directive": {
    severity: "warning",
    summary: "A directive has wrong arguments, options or content.",
    remedy: "Correct the directive, or edit its text in the result.",
  },
} as const satisfies RuleTable;

export type RstRule = keyof typeof rstRules;
