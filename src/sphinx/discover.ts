import { type Diagnostic, reporter } from "../core/diagnostic.js";
import { attempt, UsageError } from "../core/errors.js";
import type { Files } from "../core/files.js";
import { addTo } from "../core/groups.js";
import { startOf } from "../core/location.js";
import { ancestors, basename, commonFolder, dirname, relative } from "../core/paths.js";
import { defaultConfig, findSphinxRoot, readConfig, type SphinxConfig } from "./config.js";
import { sphinxGlob } from "./patterns.js";
import { sphinxRules } from "./rules.js";

/** A folder of pages that refer to each other. */
export interface Manual {
  root: string;
  config: SphinxConfig;
  /** Every RST page, asked for or not. */
  sources: string[];
  /** Pages that are Markdown already, perhaps from an earlier run. */
  markdown: string[];
  requested: Set<string>;
}

/** The page's path below the root without its suffix, or nothing for a file that is not RST. */
export function pageName(path: string, { root, config }: Pick<Manual, "root" | "config">): string | undefined {
  const suffix = config.sourceSuffixes.find((candidate) => path.toLowerCase().endsWith(candidate));
  return suffix && relative(root, path).slice(0, -suffix.length);
}

/**
 * The manuals that the files among and below `paths` belong to: each conf.py makes one, and all that has no
 * conf.py above it is one more.
 */
export function findManuals(paths: readonly string[], files: Files, diagnostics: Diagnostic[]): Manual[] {
  const { byRoot, looseFolders } = groupByRoot(paths, files);
  const manuals: Manual[] = [];
  const report = reporter(sphinxRules, diagnostics);
  for (const [root, given] of byRoot) {
    const manual = attempt(diagnostics, () =>
      root === undefined
        ? collect(commonFolder(looseFolders), defaultConfig, given)
        : collect(root, readConfig(root, files, report), [...files.list(root), ...given], paths),
    );
    if (!manual) continue;
    const sources = new Set(manual.sources);
    const isIncluded = patternTest(manual);
    for (const path of given.filter((path) => pageName(path, manual) && !files.isIgnored(path))) {
      if (sources.has(path)) manual.requested.add(path);
      else if (paths.includes(path))
        report("excluded-page", startOf(path), "exclude_patterns or include_patterns leaves this file out");
      else if (isIncluded(path))
        report("unlisted-suffix", startOf(path), "source_suffix does not name this file's suffix, so it is no page");
    }
    manuals.push(manual);
  }
  return manuals;
}

function groupByRoot(paths: readonly string[], files: Files) {
  const roots = new Map<string, string | undefined>();
  const byRoot = new Map<string | undefined, string[]>();
  const looseFolders: string[] = [];
  for (const path of paths) {
    const kind = files.kind(path);
    if (kind === "missing") throw new UsageError(`${path}: no such file or folder`);
    for (const file of kind === "folder" ? files.list(path) : [path]) {
      const folder = dirname(file);
      if (!roots.has(folder)) roots.set(folder, findSphinxRoot(folder, files));
      const root = roots.get(folder);
      if (root === undefined) looseFolders.push(kind === "folder" ? path : folder);
      addTo(byRoot, root, file);
    }
  }
  return { byRoot, looseFolders };
}

/** Whether `include_patterns` and `exclude_patterns` let a file in. */
function patternTest({ root, config }: Pick<Manual, "root" | "config">): (path: string) => boolean {
  const globs = (patterns: string[]) => patterns.map((pattern) => sphinxGlob(pattern.replace(/^\.\/|\/$/g, "")));
  const [included, excluded] = [globs(config.includePatterns), globs(config.excludePatterns)];
  return (path) =>
    included.some((pattern) => pattern.test(relative(root, path))) &&
    !ancestors(relative(root, path)).some((part) => excluded.some((pattern) => pattern.test(part)));
}

/** A file that the user has `named` is a page whatever `source_suffix` says. */
function collect(root: string, config: SphinxConfig, candidates: string[], named: readonly string[] = []): Manual {
  const isIncluded = patternTest({ root, config });
  const isPage = (path: string) =>
    named.includes(path) || config.pageSuffixes.some((suffix) => path.toLowerCase().endsWith(suffix));
  const paths = [...new Set(candidates)].sort();
  const innerRoots = paths.filter((path) => basename(path) === "conf.py" && dirname(path) !== root).map(dirname);
  const own = paths.filter((path) => !innerRoots.some((inner) => path.startsWith(`${inner}/`)));
  return {
    root,
    config,
    sources: own.filter((path) => pageName(path, { root, config }) && isPage(path) && isIncluded(path)),
    markdown: own.filter((path) => path.endsWith(".md") && isIncluded(path)),
    requested: new Set(),
  };
}
