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
  "own-make-file": {
    severity: "warning",
    summary: "The package has a Documenter site of its own. The new docs/make.jl has none of that site's settings.",
    remedy:
      "To keep that site, use docile on src and rst2md with --out-dir docs/src/manual. To replace it, use --force, and bring back settings such as deploydocs.",
  },
  "page-left-out": {
    severity: "warning",
    summary: "A Markdown page in doc/ or docs/, such as one for MkDocs, is no part of a Sphinx manual or of the site.",
    remedy: "Move it into docs/src with its images, list it in docs/make.jl, and run check.",
  },
  "shown-docstring-link": {
    severity: "warning",
    summary: "The new site shows a docstring whose link leads nowhere, so Documenter fails.",
    remedy: "Mend the link before you build. A relative address starts from the page that shows the docstring.",
  },
} as const satisfies RuleTable;

export type MigrateRule = keyof typeof migrateRules;
