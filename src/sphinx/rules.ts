import type { RuleTable } from "../core/diagnostic.js";

export const sphinxRules = {
  "computed-setting": {
    severity: "warning",
    summary: "A setting in conf.py is computed, and conf.py is never run.",
    remedy: "Write the value as a literal in conf.py, and convert again.",
  },
  "excluded-page": {
    severity: "warning",
    summary: "A file that was asked for by name is not converted, because exclude_patterns leaves it out.",
    remedy: "Take it out of exclude_patterns if it is a page.",
  },
  "duplicate-page": {
    severity: "error",
    summary: "Two sources, such as page.rst and page.rest, would give one page.",
    remedy: "Rename or remove one of them.",
  },
  "duplicate-label": {
    severity: "warning",
    summary: "Two pages define one label. References lead to the first, or to the one on their own page.",
    remedy: "Rename one of the labels, and the references that mean it.",
  },
  "missing-page": {
    severity: "warning",
    summary: "A toctree names a page that does not exist.",
    remedy: "Correct the entry, or remove it.",
  },
  "missing-excerpt": {
    severity: "warning",
    summary: "A literalinclude selects lines that its file does not have.",
    remedy: "Correct the directive's options, or paste the code into the result.",
  },
  "invalid-bibliography": {
    severity: "warning",
    summary: "A .bib file, or an entry of it, cannot be read.",
    remedy: "Correct the entry or the file's name, and convert again.",
  },
  "diagram-as-source": {
    severity: "warning",
    summary: "Documenter does not run Graphviz, so a diagram is shown as its source.",
    remedy: "Draw it with dot, and put the image in its place.",
  },
  "dropped-branch": {
    severity: "warning",
    summary: "Content is only for another output than HTML. It is kept as a comment.",
    remedy: "Delete the comment, or make it text if web readers need it.",
  },
  "kept-branch": {
    severity: "warning",
    summary: "Content depends on a condition that only running Sphinx could tell. It is kept.",
    remedy: "Delete it from the result if it should not be shown.",
  },
} as const satisfies RuleTable;

export type SphinxRule = keyof typeof sphinxRules;
