import type { RuleTable } from "../core/diagnostic.js";

export const sphinxRules = {
  "computed-setting": {
    severity: "warning",
    summary: "conf.py is never run, so a value that it computes, or a function that changes pages, has no effect.",
    remedy: "Write the value as a literal in conf.py, and convert again.",
  },
  untranslated: {
    severity: "warning",
    summary: "Sphinx translated the pages from .po files. They are converted in the language that they are written in.",
    remedy: "Keep the .po files, and translate the result from them. Documenter builds one language per site.",
  },
  "template-dropped": {
    severity: "note",
    summary: 'Text that sphinx-quickstart wrote, such as "Indices and tables" with its links, is left out.',
    remedy: "Nothing: Documenter has a sidebar and a search box on every page.",
  },
  "notebook-page": {
    severity: "warning",
    summary: "A page of the manual is a Jupyter notebook, which is not converted.",
    remedy: "Export it with `jupyter nbconvert --to markdown` or rewrite it for Literate.jl, and add it to make.jl.",
  },
  "excluded-page": {
    severity: "warning",
    summary: "A file that was asked for by name is not converted, because conf.py leaves it out of the manual.",
    remedy: "If it is a page, take it out of exclude_patterns or add it to include_patterns.",
  },
  "unlisted-suffix": {
    severity: "note",
    summary: "An RST file is no page, because source_suffix in conf.py does not name its suffix. Pages can include it.",
    remedy: "If it is a page, add its suffix to source_suffix, or name the file on the command line.",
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
    summary: "Sphinx did not show this `only` or `ifconfig` content on the web. It is kept as a comment.",
    remedy: "Delete the comment, or make it text if web readers need it.",
  },
  "kept-branch": {
    severity: "warning",
    summary: "Content depends on a condition that only running Sphinx could tell. It is kept.",
    remedy: "Delete it from the result if it should not be shown.",
  },
} as const satisfies RuleTable;

export type SphinxRule = keyof typeof sphinxRules;
