import { defineCommand } from "../command.js";

export const tidyCommand = defineCommand({
  name: "tidy",
  description: "join `text:` and a lone `::` into `text::` in .rst, in place",
  examples: [
    ["doc", "tidy every page of a manual"],
    ["doc --dry-run", "show the changes as a diff"],
  ],
  load: async () => (await import("../../../codemods/tidy.js")).tidy,
});
