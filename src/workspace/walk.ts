import { type Dirent, readdirSync } from "node:fs";
import { globbySync } from "globby";
import type { GitIgnores } from "../core/git/ignore.js";
import { isLitter } from "../core/litter.js";
import { join } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { isRepository, repositoryOf } from "./project.js";
import { causeOf, isFolder, realPath, withSlashes } from "./system.js";

export type Exclusions = Pick<GitIgnores, "hasFile" | "hasFolder">;

/** No glob matches a folder with a line break in its name. */
const LINE_BREAK = /[\n\r\u2028\u2029]/;

/**
 * Every file below `start` that `ignores` does not exclude, sorted. Submodules are another project's, and left out.
 * globby reads each folder through `entriesOf`, so it never enters one that is ignored or out of bounds. Its own
 * `gitignore` option would search the ignored folders too, and miss the .gitignore files above `start`.
 */
export function walk(
  start: string,
  boundary: Boundary,
  ignores: Exclusions | undefined,
  onSkip: (folder: string, reason: string) => void,
): string[] {
  const visited = new Set<string>();
  const inRepository = repositoryOf(start) !== undefined;
  // Links wait here until the real folders are done, so that a folder is listed once, and under its own name.
  const pending = [start];

  function entriesOf(folder: string): Dirent[] {
    const real = realPath(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    try {
      if (boundary.rootOf(real) === undefined) throw new Error("it leads out of the repository");
      return readdirSync(real, { withFileTypes: true }).filter((entry) => admit(entry, join(folder, entry.name)));
    } catch (error) {
      onSkip(folder, causeOf(error));
      return [];
    }
  }

  function admit(entry: Dirent, path: string): boolean {
    if (entry.name === ".git" || isLitter(path)) return false;
    const isLink = entry.isSymbolicLink();
    if (!entry.isDirectory() && !(isLink && isFolder(path)))
      return (isLink || entry.isFile()) && !ignores?.hasFile(path);
    if (ignores?.hasFolder(path) || (inRepository && !isLink && isRepository(path))) return false;
    if (!isLink && !LINE_BREAK.test(entry.name)) return true;
    pending.push(path);
    return false;
  }

  // With `onlyFiles`, links to files would be left out.
  const options = {
    dot: true,
    objectMode: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    expandDirectories: false,
  } as const;
  const files: string[] = [];
  for (const cwd of pending) {
    // globby takes a backslash in `cwd` for a separator, so only the rest of its path is used.
    const read = (name: string) =>
      entriesOf(join(cwd, withSlashes(name.slice(cwd.length)).replace(/^\/|\/$/g, "") || "."));
    const fs = { readdirSync: read as unknown as typeof readdirSync };
    for (const { path, dirent } of globbySync("**/*", { ...options, cwd, fs })) {
      if (!dirent.isDirectory()) files.push(join(cwd, path));
    }
  }
  return files.sort();
}
