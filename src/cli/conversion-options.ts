import type { OptionTable } from "./options.js";

/** How RST is read and converted, in `rst2md` and in `migrate`. */
export const conversionOptions = {
  api: {
    type: "choice",
    choices: ["keep", "docs", "move"],
    description: "keep API entries in the pages, replace them by @docs, or move them into docstrings",
  },
  defaultRole: { type: "text", placeholder: "ROLE", description: "read `x` as :ROLE:`x`, whatever conf.py says" },
  doctests: { type: "switch", description: "turn julia> sessions into jldoctest blocks" },
  comments: { type: "choice", choices: ["keep", "drop"], description: "keep RST comments unseen, or leave them out" },
  directives: {
    type: "mapping",
    choices: ["code", "admonition", "text", "nothing"],
    description: "what the project's own directives become",
  },
  roles: { type: "mapping", choices: ["code", "text", "nothing"], description: "what the project's own roles become" },
} as const satisfies OptionTable;
