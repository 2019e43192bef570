import { type Dirent, readdirSync } from "node:fs";
import type { GitIgnores } from "../core/git/ignore.js";
import { isLitter } from "../core/litter.js";
import { join } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { isRepository, repositoryOf } from "./project.js";
import { causeOf, isFolder, realPath } from "./system.js";

/** Every file below `start` that no .gitignore excludes, sorted. Submodules are another project's, and left out. */
export function walk(
  start: string,
  boundary: Boundary,
  ignores: GitIgnores | undefined,
  onSkip: (folder: string, reason: string) => void,
): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const inRepository = repositoryOf(start) !== undefined;
  // Links wait here until the real folders are done, so that a folder is listed once, and under its own name.
  const pending = [start];

  function visit(folder: string): void {
    const real = realPath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of entriesOf(folder, real)) {
      const path = join(folder, entry.name);
      if (entry.name === ".git" || isLitter(path)) continue;
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))) {
        if (ignores?.hasFolder(path) || (inRepository && entry.isDirectory() && isRepository(path))) continue;
        if (entry.isDirectory()) visit(path);
        else pending.push(path);
      } else if ((entry.isFile() || entry.isSymbolicLink()) && !ignores?.hasFile(path)) files.push(path);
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

  for (const folder of pending) visit(folder);
  return files.sort();
}
