import type { RuleTable } from "../../src/core/diagnostic.js";

export const migrateRules = {
  "sidebar-link": {
    severity: "warning",
    summary: "The old sidebar links to another site. Documenter's sidebar holds only pages, so the link is left out.",
    remedy: "Put the link in a page.",
  },
  "unsupported-macro": {
    severity: "warning",
    summary: "A LaTeX macro in conf.py has a form that KaTeX cannot take, such as an optional argument.",
    remedy: "If a formula uses it, add a simpler form to the macros in docs/make.jl.",
  },
  "setting-left-out": {
    severity: "warning",
    summary: "A style sheet, script, template or setting showed on the old site, and is not in the new one.",
    remedy: "If you still want it, put its file in docs/src/assets and add it to Documenter.HTML in docs/make.jl.",
  },
  "theme-replaced": {
    severity: "note",
    summary: "A setting only chose or arranged the old theme. The new site has Documenter's theme.",
    remedy: "Nothing is needed. Documenter.HTML has its own settings for the layout.",
  },
  "quoted-file-edited": {
    severity: "warning",
    summary: "A page quotes a Julia file that the migration edits. The page shows the file as it was before.",
    remedy: "Update the quoted code in the page if the edit touches it.",
  },
  "own-make-file": {
    severity: "warning",
    summary: "The package has a Documenter site of its own. The new docs/make.jl has none of that site's settings.",
    remedy:
      "To keep that site, run rst2md on the manual with --out-dir docs/src/manual. To replace it, use --force, and bring back the settings that you need.",
  },
  "page-left-out": {
    severity: "warning",
    summary: "A Markdown page in doc/ or docs/ is no part of the documentation that was migrated.",
    remedy: "Move it into docs/src with its images, list it in docs/make.jl, and run check.",
  },
  "shown-docstring-link": {
    severity: "warning",
    summary: "The new site shows a docstring whose link leads nowhere, so Documenter fails.",
    remedy: "Mend the link before you build. A relative address starts from the page that shows the docstring.",
  },
  "fault-in-site": {
    severity: "warning",
    summary: "The check command finds a fault in a page of the new site. The warning is at the text that it came from.",
    remedy: "Run check docs to see the line in the new page, and mend it there.",
  },
  "old-site-link": {
    severity: "warning",
    summary: "The README links to Read the Docs, and it is not certain where that link should lead now.",
    remedy: "Point the link at the new site, or remove it. Leave it if it belongs to another project.",
  },
  "old-build-step": {
    severity: "warning",
    summary: "A CI step, a script or the README still installs or runs the old documentation tool.",
    remedy: "Remove the step, or have it run julia --project=docs docs/make.jl.",
  },
  "page-kept": {
    severity: "note",
    summary: "A page from an earlier run differs from what its source gives now. It may have been edited, so it stays.",
    remedy: "To write the pages and make.jl again, over any edits, add --force.",
  },
  "replace-refused": {
    severity: "warning",
    summary: "A page from an earlier run differs from what its source gives now, so --replace removes nothing.",
    remedy: "If the new page is right, remove the old documentation yourself. If the source is right, add --force.",
  },
  "make-file-kept": {
    severity: "warning",
    summary:
      "The site gains a page or a module that its docs/make.jl does not list. That file may have been edited, so it stays.",
    remedy: "Add it to docs/make.jl. To write that file and the pages again, over any edits, add --force.",
  },
} as const satisfies RuleTable;

export type MigrateRule = keyof typeof migrateRules;
