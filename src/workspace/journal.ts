import { createHash } from "node:crypto";
import { lstatSync } from "node:fs";
import type { ChangeSummary } from "../core/change.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { dirname, join } from "../core/paths.js";
import { entryAt, ifPossible } from "./system.js";

/** A path, and the stamp of the file that is expected there. */
export interface JournalEntry {
  path: string;
  stamp: string;
  /** Of the content that is to be written. */
  digest?: string;
  /** The file that is replaced is copied first, unless git can restore it. */
  needsBackup?: boolean;
}

/** What a run has to tell, in case it is killed and another must tell it. */
export interface RunRecord {
  /** The same for two runs of the same command on the same paths with the same options. */
  key: string;
  /** The command line as it was typed. */
  typed: string;
  files: string[];
  diagnostics: Diagnostic[];
  nextSteps: string[];
}

/**
 * The record of a run that is writing. While it is "staging", new content goes to temporary files and the
 * run can be undone. Once it is "ready", the run can be finished, by a later one if this one is killed.
 * Format 1 has only the writes without digests, the removals and the folders.
 */
export interface Journal {
  root: string;
  /** The process's id, and a serial number if an abandoned journal has that too. */
  id: string;
  phase: "staging" | "ready";
  writes: JournalEntry[];
  removals: JournalEntry[];
  /** The folders that the writes create. */
  folders: string[];
  changes: ChangeSummary[];
  /** The name of the run's backup. */
  backup: string;
  run?: RunRecord | undefined;
}

const FORMAT = 2;
export const MISSING = "missing";

export function journalPath({ root, id, phase }: Pick<Journal, "root" | "id" | "phase">): string {
  return join(root, `.jldoc-migrate-${id}.${phase}`);
}

/** In a container, each run may have the same process id. */
export function freeJournalId(root: string, serial = 0): string {
  const id = serial === 0 ? `${process.pid}` : `${process.pid}.${serial}`;
  const isTaken = (["staging", "ready"] as const).some((phase) => entryAt(journalPath({ root, id, phase })));
  return isTaken ? freeJournalId(root, serial + 1) : id;
}

/** Beside the target, because only a rename within one file system is atomic. */
export function temporaryPath({ id }: Journal, target: string, index: number): string {
  return join(dirname(target), `.jldoc-migrate-${id}-${index}.tmp`);
}

/** A value that changes when the file at `path` does. */
export function stampOf(path: string): string {
  const stats = ifPossible(() => lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeNs}` : MISSING;
}

export function digestOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("base64");
}

export function serialize({ writes, removals, folders, changes, backup, run }: Journal): string {
  return JSON.stringify({ format: FORMAT, writes, removals, folders, changes, backup, run });
}
