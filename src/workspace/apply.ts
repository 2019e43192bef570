import { accessSync, constants, renameSync } from "node:fs";
import type { Diagnostic } from "../core/diagnostic.js";
import { ancestors, dirname } from "../core/paths.js";
import { backupName } from "./backup.js";
import type { Boundary } from "./boundary.js";
import { writeDurably, writeDurablySync } from "./durable.js";
import type { FileState } from "./file-state.js";
import {
  digestOf,
  freeJournalId,
  type Journal,
  journalPath,
  type RunRecord,
  serialize,
  stampOf,
  temporaryPath,
} from "./journal.js";
import { afterFailure, keepingSource, type Operation, removedBy, summaryOf, type WritePolicy } from "./operation.js";
import type { Plan } from "./plan.js";
import { aboutFile } from "./rules.js";
import { CHANGED_ON_DISK, settle } from "./settle.js";
import { causeOf, contentOf, entryAt, ifPossible } from "./system.js";

/** Files are flushed side by side, which lets the disk do it in one go. */
const OPEN_FILES = 64;
const PRIVATE = 0o600;

interface Manner extends WritePolicy {
  /** Folders that stay even if they become empty. */
  keep?: readonly string[];
  run?: RunRecord;
}

/** The operations that were made, errors for the others, and the folders that hold copies of old files. */
export interface Made extends Plan {
  backups: string[];
}

/** Carries out a plan so that each file is always wholly old or wholly new. */
export async function apply(operations: readonly Operation[], boundary: Boundary, options: Manner = {}): Promise<Made> {
  if (operations.length === 0) return { operations: [], diagnostics: [], backups: [] };
  const { keep = [], run } = options;
  const journal = { ...journalFor(operations, boundary, options), run };
  const refusals = await stage(operations, journal);
  if (refusals.size === 0) {
    const { failures, backups } = settle({ ...journal, phase: "ready" }, boundary, keep);
    const made = failures.length > 0 ? operations.flatMap(asFarAsMade) : [...operations];
    return { operations: made, diagnostics: failures, backups };
  }
  settle(journal, boundary, keep);
  const others = operations.filter((operation) => !refusals.has(operation));
  const rest = await apply(afterFailure(others, options), boundary, options);
  return { ...rest, diagnostics: [...refusals.values(), ...rest.diagnostics] };
}

function journalFor(operations: readonly Operation[], boundary: Boundary, { allOrNothing }: WritePolicy): Journal {
  const entryFor = ({ path }: FileState) => ({ path, stamp: stampOf(path) });
  const writes = operations.flatMap(({ kind, change, after }) => {
    // Whoever forces a whole site for the sake of one file may not think of the others.
    const needsBackup = Boolean(allOrNothing) && kind === "edit" && change.kind !== "edit";
    return after ? [{ ...entryFor(after), digest: digestOf(after.bytes), needsBackup }] : [];
  });
  const removals = operations.flatMap((operation) => removedBy(operation) ?? []).map(entryFor);
  const folders = new Set(writes.flatMap(({ path }) => ancestors(dirname(path))));
  const first = (removals[0] ?? writes[0])?.path ?? "";
  const root = boundary.rootOf(first) ?? dirname(first);
  return {
    root,
    id: freeJournalId(root),
    phase: "staging",
    writes,
    removals,
    folders: [...folders].filter((folder) => !entryAt(folder)),
    changes: operations.map(summaryOf),
    backup: backupName(),
  };
}

/** Writes all new content beside its place. If nothing fails, the journal is then ready. */
async function stage(operations: readonly Operation[], journal: Journal): Promise<Map<Operation, Diagnostic>> {
  const failures = new Map<Operation, Diagnostic>();
  const refuse = (operation: Operation, message: string) => {
    failures.set(operation, aboutFile("unwritable-file", operation.change.path, message));
  };
  const writes = operations.flatMap((operation) => (operation.after ? [{ operation, after: operation.after }] : []));
  try {
    writeDurablySync(journalPath(journal), Buffer.from(serialize(journal)), { mode: PRIVATE });
    await inBatches(writes, ({ operation, after }, index) =>
      stageFile(operation, after, temporaryPath(journal, after.path, index)).catch((error) =>
        refuse(operation, `cannot write the file: ${causeOf(error)}`),
      ),
    );
    for (const operation of operations) {
      const changed = changedSinceRead(operation);
      if (changed !== undefined) failures.set(operation, aboutFile("changed-on-disk", changed, CHANGED_ON_DISK));
    }
    if (failures.size === 0) renameSync(journalPath(journal), journalPath({ ...journal, phase: "ready" }));
  } catch (error) {
    for (const operation of operations) refuse(operation, `cannot write in ${journal.root}: ${causeOf(error)}`);
  }
  return failures;
}

async function stageFile({ kind, before }: Operation, after: FileState, temporary: string): Promise<void> {
  // A rename would replace even a file that is marked read-only.
  if (kind === "edit") accessSync(after.path, constants.W_OK);
  const model = kind === "edit" || kind === "rename" ? before : undefined;
  // As in git, a new file is either executable or not, and the umask decides the rest.
  const newMode = after.mode & 0o100 ? 0o777 : 0o666;
  await writeDurably(temporary, after.bytes, { mode: model ? PRIVATE : newMode, model: model?.path });
}

async function inBatches<T>(items: readonly T[], work: (item: T, index: number) => Promise<void>): Promise<void> {
  for (let start = 0; start < items.length; start += OPEN_FILES) {
    await Promise.all(items.slice(start, start + OPEN_FILES).map((item, index) => work(item, start + index)));
  }
}

/** The path of a file that is no longer as the plan found it. */
function changedSinceRead({ kind, before, after }: Operation): string | undefined {
  if (before && kind !== "copy" && !isOnDisk(before)) return before.path;
  return after && kind !== "edit" && entryAt(after.path) ? after.path : undefined;
}

function isOnDisk({ path, bytes }: FileState): boolean {
  return ifPossible(() => contentOf(path))?.equals(bytes) ?? false;
}

function asFarAsMade(operation: Operation): Operation[] {
  if (operation.after && !isOnDisk(operation.after)) return [];
  const removed = removedBy(operation);
  return removed && entryAt(removed.path) ? keepingSource(operation) : [operation];
}
