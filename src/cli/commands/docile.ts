import { defineCommand } from "../command.js";
import type { OptionTable } from "../options.js";

export const docileOptions = {
  escape: { type: "switch", description: 'escape \\ and $ in a bare string, instead of writing @doc raw"..."' },
} as const satisfies OptionTable;

export const docileCommand = defineCommand({
  name: "docile",
  description: "rewrite legacy docstrings in .jl files, in place",
  examples: [
    ["src", "rewrite the docstrings, and remove Docile once nothing needs it"],
    [". --dry-run", "show the changes to the whole package as a diff"],
    ["src --disable doc-macro", 'keep each `@doc "text"` that works today'],
  ],
  options: docileOptions,
  load: async () => (await import("../../../codemods/docile.js")).docile,
});
