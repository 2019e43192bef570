import type { RuleTable } from "../core/diagnostic.js";

export const markdownRules = {
  "markdown-slip": {
    severity: "note",
    summary:
      "The old site garbled some Markdown whose meaning is plain, such as a list directly below a paragraph. The new page has what the author meant.",
    remedy: "Nothing, unless the author meant something else.",
  },
  "unconverted-markdown": {
    severity: "warning",
    summary: "A Markdown page uses a feature of GitHub or MkDocs that Documenter lacks, such as a Mermaid diagram.",
    remedy: "Read this place in the new page, and rewrite or delete it.",
  },
} as const satisfies RuleTable;

export type CommonmarkRule = keyof typeof markdownRules;
