import type { Change, Outcome } from "../../src/core/change.js";
import { attempt } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { ancestors, dirname, isInside, join } from "../../src/core/paths.js";

/** Makes each converted page take the place of its source, and removes Sphinx's files. */
export function removeManual(manualRoot: string, root: string, files: Files, outcome: Outcome): void {
  // A manual at the package's root takes in files that GitHub shows too.
  const isKept = (path: string) => dirname(path) === root && /\/(?:readme|licen[cs]e)[^/]*$/i.test(path);
  const replacing = (change: Change): Change =>
    change.kind === "create" && change.from && !isKept(change.from)
      ? { ...change, kind: "rename", from: change.from }
      : change;
  const removals = sphinxFiles(manualRoot, root, files).map((path): Change => ({ kind: "delete", path }));
  outcome.changes = [...outcome.changes.map(replacing), ...removals];
}

/** The manual's root and the folders above it, up to the package's root. */
function foldersAround(manualRoot: string, root: string): string[] {
  return ancestors(manualRoot).filter((folder) => folder === manualRoot || isInside(root, folder));
}

/** conf.py, and the scripts that sphinx-quickstart wrote to run Sphinx on it. */
function sphinxFiles(manualRoot: string, root: string, files: Files): string[] {
  const isThere = (path: string) => files.kind(path) === "file" && !files.isIgnored(path);
  const scripts = foldersAround(manualRoot, root).flatMap((folder) =>
    ["Makefile", "make.bat"]
      .map((name) => join(folder, name))
      .filter((path) => {
        const text = isThere(path) ? (attempt([], () => files.read(path)) ?? "") : "";
        // The package's own Makefile may run Sphinx among other things.
        return (folder === root ? /file for Sphinx documentation/ : /SPHINXBUILD|sphinx-build/).test(text);
      }),
  );
  const otherManuals = (script: string) =>
    files.list(join(script, "..")).some((path) => path.endsWith("/conf.py") && path !== join(manualRoot, "conf.py"));
  return [...[join(manualRoot, "conf.py")].filter(isThere), ...scripts.filter((script) => !otherManuals(script))];
}

const COMPANIONS = [
  ".readthedocs.yml",
  ".readthedocs.yaml",
  "readthedocs.yml",
  "requirements.txt",
  "_static",
  "_templates",
];

/** What served Sphinx, but is its author's own work. A person decides on these. */
export function sphinxCompanions(manualRoot: string, root: string, files: Files): string[] {
  return foldersAround(manualRoot, root)
    .flatMap((folder) => COMPANIONS.map((name) => join(folder, name)))
    .filter((path) => path !== join(root, "requirements.txt") && ["file", "folder"].includes(files.kind(path)));
}
