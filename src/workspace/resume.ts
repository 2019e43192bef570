import { unlinkSync } from "node:fs";
import type { ChangeSummary } from "../core/change.js";
import type { Diagnostic } from "../core/diagnostic.js";
import type { Boundary } from "./boundary.js";
import { digestOf, type Journal, type JournalEntry, journalPath, MISSING, stampOf, temporaryPath } from "./journal.js";
import { type Settled, settle } from "./settle.js";
import { contentOf, entryAt, ifPossible } from "./system.js";

/**
 * Finishes a run that was killed. If it had changed nothing yet, or if files were changed or restored since and all
 * its sources are there, it is undone instead, to be run afresh, and there is no result.
 */
export function resume(journal: Journal, boundary: Boundary, keep: readonly string[]): Settled | undefined {
  const hasSources = journal.removals.every(({ path }) => entryAt(path));
  if (journal.phase === "ready" && (!hasSources || isAsLeft(journal))) return settle(journal, boundary, keep);
  if (journal.phase === "ready") {
    const created = journal.writes.filter(
      (write) => write.stamp === MISSING && boundary.holds(write.path) && isWritten(write),
    );
    for (const { path } of created) ifPossible(() => unlinkSync(path));
  }
  settle({ ...journal, phase: "staging" }, boundary, keep);
  ifPossible(() => unlinkSync(journalPath(journal)));
  return undefined;
}

/** What was done of a journal that could not be finished. */
export function madeChanges({ changes }: Journal, failures: readonly Diagnostic[]): ChangeSummary[] {
  const failed = new Set(failures.map(({ file }) => file));
  return changes.flatMap((change): ChangeSummary[] => {
    if (failed.has(change.path) || (change.kind === "delete" && entryAt(change.path))) return [];
    return [change.kind === "rename" && change.from && entryAt(change.from) ? { ...change, kind: "create" } : change];
  });
}

function isAsLeft(journal: Journal): boolean {
  const isUntouched = ({ path, stamp }: JournalEntry) => stampOf(path) === stamp;
  const isOnItsWay = (write: JournalEntry, index: number) => {
    if (entryAt(temporaryPath(journal, write.path, index))) return isUntouched(write);
    return write.digest === undefined ? !isUntouched(write) : isWritten(write);
  };
  return journal.removals.every(isUntouched) && journal.writes.every(isOnItsWay);
}

function isWritten({ path, digest }: JournalEntry): boolean {
  return (
    digest !== undefined && Boolean(entryAt(path)?.isFile()) && digest === ifPossible(() => digestOf(contentOf(path)))
  );
}
