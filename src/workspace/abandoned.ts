import { readdirSync, readFileSync } from "node:fs";
import type { ChangeSummary } from "../core/change.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { join } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { type Journal, type JournalEntry, journalPath, MISSING, type RunRecord } from "./journal.js";
import { aboutFile } from "./rules.js";
import { entryAt, errorCode, ifPossible } from "./system.js";

/** `.jldoc-migrate-4711.ready`, `.jldoc-migrate-7.1.staging` */
const JOURNAL_NAME = /^\.jldoc-migrate-((\d{1,9})(?:\.\d+)?)\.(staging|ready)$/;
const CHANGE_KINDS: readonly string[] = ["create", "edit", "rename", "copy", "delete"];

/** The journals of runs that were killed. */
export function abandonedJournals(boundary: Boundary): Journal[] {
  return boundary.roots.flatMap((root) =>
    (ifPossible(() => readdirSync(root)) ?? []).flatMap((name): Journal[] => {
      const [, id, pid, phase] = JOURNAL_NAME.exec(name) ?? [];
      if (!id || isAnotherRun(Number(pid)) || !entryAt(join(root, name))?.isFile()) return [];
      return [{ root, id, phase: phase === "ready" ? phase : "staging", ...readJournal(join(root, name)) }];
    }),
  );
}

export function interruptionWarning(journal: Journal): Diagnostic {
  const subject = journal.run ? `\`${journal.run.typed}\`` : "an earlier run";
  return aboutFile("interrupted-run", journalPath(journal), `${subject} was stopped while it was writing`);
}

function isAnotherRun(pid: number): boolean {
  try {
    return pid !== process.pid && pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

type Content = Omit<Journal, "root" | "id" | "phase">;

/** A journal that was cut short lists nothing, and rightly: nothing is staged before it is complete. */
function readJournal(path: string): Content {
  try {
    return checked(JSON.parse(readFileSync(path, "utf8")));
  } catch {
    return checked({});
  }
}

/** The file may be anyone's work, so only what has the right shape is taken. */
function checked({ writes = [], removals = [], folders = [], changes, backup, run }: Partial<Content>): Content {
  const isEntry = ({ path, stamp }: JournalEntry) => areStrings(path, stamp);
  const isChange = ({ kind, path, from = "" }: ChangeSummary) => CHANGE_KINDS.includes(kind) && areStrings(path, from);
  const lists = { writes: writes.filter(isEntry), removals: removals.filter(isEntry) };
  return {
    ...lists,
    folders: folders.map(String),
    changes: changes?.filter(isChange) ?? [
      ...lists.writes.map(({ path, stamp }) => ({ kind: stamp === MISSING ? "create" : "edit", path }) as const),
      ...lists.removals.map(({ path }) => ({ kind: "delete", path }) as const),
    ],
    backup: /^\d[\d_.-]*$/.exec(String(backup))?.[0] ?? "",
    run: run && checkedRun(run),
  };
}

function checkedRun({ key, typed, files, diagnostics, nextSteps }: RunRecord): RunRecord {
  const isDiagnostic = ({ rule, severity, file, line, column, message }: Diagnostic) =>
    areStrings(rule, file, message) &&
    /^(?:error|warning|note)$/.test(severity) &&
    [line, column].every(Number.isInteger);
  return {
    key: String(key),
    typed: String(typed),
    files: files.map(String),
    diagnostics: diagnostics.filter(isDiagnostic).map((diagnostic) => ({ ...diagnostic, stack: undefined })),
    nextSteps: nextSteps.map(String),
  };
}

function areStrings(...values: unknown[]): boolean {
  return values.every((value) => typeof value === "string");
}
