import type { RuleTable } from "../../src/core/diagnostic.js";

export const migrateRules = {
  "sidebar-link": {
    severity: "warning",
    summary: "A hidden toctree links to another site. Documenter's sidebar holds only pages, so the link is left out.",
    remedy: "Put the link in a page.",
  },
  "unsupported-macro": {
    severity: "warning",
    summary: "A LaTeX macro in conf.py has an optional or unused argument, or another form that KaTeX's table lacks.",
    remedy: "If a formula uses it, add a simpler form to the macros in docs/make.jl.",
  },
  "quoted-file-edited": {
    severity: "warning",
    summary: "A page quotes a Julia file that the migration edits. It shows the file as it was before.",
    remedy: "Update the quoted code in the page if the edit touches it.",
  },
} as const satisfies RuleTable;

export type MigrateRule = keyof typeof migrateRules;
