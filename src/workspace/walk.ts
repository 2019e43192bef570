import { type Dirent, readdirSync, readFileSync } from "node:fs";
import ignore, { type Ignore } from "ignore";
import { ancestors, isInside, join, relative } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { isRepository, projectOf, repositoryOf } from "./project.js";
import { causeOf, entryAt, ifPossible, isFolder, realPath } from "./system.js";

/** One .gitignore file. In a list of them, the nearest comes first. */
interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

/** Every file below `start` that no .gitignore excludes, sorted. Submodules are another project's, and left out. */
export function walk(start: string, boundary: Boundary, onSkip: (folder: string, reason: string) => void): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const inRepository = repositoryOf(start) !== undefined;
  // Links wait here until the real folders are done, so that a folder is listed once, and under its own name.
  const pending: [string, IgnoreFile[]][] = [[start, inheritedIgnoreFiles(start)]];

  function visit(folder: string, inherited: IgnoreFile[]): void {
    const real = realPath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const ignoreFiles = [...readIgnoreFile(folder, ".gitignore"), ...inherited];
    for (const entry of entriesOf(folder, real)) {
      if (entry.name === ".git") continue;
      const path = join(folder, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))) {
        if (isExcluded(ignoreFiles, path, "/") || (inRepository && entry.isDirectory() && isRepository(path))) continue;
        if (entry.isDirectory()) visit(path, ignoreFiles);
        else pending.push([path, ignoreFiles]);
      } else if ((entry.isFile() || entry.isSymbolicLink()) && !isExcluded(ignoreFiles, path)) files.push(path);
    }
  }

  function entriesOf(folder: string, real: string): Dirent[] {
    try {
      if (boundary.rootOf(real) !== undefined) return readdirSync(real, { withFileTypes: true });
      onSkip(folder, "it leads out of the repository");
    } catch (error) {
      onSkip(folder, causeOf(error));
    }
    return [];
  }

  for (const [folder, inherited] of pending) visit(folder, inherited);
  return files.sort();
}

function inheritedIgnoreFiles(start: string): IgnoreFile[] {
  const root = projectOf(start);
  const above = ancestors(start).filter((folder) => folder !== start && isInside(root, folder));
  const all = [
    ...above.flatMap((folder) => readIgnoreFile(folder, ".gitignore")),
    ...readIgnoreFile(root, ".git/info/exclude"),
  ];
  // Whoever names an ignored folder wants its files.
  return all.filter((file) => file.folder === start || !isExcluded([file], start, "/"));
}

function readIgnoreFile(folder: string, name: string): IgnoreFile[] {
  const path = join(folder, name);
  const text = entryAt(path)?.isFile() ? ifPossible(() => readFileSync(path, "utf8")) : undefined;
  if (text === undefined) return [];
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
}

function isExcluded(ignoreFiles: readonly IgnoreFile[], path: string, suffix = ""): boolean {
  for (const { folder, patterns } of ignoreFiles) {
    const { ignored, unignored } = patterns.test(relative(folder, path) + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}
