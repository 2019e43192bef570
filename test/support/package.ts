import { migrate } from "../../codemods/migrate.js";
import { memoryFiles } from "../../src/core/files.js";

const ROOT = "/Pkg";
const short = (path) => path.slice(ROOT.length + 1);

export const filesOf = (texts) =>
  memoryFiles(Object.fromEntries(Object.entries(texts).map(([name, text]) => [`${ROOT}/${name}`, text])));

/** Runs a codemod on a package that is given as texts by path. `after` has the texts once the changes are made. */
export function runOn(texts, codemod) {
  const outcome = codemod(filesOf(texts));
  const after = { ...texts };
  for (const { kind, path, from, text } of outcome.changes) {
    if (kind === "delete") delete after[short(path)];
    else after[short(path)] = text ?? texts[short(from)];
    if (kind === "rename") delete after[short(from)];
  }
  const findings = outcome.diagnostics.map(({ file, line, rule }) => `${short(file)}:${line} ${rule}`);
  return { ...outcome, after, findings };
}

export const migrated = (texts, options = {}) => runOn(texts, (files) => migrate(ROOT, files, options));

export const page = (title, ...blocks) => `${[`${title}\n${"=".repeat(title.length)}`, ...blocks].join("\n\n")}\n`;
export const toctree = (...lines) =>
  [
    ".. toctree::",
    ...lines.filter((line) => line.startsWith(":")),
    "",
    ...lines.filter((line) => !line.startsWith(":")),
  ].join("\n   ");
