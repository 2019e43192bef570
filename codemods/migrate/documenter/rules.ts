import type { RuleTable } from "../../../src/core/diagnostic.js";

export const upgradeRules = {
  "setting-upgraded": {
    severity: "note",
    summary: "A setting or a piece of markup of Documenter 0.x is rewritten for Documenter 1.",
    remedy: "Nothing needs doing.",
  },
  "setting-changed": {
    severity: "warning",
    summary: "Documenter 1 cannot keep a setting as it was, so the site will look or be built differently.",
    remedy: "Read the change in the diff, and adjust it if it is not what you want.",
  },
  "upgrade-by-hand": {
    severity: "warning",
    summary: "Something may not work with Documenter 1, and cannot be rewritten without running the code.",
    remedy: "Make the change that the message describes.",
  },
  "check-only-warns": {
    severity: "warning",
    summary: "One of Documenter's checks fails or may fail. Version 0.x only warned of it, so `warnonly` lists it.",
    remedy: "Build the site, fix what Documenter warns of, and then take the check out of `warnonly` in docs/make.jl.",
  },
  "remaining-docstrings": {
    severity: "warning",
    summary: "Documenter 1 fails if a docstring is on no page, so a new page shows those that were left out.",
    remedy: "Keep the page, or move its lines to other pages. To hide them, remove it and relax `checkdocs`.",
  },
  "old-site-fault": {
    severity: "warning",
    summary:
      "`check` finds a fault in the upgraded site that cannot be fixed for you, such as a link that leads nowhere.",
    remedy: "Fix it by hand. After the migration, `jldoc-migrate check .` shows it again, with advice for its kind.",
  },
} as const satisfies RuleTable;

export type UpgradeRule = keyof typeof upgradeRules;
