import { defineCommand } from "../command.js";

export const fencesCommand = defineCommand({
  name: "fences",
  description: "mend GitHub habits in .rst, .md and docstrings, in place",
  examples: [
    ["docs src", "mend the pages and the docstrings"],
    ["docs --dry-run", "show the changes as a diff"],
    [". --only indented-fence", "apply one rule"],
  ],
  load: async () => (await import("../../../codemods/fences.js")).fences,
});
