import { closeSync, fsyncSync, openSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { type Diagnostic, reporter } from "../core/diagnostic.js";
import { startOf } from "../core/location.js";
import { ancestors, dirname } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { type Entry, type Journal, journalPath, stampOf, temporaryPath } from "./journal.js";
import { workspaceRules } from "./rules.js";
import { causeOf, entryAt, ifPossible, realEntry } from "./system.js";

export const CHANGED_ON_DISK = "the file changed after it was read, and was left alone";

/**
 * Brings a journal to its end: undoes it if it is staging, else puts the new files in place and then removes
 * the old ones. Folders that this empties go too, except those in `keep`. Returns what went wrong.
 */
export function settle(journal: Journal, boundary: Boundary, keep: readonly string[]): Diagnostic[] {
  const failures: Diagnostic[] = [];
  const report = reporter(workspaceRules, failures);
  // A journal that is found in a repository may be anyone's work.
  const isInBounds = (path: string) => realEntry(path) === path && boundary.rootOf(path) !== undefined;

  function ifUnchanged({ path, stamp }: Entry, action: string, act: () => void): void {
    try {
      if (!isInBounds(path)) throw new Error("it is outside the repository");
      if (stampOf(path) === stamp) act();
      else report("changed-on-disk", startOf(path), CHANGED_ON_DISK);
    } catch (error) {
      report("unwritable-file", startOf(path), `cannot ${action} the file: ${causeOf(error)}`);
    }
  }

  function removeIfEmpty(folder: string): void {
    if (isInBounds(folder)) ifPossible(() => rmdirSync(folder));
  }

  for (const [index, write] of journal.writes.entries()) {
    const temporary = temporaryPath(journal, write.path, index);
    if (journal.phase === "ready" && entryAt(temporary)) {
      ifUnchanged(write, "replace", () => renameSync(temporary, write.path));
    } else if (journal.phase === "ready" && stampOf(write.path) === write.stamp) {
      report("unwritable-file", startOf(write.path), "the new content that an earlier run prepared is gone");
    }
    if (entryAt(temporary) && isInBounds(temporary)) ifPossible(() => unlinkSync(temporary));
  }
  if (journal.phase === "ready" && failures.length === 0 && journal.removals.length > 0) {
    syncFolders([...journal.writes.map(({ path }) => path), ...journal.folders]);
    for (const removal of journal.removals.filter(({ path }) => entryAt(path))) {
      ifUnchanged(removal, "remove", () => unlinkSync(removal.path));
    }
    emptiedFolders(journal, [...keep, ...boundary.roots]).forEach(removeIfEmpty);
  }
  ifPossible(() => unlinkSync(journalPath(journal)));
  journal.folders.toSorted().toReversed().forEach(removeIfEmpty);
  return failures;
}

/** Makes new names last through a power cut. Windows cannot do this, and has no need to. */
function syncFolders(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const descriptor = ifPossible(() => openSync(folder, "r"));
    if (descriptor === undefined) continue;
    ifPossible(() => fsyncSync(descriptor));
    closeSync(descriptor);
  }
}

/** The folders above the removed files, deepest first. */
function emptiedFolders({ removals }: Journal, keep: readonly string[]): string[] {
  const folders = new Set(removals.flatMap(({ path }) => ancestors(dirname(path))));
  for (const kept of keep) folders.delete(kept);
  return [...folders].sort().reverse();
}
