import { rmSync } from "node:fs";
import { BACKUP_FOLDER } from "../core/litter.js";
import { ancestors, dirname, isInside, join, relative } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { writeDurablySync } from "./durable.js";
import { LastCommits } from "./git/last-commit.js";
import { isJuliaPackage } from "./project.js";
import { contentOf, entryAt, realPath } from "./system.js";

/** A name for one run's backup, which sorts by time: `2026-01-31_09-30-00.123`, in UTC. */
export function backupName(): string {
  return new Date().toISOString().slice(0, -1).replace("T", "_").replaceAll(":", "-");
}

/**
 * Copies those of `paths` that git cannot restore to the backup `name` in their package, and returns the folders
 * that it used. A symbolic link is kept as a file that holds its target. Throws if a copy cannot be made.
 */
export function backUp(paths: readonly string[], name: string, boundary: Boundary): string[] {
  const commits = new LastCommits();
  const folders = new Set<string>();
  for (const path of paths) {
    const bytes = contentOf(path);
    if (commits.holds(path, bytes)) continue;
    const home = homeOf(path, boundary);
    const folder = join(home, BACKUP_FOLDER, name);
    const copy = join(folder, relative(home, path));
    if (realPath(copy) !== copy) throw new Error(`a symbolic link is in the way of ${copy}`);
    const ignoreFile = join(home, BACKUP_FOLDER, ".gitignore");
    if (!entryAt(ignoreFile)) writeDurablySync(ignoreFile, Buffer.from("*\n"), { mode: 0o666 });
    // A run that was killed here may have left half a copy.
    rmSync(copy, { force: true });
    writeDurablySync(copy, bytes, { mode: 0o600, model: path });
    folders.add(folder);
  }
  return [...folders];
}

function homeOf(path: string, boundary: Boundary): string {
  const root = boundary.rootOf(dirname(path)) ?? dirname(path);
  return ancestors(dirname(path)).find((folder) => isInside(root, folder) && isJuliaPackage(folder)) ?? root;
}
