import type { RuleTable } from "../core/diagnostic.js";

export const juliaRules = {
  "julia-syntax": {
    severity: "error",
    summary: "A Julia file cannot be scanned: a string, comment, bracket or block is not closed, or closed twice.",
    remedy: "Mend the syntax at that line and run the command again.",
  },
} as const satisfies RuleTable;
