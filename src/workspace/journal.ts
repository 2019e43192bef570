import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { entryAt, errorCode, ifPossible } from "./system.js";

/** A path, and the stamp of the file that is expected there. */
export interface Entry {
  path: string;
  stamp: string;
}

/**
 * The record of a run that is writing. While it is "staging", new content goes to temporary files and the
 * run can be undone. Once it is "ready", the run can be finished, by the next one if this one is killed.
 */
export interface Journal {
  root: string;
  pid: number;
  phase: "staging" | "ready";
  writes: Entry[];
  removals: Entry[];
  /** The folders that the writes create. */
  folders: string[];
}

const JOURNAL_NAME = /^\.jldoc-migrate-(\d{1,9})\.(staging|ready)$/;

export function journalPath({ root, pid, phase }: Journal): string {
  return join(root, `.jldoc-migrate-${pid}.${phase}`);
}

/** Beside the target, because only a rename within one file system is atomic. */
export function temporaryPath({ pid }: Journal, target: string, index: number): string {
  return join(dirname(target), `.jldoc-migrate-${pid}-${index}.tmp`);
}

/** A value that changes when the file at `path` does. */
export function stampOf(path: string): string {
  const stats = ifPossible(() => lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeNs}` : "missing";
}

export function serialize({ writes, removals, folders }: Journal): string {
  return JSON.stringify({ writes, removals, folders });
}

/** The journals of runs that were killed. */
export function abandonedJournals(boundary: Boundary): Journal[] {
  return boundary.roots.filter(existsSync).flatMap((root) =>
    (ifPossible(() => readdirSync(root)) ?? []).flatMap((name): Journal[] => {
      const [, pid, phase] = (name.startsWith(".") && JOURNAL_NAME.exec(name)) || [];
      if (!pid || isAnotherRun(Number(pid)) || !entryAt(join(root, name))?.isFile()) return [];
      return [{ root, pid: Number(pid), phase: phase === "ready" ? phase : "staging", ...readLists(join(root, name)) }];
    }),
  );
}

function isAnotherRun(pid: number): boolean {
  try {
    return pid !== process.pid && pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** A journal that was cut short lists nothing, and rightly: nothing is staged before it is complete. */
function readLists(path: string): Pick<Journal, "writes" | "removals" | "folders"> {
  const isEntry = (entry: Partial<Entry>) => typeof entry.path === "string" && typeof entry.stamp === "string";
  try {
    const { writes, removals, folders } = JSON.parse(readFileSync(path, "utf8"));
    return { writes: writes.filter(isEntry), removals: removals.filter(isEntry), folders: folders.map(String) };
  } catch {
    return { writes: [], removals: [], folders: [] };
  }
}
