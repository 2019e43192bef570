import type { Change } from "../../../src/core/change.js";
import { attempt } from "../../../src/core/errors.js";
import type { Files } from "../../../src/core/files.js";
import { ancestors, dirname, isInside, join } from "../../../src/core/paths.js";

/** The converted pages, and Sphinx's own files. */
export function obsoleteFiles(manualRoot: string, root: string, changes: readonly Change[], files: Files): string[] {
  // A manual at the package's root takes in files that GitHub shows too.
  const isKept = (path: string) => dirname(path) === root && /\/(?:readme|licen[cs]e)[^/]*$/i.test(path);
  const pages = changes.flatMap((change) => (change.kind === "create" && change.from) || []);
  return [...pages.filter((path) => !isKept(path)), ...sphinxFiles(manualRoot, root, files)];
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
