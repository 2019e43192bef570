import type { RuleTable } from "../../../src/core/diagnostic.js";

export const mkdocsRules = {
  "invalid-mkdocs-config": {
    severity: "error",
    summary: "mkdocs.yml is not valid YAML, or the folder that it names as docs_dir has no pages.",
    remedy: "Correct mkdocs.yml and run the command again.",
  },
  "mkdocs-nav-entry": {
    severity: "warning",
    summary:
      "An entry of the navigation in mkdocs.yml is left out. Its page is missing or listed twice, or it is a link to another site.",
    remedy: "Add the page to docs/src and to docs/make.jl, or put the link in a page.",
  },
  "mkdocs-extension": {
    severity: "warning",
    summary: "mkdocs.yml turns on a Markdown extension, a plugin or a theme folder that is not converted.",
    remedy: "Look for its markup in the new pages, where it is plain text, and rewrite it.",
  },
  "mkdocs-generated-pages": {
    severity: "warning",
    summary:
      "A script generated the folder that mkdocs.yml names as docs_dir, so the pages that it started from are converted.",
    remedy: "Read the script, and add what it added to the pages, such as docstrings, with @docs blocks.",
  },
  "mkdocs-setting-dropped": {
    severity: "note",
    summary: "A script or a style sheet in mkdocs.yml is left out, because Documenter does its job.",
    remedy: "If the script defined macros for formulas, add them to the math engine in docs/make.jl.",
  },
  "lexicon-page-kept": {
    severity: "warning",
    summary: "A page that Lexicon generated describes a module that the package lacks, so it cannot become @autodocs.",
    remedy: "Replace its text with an @autodocs block for the right module, or delete the page.",
  },
} as const satisfies RuleTable;

export type MkdocsRule = keyof typeof mkdocsRules;
