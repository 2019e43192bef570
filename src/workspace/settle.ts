import { closeSync, fsyncSync, openSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import type { Diagnostic } from "../core/diagnostic.js";
import { ancestors, dirname } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { type Entry, type Journal, journalPath, stampOf, temporaryPath } from "./journal.js";
import { aboutFile } from "./rules.js";
import { causeOf, entryAt, ifPossible, realEntry } from "./system.js";

type Guard = (path: string) => boolean;

export const CHANGED_ON_DISK = "the file changed after it was read, and was left alone";

/**
 * Brings a journal to its end: undoes it if it is staging, else puts the new files in place and then removes
 * the old ones. Folders that this empties go too, except those in `keep`. Returns what went wrong.
 */
export function settle(journal: Journal, boundary: Boundary, keep: readonly string[]): Diagnostic[] {
  // A journal that is found in a repository may be anyone's work.
  const isInBounds: Guard = (path) => realEntry(path) === path && boundary.rootOf(path) !== undefined;
  const failures = journal.phase === "ready" ? finish(journal, isInBounds) : [];
  for (const [index, { path }] of journal.writes.entries()) {
    const temporary = temporaryPath(journal, path, index);
    if (entryAt(temporary) && isInBounds(temporary)) ifPossible(() => unlinkSync(temporary));
  }
  const staying = new Set([...keep, ...boundary.roots]);
  const vacated = journal.removals.flatMap(({ path }) => ancestors(dirname(path))).filter((f) => !staying.has(f));
  removeEmptyFolders(vacated.filter(isInBounds));
  ifPossible(() => unlinkSync(journalPath(journal)));
  if (journal.phase !== "ready" || failures.length > 0) removeEmptyFolders(journal.folders.filter(isInBounds));
  return failures;
}

function finish(journal: Journal, isInBounds: Guard): Diagnostic[] {
  const failures = journal.writes.flatMap((write, index) => {
    const temporary = temporaryPath(journal, write.path, index);
    if (entryAt(temporary)) return ifUnchanged(write, isInBounds, "replace", () => renameSync(temporary, write.path));
    const isInPlace = stampOf(write.path) !== write.stamp;
    return isInPlace ? [] : [aboutFile("unwritable-file", write.path, "the new content that was prepared is gone")];
  });
  if (failures.length > 0 || journal.removals.length === 0) return failures;
  syncFolders([...journal.writes.map(({ path }) => path), ...journal.folders]);
  return journal.removals
    .filter(({ path }) => entryAt(path))
    .flatMap((removal) => ifUnchanged(removal, isInBounds, "remove", () => unlinkSync(removal.path)));
}

function ifUnchanged({ path, stamp }: Entry, isInBounds: Guard, verb: string, act: () => void): Diagnostic[] {
  try {
    if (!isInBounds(path)) throw new Error("it is outside the repository");
    if (stampOf(path) !== stamp) return [aboutFile("changed-on-disk", path, CHANGED_ON_DISK)];
    act();
    return [];
  } catch (error) {
    return [aboutFile("unwritable-file", path, `cannot ${verb} the file: ${causeOf(error)}`)];
  }
}

/** Makes new names last through a power cut. Where a system cannot flush a folder, it is left at that. */
function syncFolders(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const descriptor = ifPossible(() => openSync(folder, "r"));
    if (descriptor === undefined) continue;
    ifPossible(() => fsyncSync(descriptor));
    closeSync(descriptor);
  }
}

function removeEmptyFolders(folders: readonly string[]): void {
  for (const folder of [...new Set(folders)].sort().reverse()) ifPossible(() => rmdirSync(folder));
}
