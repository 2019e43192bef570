import type { Diagnostic } from "../../../src/core/diagnostic.js";
import { UsageError } from "../../../src/core/errors.js";
import type { Files } from "../../../src/core/files.js";
import { basename, commonFolder, dirname, isInside, join, relative } from "../../../src/core/paths.js";
import { enclosingPackage } from "../../../src/julia/package/root.js";
import { findSphinxRoot } from "../../../src/sphinx/config.js";
import { findManuals, type Manual, pageName } from "../../../src/sphinx/discover.js";
import { withMarkdownPages } from "../../../src/sphinx/markdown/pages.js";
import type { Layout } from "../layout.js";
import type { Migration } from "../source.js";

const DOCUMENTATION = /^(?:docs?|documentation|manual)(?:\/|$)/i;
/** A path through `_build`, `deps`, `test` or a hidden folder. */
const NOT_OURS = /(?:^|\/)(?:_?build|deps|tests?|vendor|node_modules|site-packages|\.[^/]+)(?:\/|$)/;

/** The folder of the package's one manual. */
export function findManualRoot({ layout, files, options }: Migration): string | undefined {
  const { docs, from } = options;
  const isMigrated = layout.site === "ours";
  if (docs !== undefined && isMigrated && files.kind(docs) === "missing") return undefined;
  const root = manualRoot(layout, files, docs);
  if (root === undefined) return undefined;
  const failures: Diagnostic[] = [];
  const manual = manualAt(root, layout, files, failures);
  // If conf.py cannot be read, planning says so.
  if (!manual && failures.length > 0) return root;
  if (!manual && docs !== undefined && !isMigrated) throw new UsageError(`no reStructuredText in ${docs}`);
  const isStray = layout.site === "own" && !docs && !from && files.kind(join(root, "conf.py")) !== "file";
  return manual && !isStray && !(isMigrated && isLeftOver(manual, layout, files)) ? root : undefined;
}

function manualRoot({ root, juliaPackage }: Layout, files: Files, docs: string | undefined): string | undefined {
  if (docs !== undefined && files.kind(docs) !== "folder") throw new UsageError(`${docs}: no such folder`);
  const named = docs && findSphinxRoot(docs, files);
  if (named) return named;
  const base = docs ?? root;
  const paths = files.list(base).filter((path) => !NOT_OURS.test(relative(base, path)) && !files.isIgnored(path));
  const isDocumentation = (path: string) => docs !== undefined || DOCUMENTATION.test(relative(root, path));
  const configured = paths.filter((path) => basename(path) === "conf.py").map(dirname);
  const usual = configured.filter((folder) => folder === root || isDocumentation(folder));
  if (usual.length > 0) return theOnly(usual);
  const owners = configured.map((folder) => packageBelow(root, folder, files));
  const own = configured.filter((_, index) => owners[index] === undefined);
  if (own.length > 0) return theOnly(own);
  if (owners.length > 0 && !juliaPackage) {
    throw new UsageError(`${root} is no package; name the folder of one, such as ${owners[0]}`);
  }

  const pages = paths.filter((path) => /\.re?st$/i.test(path) && isDocumentation(path));
  const indexed = pages.filter((path) => /^(?:index|contents)\./.test(basename(path))).map(dirname);
  const outermost = indexed.filter((folder) => !indexed.some((other) => other !== folder && isInside(other, folder)));
  const holdsAll = (folder: string) => pages.every((path) => isInside(folder, path));
  if (docs !== undefined) return outermost.find(holdsAll) ?? docs;
  if (outermost.length > 0) return theOnly([...new Set(outermost)]);
  const tops = new Set(pages.map((path) => join(root, relative(root, path).split("/", 1)[0] ?? "")));
  return theOnly([...tops]) && commonFolder(pages.map(dirname));
}

/** The root of the package that holds `folder`, if that lies below `root`. */
function packageBelow(root: string, folder: string, files: Files): string | undefined {
  const found = enclosingPackage(folder, files, [])?.root;
  return found !== undefined && !isInside(found, root) ? found : undefined;
}

function theOnly(folders: readonly string[]): string | undefined {
  if (folders.length <= 1) return folders[0];
  throw new UsageError(`there are manuals in ${folders.join(" and ")}; choose one with --docs DIR`);
}

/** The manual in `root`, with every page that the user has not ignored requested. */
export function manualAt(root: string, layout: Layout, files: Files, diagnostics: Diagnostic[]): Manual | undefined {
  const { docs, siteRoot } = layout;
  const found = findManuals([root], files, diagnostics).find((each) => each.root === root);
  // Until there is a make.jl, the Markdown of a manual that lies in docs/src is still Sphinx's.
  const results = isInside(siteRoot, root) && files.kind(join(docs, "make.jl")) === "missing" ? undefined : siteRoot;
  const manual = found && withMarkdownPages(found, results, (path) => !files.isIgnored(path));
  // Documenter copies all that is in docs/src to docs/build, and that may be the manual.
  const sources = [...(manual?.requested ?? [])].filter((path) => !isInside(join(docs, "build"), path));
  return manual && sources.length > 0 ? { ...manual, sources, requested: new Set(sources) } : undefined;
}

/** `--replace` takes conf.py away, and leaves the RST that was no page, such as what exclude_patterns names. */
function isLeftOver(manual: Manual, { siteRoot }: Layout, files: Files): boolean {
  const isConverted = (path: string) => files.kind(join(siteRoot, `${pageName(path, manual)}.md`)) === "file";
  return files.kind(join(manual.root, "conf.py")) !== "file" && !manual.sources.some(isConverted);
}
