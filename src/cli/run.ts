import type { Outcome } from "../core/change.js";
import { type Diagnostic, isSelected } from "../core/diagnostic.js";
import { attempt, internalError, UsageError } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { byLocation } from "../core/location.js";
import { isInside } from "../core/paths.js";
import { Disk } from "../workspace/disk.js";
import { abandonedJournals, journalPath } from "../workspace/journal.js";
import { type Plan, plan } from "../workspace/plan.js";
import { aboutFile } from "../workspace/rules.js";
import { entryAt, isFolder, realPath } from "../workspace/system.js";
import { tuneEngine } from "./engine.js";
import { exitCodeOf } from "./exit-code.js";
import { filterPlan } from "./filter.js";
import type { Result } from "./result.js";
import { isMandatory } from "./rules.js";
import type { Settings } from "./settings.js";
import { readStandardInput, withProgress } from "./terminal.js";

/** Runs a command's codemod, and makes its changes if the settings say so. */
export async function run(settings: Settings): Promise<Result> {
  const earlier = await finishInterruptedRuns(settings);
  if (!settings.stdinPath) checkPaths(settings);
  const disk = await openDisk(settings);
  const outcome = await runCodemod(settings, disk);
  const { operations, diagnostics: refusals } = await carryOut(outcome, settings, disk);
  const unreachable = settings.wantsDiff ? outsideDiff(operations, settings.root) : [];
  const found = [earlier, disk.diagnostics, outcome.diagnostics, refusals, unreachable].flat();
  if (found.length + outcome.files.length === 0) found.push(...skippedFiles(settings, disk));
  const diagnostics = inReadingOrder(
    found.filter(({ rule }) => isMandatory(rule) || isSelected(rule, settings.values)),
  );
  // The next steps assume that the changes were made.
  const nextSteps = refusals.length === 0 ? (outcome.nextSteps ?? []) : [];
  const exitCode = exitCodeOf(settings, diagnostics, operations.length > 0);
  return { settings, disk, outcome: { ...outcome, diagnostics, nextSteps }, operations, exitCode };
}

async function finishInterruptedRuns(settings: Settings): Promise<Diagnostic[]> {
  const journals = abandonedJournals(settings.boundary);
  if (journals.length > 0 && settings.mode === "write") {
    const { settle } = await import("../workspace/settle.js");
    return journals.flatMap((journal) => settle(journal, settings.boundary, foldersToKeep(settings)));
  }
  const message = "an earlier run was stopped while it was writing";
  return journals.map((journal) => aboutFile("interrupted-run", journalPath(journal), message));
}

function checkPaths({ command, paths }: Settings): void {
  for (const path of paths) {
    if (!entryAt(path)) throw new UsageError(`${path}: no such file or folder`);
    if (command.takesOneFolder && !isFolder(path)) throw new UsageError(`${path}: not a folder`);
  }
}

async function openDisk({ boundary, ignore, stdinPath }: Settings): Promise<Disk> {
  return new Disk(boundary, {
    isIgnored: ignore.length > 0 ? (await import("../workspace/globs.js")).globMatcher(ignore) : undefined,
    overlay: stdinPath ? { path: stdinPath, bytes: await readStandardInput(LIMITS.fileSize) } : undefined,
  });
}

async function runCodemod({ command, values, boundary, cwd, paths }: Settings, disk: Disk): Promise<Outcome> {
  const reachable = paths.filter((path) => attempt(disk.diagnostics, () => boundary.resolve(path)));
  if (reachable.length === 0) return { changes: [], diagnostics: [], files: [] };
  const names = [...Object.keys(command.options ?? {}), "only", "disable", "force"];
  const options = Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
  if (options.defaultRole && command.options?.roles) {
    (await import("./default-role.js")).checkDefaultRole(reachable, disk, options);
  }
  const codemod = await command.load();
  let atWork: string | undefined;
  try {
    return withProgress(cwd, (progress) =>
      codemod(reachable, disk, {
        ...options,
        onProgress(path, done, total) {
          atWork = path;
          tuneEngine(done, total);
          progress.onProgress?.(path, done, total);
        },
      }),
    );
  } catch (error) {
    // A codemod goes on after a failure in one file. This one came in work that spans files, so nothing is changed.
    if (atWork === undefined || error instanceof UsageError) throw error;
    return { changes: [], diagnostics: [internalError(atWork, error)], files: [atWork] };
  }
}

async function carryOut({ changes }: Outcome, settings: Settings, disk: Disk): Promise<Plan> {
  if (settings.stdinPath) return filterPlan(changes, disk, settings.stdinPath);
  const policy = { force: settings.values.force, allOrNothing: settings.command.allOrNothing };
  const planned = plan(changes, disk, policy);
  if (settings.mode !== "write" || planned.operations.length === 0) return planned;
  const { apply } = await import("../workspace/apply.js");
  const made = await apply(planned.operations, settings.boundary, policy, foldersToKeep(settings));
  return { operations: made.operations, diagnostics: [...planned.diagnostics, ...made.diagnostics] };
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

/** By file and position, and each once: a file that two pages include is read twice. */
function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((d) => [[d.file, d.line, d.column, d.rule, d.message].join("\0"), d]));
  return [...distinct.values()].sort(byLocation);
}
