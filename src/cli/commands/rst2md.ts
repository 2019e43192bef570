import { defineCommand } from "../command.js";
import { conversionOptions } from "../conversion-options.js";

export const rst2mdCommand = defineCommand({
  name: "rst2md",
  description: "convert Sphinx pages to Markdown for Documenter",
  examples: [
    ["doc --out-dir docs/src", "convert a manual, with its images, into another folder"],
    ["doc/manual", "write page.md beside each page.rst of one folder"],
    ["doc --replace --dry-run", "show the conversion as a diff of renamed pages"],
  ],
  options: {
    outDir: { type: "path", placeholder: "DIR", description: "write below DIR, as the pages lie below conf.py" },
    replace: { type: "switch", description: "remove the source of each page that passes its self-check" },
    ...conversionOptions,
  },
  load: async () => (await import("../../../codemods/rst2md.js")).rst2md,
});
