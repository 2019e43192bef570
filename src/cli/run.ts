import type { Outcome } from "../core/change.js";
import { type Diagnostic, inReadingOrder, isSelected } from "../core/diagnostic.js";
import { isInside } from "../core/paths.js";
import { abandonedJournals, interruptionWarning } from "../workspace/abandoned.js";
import { apply, type Made } from "../workspace/apply.js";
import type { Disk } from "../workspace/disk.js";
import type { Journal } from "../workspace/journal.js";
import { summaryOf } from "../workspace/operation.js";
import { type Plan, plan } from "../workspace/plan.js";
import { madeChanges, resume } from "../workspace/resume.js";
import { aboutFile } from "../workspace/rules.js";
import { diagnosticsOfRun } from "../workspace/safeguards.js";
import { realPath } from "../workspace/system.js";
import { checkPaths, openDisk, runCodemod } from "./codemod.js";
import { exitCodeOf } from "./exit-code.js";
import { filterPlan } from "./filter.js";
import { identityOf, mayResume } from "./interrupted.js";
import { checkReportsAgainst } from "./report-files.js";
import type { Result } from "./result.js";
import { isMandatory } from "./rules.js";
import type { Settings } from "./settings.js";

type Work = Omit<Result, "settings" | "disk" | "exitCode">;

/** Runs a command's codemod, and makes its changes if the settings say so. */
export async function run(settings: Settings): Promise<Result> {
  const journals = abandonedJournals(settings.boundary);
  const own = journals.find((journal) => mayResume(journal, settings));
  const disk = await openDisk(settings);
  const work = await (own ? takeUp(own, settings, disk) : doWork(settings, disk));
  const found = [
    ...journals.filter((journal) => journal !== own).map(interruptionWarning),
    ...work.outcome.diagnostics,
  ];
  const diagnostics = inReadingOrder(
    found.filter(({ rule }) => isMandatory(rule) || isSelected(rule, settings.values)),
  );
  const exitCode = exitCodeOf(settings, diagnostics, work.changes.length > 0);
  return { ...work, settings, disk, outcome: { ...work.outcome, diagnostics }, exitCode };
}

async function takeUp(journal: Journal, settings: Settings, disk: Disk): Promise<Work> {
  const settled = resume(journal, settings.boundary, foldersToKeep(settings));
  if (!settled) return { ...(await doWork(settings, disk)), resumption: "restarted" };
  const { failures, backups } = settled;
  const changes = failures.length === 0 ? journal.changes : madeChanges(journal, failures);
  if (!journal.run && journal.removals.length + failures.length === 0) {
    // It may have been another command, and with every source still there, this one can do its own work too.
    const work = await doWork(settings, disk);
    return { ...work, changes: [...changes, ...work.changes], resumption: "finished" };
  }
  const { files = [], diagnostics = [], nextSteps = [] } = journal.run ?? {};
  const outcome = {
    changes: [],
    files,
    diagnostics: [...diagnostics, ...failures],
    nextSteps: failures.length > 0 ? [] : nextSteps,
  };
  return { outcome, operations: [], changes, backups, resumption: "finished" };
}

async function doWork(settings: Settings, disk: Disk): Promise<Work> {
  if (!settings.stdinPath) checkPaths(settings);
  const outcome = await runCodemod(settings, disk);
  const { operations, diagnostics: held, backups } = await carryOut(outcome, settings, disk);
  const unreachable = settings.wantsDiff ? outsideDiff(operations, settings.root) : [];
  const diagnostics = [...diagnosticsOfRun(outcome, disk, held), ...unreachable];
  if (diagnostics.length + outcome.files.length === 0) diagnostics.push(...skippedFiles(settings, disk));
  // The next steps assume that the changes were made.
  const nextSteps = held.some(({ severity }) => severity === "error") ? [] : (outcome.nextSteps ?? []);
  const changes = operations.map(summaryOf);
  return { outcome: { ...outcome, diagnostics, nextSteps }, operations, changes, backups };
}

async function carryOut(outcome: Outcome, settings: Settings, disk: Disk): Promise<Made> {
  const { stdinPath, values, command, mode, boundary } = settings;
  if (stdinPath) return { ...filterPlan(outcome.changes, disk, stdinPath), backups: [] };
  const policy = { force: values.force, allOrNothing: command.allOrNothing };
  const planned = plan(outcome.changes, disk, policy);
  checkReportsAgainst(planned.operations, settings);
  if (mode !== "write") return { ...planned, backups: [] };
  const { files, nextSteps = [] } = outcome;
  const diagnostics = diagnosticsOfRun(outcome, disk, planned.diagnostics);
  const run = { ...identityOf(settings), files, diagnostics, nextSteps };
  const made = await apply(planned.operations, boundary, { ...policy, keep: foldersToKeep(settings), run });
  return { ...made, diagnostics: [...planned.diagnostics, ...made.diagnostics] };
}

function foldersToKeep({ cwd, paths }: Settings): string[] {
  return [cwd, ...paths].map((path) => realPath(path));
}

/** Beside files that are examined these would be noise, as when the shell expands a star. */
function skippedFiles({ command, paths }: Settings, disk: Disk): Diagnostic[] {
  return paths
    .filter((path) => disk.kind(path) === "file" && !disk.isIgnored(path))
    .map((path) => aboutFile("skipped-file", path, `${command.name} does not take up this file`));
}

/** One warning for all the changes that a diff relative to `root` cannot carry. */
function outsideDiff(operations: Plan["operations"], root: string): Diagnostic[] {
  const touched = operations.flatMap(({ kind, before, after }) => (kind === "copy" ? [after] : [before, after]));
  const [first, ...others] = new Set(
    touched.flatMap((file) => (file && !isInside(root, file.path) ? [file.path] : [])),
  );
  if (first === undefined) return [];
  const subject = others.length === 0 ? "this file is" : `this file and ${others.length} more are`;
  return [aboutFile("outside-diff", first, `${subject} outside the folder that the diff is relative to`)];
}
