import { closeSync, fsyncSync, openSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import type { Diagnostic } from "../core/diagnostic.js";
import { BACKUP_FOLDER } from "../core/litter.js";
import { ancestors, dirname } from "../core/paths.js";
import { backUp, backupName } from "./backup.js";
import type { Boundary } from "./boundary.js";
import { type Journal, type JournalEntry, journalPath, stampOf, temporaryPath } from "./journal.js";
import { aboutFile } from "./rules.js";
import { causeOf, entryAt, ifPossible } from "./system.js";

type Guard = (path: string) => boolean;

export const CHANGED_ON_DISK = "the file changed after it was read, and was left alone";

export interface Settled {
  /** What went wrong. */
  failures: Diagnostic[];
  /** The folders that hold copies of removed or overwritten files. */
  backups: string[];
}

/**
 * Brings a journal to its end: undoes it if it is staging, else puts the new files in place and then removes
 * the old ones. Folders that this empties go too, except those in `keep`.
 */
export function settle(journal: Journal, boundary: Boundary, keep: readonly string[]): Settled {
  // A journal that is found in a repository may be anyone's work.
  const isInBounds: Guard = (path) => boundary.holds(path);
  const { failures, backups } = journal.phase === "ready" ? finish(journal, boundary) : { failures: [], backups: [] };
  for (const [index, { path }] of journal.writes.entries()) {
    const temporary = temporaryPath(journal, path, index);
    if (entryAt(temporary) && isInBounds(temporary)) ifPossible(() => unlinkSync(temporary));
  }
  const staying = new Set([...keep, ...boundary.roots]);
  const vacated = journal.removals.flatMap(({ path }) => ancestors(dirname(path))).filter((f) => !staying.has(f));
  removeEmptyFolders(vacated.filter(isInBounds));
  ifPossible(() => unlinkSync(journalPath(journal)));
  if (journal.phase !== "ready" || failures.length > 0) removeEmptyFolders(journal.folders.filter(isInBounds));
  return { failures, backups };
}

function finish(journal: Journal, boundary: Boundary): Settled {
  const overwritten = journal.writes.filter(({ needsBackup }) => needsBackup);
  const saved = saveCopies(overwritten, "changed", journal, boundary);
  if (saved.failures.length > 0) return saved;
  const unwritten = putInPlace(journal, (path) => boundary.holds(path));
  if (unwritten.length > 0) return { ...saved, failures: unwritten };
  const { failures, backups } = removeSources(journal, boundary);
  return { failures, backups: [...new Set([...saved.backups, ...backups])] };
}

function putInPlace(journal: Journal, isInBounds: Guard): Diagnostic[] {
  return journal.writes.flatMap((write, index) => {
    const temporary = temporaryPath(journal, write.path, index);
    if (entryAt(temporary)) return ifUnchanged(write, isInBounds, "replace", () => renameSync(temporary, write.path));
    const isInPlace = stampOf(write.path) !== write.stamp;
    return isInPlace ? [] : [aboutFile("unwritable-file", write.path, "the new content that was prepared is gone")];
  });
}

function removeSources(journal: Journal, boundary: Boundary): Settled {
  const removals = journal.removals.filter(({ path }) => entryAt(path));
  const saved = saveCopies(removals, "removed", journal, boundary);
  if (removals.length === 0 || saved.failures.length > 0) return saved;
  syncFolders([...journal.writes.map(({ path }) => path), ...journal.folders, ...saved.backups]);
  const isInBounds: Guard = (path) => boundary.holds(path);
  const remove = (entry: JournalEntry) => ifUnchanged(entry, isInBounds, "remove", () => unlinkSync(entry.path));
  return { ...saved, failures: removals.flatMap(remove) };
}

function saveCopies(entries: readonly JournalEntry[], fate: string, journal: Journal, boundary: Boundary): Settled {
  const paths = entries.flatMap(({ path, stamp }) => (boundary.holds(path) && stampOf(path) === stamp ? [path] : []));
  try {
    return { failures: [], backups: backUp(paths, journal.backup || backupName(), boundary) };
  } catch (error) {
    const message = `no file is ${fate}, because no backup can be made in ${BACKUP_FOLDER}: ${causeOf(error)}`;
    return { failures: [aboutFile("unwritable-file", paths[0] ?? journal.root, message)], backups: [] };
  }
}

function ifUnchanged({ path, stamp }: JournalEntry, isInBounds: Guard, verb: string, act: () => void): Diagnostic[] {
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
