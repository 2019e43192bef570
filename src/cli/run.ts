import type { Outcome } from "../core/change.js";
import { type Diagnostic, isSelected, reporter } from "../core/diagnostic.js";
import { attempt } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { startOf } from "../core/location.js";
import { isInside } from "../core/paths.js";
import { Disk } from "../workspace/disk.js";
import { abandonedJournals, journalPath } from "../workspace/journal.js";
import { type Plan, plan } from "../workspace/plan.js";
import { workspaceRules } from "../workspace/rules.js";
import { realPath } from "../workspace/system.js";
import type { Command } from "./command.js";
import { exitCodeOf } from "./exit-code.js";
import { filterPlan } from "./filter.js";
import { present } from "./present.js";
import { checkReportFiles } from "./report-files.js";
import type { Result } from "./result.js";
import { isMandatory } from "./rules.js";
import type { Settings } from "./settings.js";
import { readStandardInput, withProgress } from "./terminal.js";

/** Takes a command from its paths to its reports, and gives the exit code. */
export async function run(command: Command, settings: Settings): Promise<number> {
  const { values, boundary, stdinPath } = settings;
  const isDryRun = Boolean(values.dryRun || values.diff);
  const writes = !(isDryRun || values.check || command.onlyChecks || stdinPath);
  checkReportFiles(settings);
  const earlier = await finishInterruptedRuns(settings, writes);
  const disk = await openDisk(settings);
  const outcome = await runCodemod(command, settings, disk);

  const policy = { force: values.force, allOrNothing: command.allOrNothing };
  const planned = stdinPath ? filterPlan(outcome.changes, disk, stdinPath) : plan(outcome.changes, disk, policy);
  let made: Plan = { operations: planned.operations, diagnostics: isDryRun ? outsideDiff(planned, settings.root) : [] };
  if (writes && planned.operations.length > 0) {
    const { apply } = await import("../workspace/apply.js");
    made = await apply(planned.operations, boundary, policy, foldersToKeep(settings));
  }

  const found = [earlier, disk.diagnostics, outcome.diagnostics, planned.diagnostics, made.diagnostics].flat();
  const diagnostics = inReadingOrder(found.filter(({ rule }) => isMandatory(rule) || isSelected(rule, values)));
  const exitCode = exitCodeOf(command, values, diagnostics, made.operations.length > 0);
  const isComplete = planned.diagnostics.length === 0 && !made.diagnostics.some(({ rule }) => isMandatory(rule));
  const result: Result = {
    command,
    settings,
    disk,
    outcome,
    operations: made.operations,
    diagnostics,
    exitCode,
    writes,
    isDryRun,
    isComplete,
  };
  await present(result);
  return exitCode;
}

async function openDisk({ boundary, ignore, stdinPath }: Settings): Promise<Disk> {
  return new Disk(boundary, {
    isIgnored: ignore.length > 0 ? (await import("../workspace/globs.js")).globMatcher(ignore) : undefined,
    overlay: stdinPath ? { path: stdinPath, bytes: await readStandardInput(LIMITS.fileSize) } : undefined,
  });
}

async function runCodemod(command: Command, settings: Settings, disk: Disk): Promise<Outcome> {
  const { values, boundary, cwd } = settings;
  const paths = settings.paths.filter((path) => attempt(disk.diagnostics, () => boundary.resolve(path)));
  if (paths.length === 0) return { changes: [], diagnostics: [], files: [] };
  const names = [...Object.keys(command.options ?? {}), "only", "disable"];
  const options = Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
  const codemod = await command.load();
  return withProgress(cwd, (progress) => codemod(paths, disk, { ...options, ...progress }));
}

async function finishInterruptedRuns(settings: Settings, writes: boolean): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const journal of abandonedJournals(settings.boundary)) {
    if (writes) {
      const { settle } = await import("../workspace/settle.js");
      diagnostics.push(...settle(journal, settings.boundary, foldersToKeep(settings)));
    } else {
      const message = "an earlier run was stopped while it was writing";
      reporter(workspaceRules, diagnostics)("interrupted-run", startOf(journalPath(journal)), message);
    }
  }
  return diagnostics;
}

function foldersToKeep({ cwd, paths }: Settings): string[] {
  return [cwd, ...paths].map((path) => realPath(path));
}

/** One warning for all the changes that a diff relative to `root` cannot carry. */
function outsideDiff({ operations }: Plan, root: string): Diagnostic[] {
  const touched = operations.flatMap(({ kind, before, after }) => (kind === "copy" ? [after] : [before, after]));
  const outside = [...new Set(touched.flatMap((file) => (file && !isInside(root, file.path) ? [file.path] : [])))];
  const diagnostics: Diagnostic[] = [];
  if (outside[0] !== undefined) {
    const subject = outside.length === 1 ? "this file is" : `this file and ${outside.length - 1} more are`;
    const message = `${subject} outside the folder that the diff is relative to (${root})`;
    reporter(workspaceRules, diagnostics)("outside-diff", startOf(outside[0]), message);
  }
  return diagnostics;
}

/** By file and position, and each once: a file that two pages include is read twice. */
function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((d) => [[d.file, d.line, d.column, d.rule, d.message].join("\0"), d]));
  return [...distinct.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}
