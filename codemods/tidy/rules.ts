import type { RuleTable } from "../../src/core/diagnostic.js";

export const tidyRules = {
  "lone-literal-marker": {
    severity: "note",
    summary: "A `::` stands alone below a paragraph that ends in a colon, where `text::` says the same.",
    remedy: "Run `jldoc-migrate tidy`, which joins them.",
  },
} as const satisfies RuleTable;
