import { defineCommand } from "../command.js";

export const tidyCommand = defineCommand({
  name: "tidy",
  description: "in .rst files, join `text:` and a `::` on its own line into `text::`",
  examples: [
    ["doc", "tidy every page of a manual"],
    ["doc --dry-run", "show the changes as a diff"],
  ],
  load: async () => (await import("../../../codemods/tidy.js")).tidy,
});
