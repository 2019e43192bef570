import type { RuleTable } from "../../../src/core/diagnostic.js";

export const readmeRules = {
  "badges-dropped": {
    severity: "note",
    summary: "The README's badges, such as the status of the build, are left out of the home page.",
    remedy: "Nothing. The README keeps them.",
  },
  "home-page-kept": {
    severity: "note",
    summary: "docs/src has an index.md already. That stays the home page, and the README becomes the page after it.",
    remedy: "If the README should be the home page, swap the two files, and their names in docs/make.jl.",
  },
} as const satisfies RuleTable;
