import { defineCommand } from "../command.js";

export const checkCommand = defineCommand({
  name: "check",
  description: "report what Julia or Documenter would misread or reject; writes nothing",
  examples: [
    ["docs src", "check the pages and the docstrings"],
    ["docs/src/guide.md", "check one page, as a part of its site"],
    [". --format github", "annotate a pull request"],
  ],
  onlyChecks: true,
  load: async () => (await import("../../../codemods/check.js")).check,
});
