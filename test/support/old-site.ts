import { migrate } from "../../codemods/migrate.js";
import { memoryFiles } from "../../src/core/files.js";

export const docsProject = (bound) =>
  `[deps]\nDocumenter = "e30172f5-a6a5-5a46-863b-614d45cd2de4"\n${bound ? `\n[compat]\nDocumenter = "${bound}"\n` : ""}`;

/** A package on GitHub with a site for Documenter 0.27. A file that is given as undefined is left out. */
export function oldSite(files = {}) {
  const all = {
    ".git/config": '[remote "origin"]\n\turl = https://github.com/example-org/Loom.jl.git\n',
    ".git/HEAD": "ref: refs/heads/main\n",
    "Project.toml": 'name = "Loom"\nuuid = "3c1e7a52-9b0d-4f6e-8a21-5d7c9e0b4f13"\nversion = "0.1.0"\n',
    "src/Loom.jl": "module Loom\nend\n",
    "docs/Project.toml": docsProject("0.27"),
    "docs/make.jl": 'using Documenter, Loom\nmakedocs(sitename = "Loom", modules = [Loom])\n',
    "docs/src/index.md": "# Loom\n",
    ...files,
  };
  return Object.fromEntries(Object.entries(all).filter(([, text]) => text !== undefined));
}

/** Runs `migrate` in memory. `after` is the package as it leaves it, and `warnings` are lines of text. */
export function upgrade(files, options = {}) {
  const disk = memoryFiles(Object.fromEntries(Object.entries(files).map(([name, text]) => [`/Loom/${name}`, text])));
  const outcome = migrate("/Loom", disk, { deploy: false, ...options });
  const nameOf = (path) => path.slice("/Loom/".length);
  const after = { ...files };
  for (const { kind, path, text } of outcome.changes) {
    if (kind === "delete") delete after[nameOf(path)];
    else after[nameOf(path)] = text;
  }
  const warnings = outcome.diagnostics
    .filter(({ severity }) => severity !== "note")
    .map(({ file, line, rule, message }) => `${nameOf(file)}:${line} [${rule}] ${message}`);
  return { ...outcome, after, warnings };
}
