import { defineCommand } from "../command.js";

export const fencesCommand = defineCommand({
  name: "fences",
  description: "mend GitHub habits in .rst, .md and docstrings, in place",
  examples: [
    ["docs src", "mend the pages and the docstrings"],
    ["docs --dry-run", "show the changes as a diff"],
    [". --only indented-fence", "apply one rule"],
  ],
  options: {
    plainLiterals: { type: "switch", description: "in .rst, make every fence a :: block, even if it names a language" },
    defaultRole: {
      type: "text",
      placeholder: "ROLE",
      description: "in .rst, the role of `text`, in place of conf.py's",
    },
  },
  load: async () => (await import("../../../codemods/fences.js")).fences,
});
