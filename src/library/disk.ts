import type { ChangeSummary, Outcome } from "../core/change.js";
import { type Diagnostic, inReadingOrder } from "../core/diagnostic.js";
import { UsageError } from "../core/errors.js";
import type { Files } from "../core/files.js";
import { withRead } from "../core/overlay.js";
import { abandonedJournals, interruptionWarning } from "../workspace/abandoned.js";
import { apply } from "../workspace/apply.js";
import { Boundary } from "../workspace/boundary.js";
import { Disk } from "../workspace/disk.js";
import { globMatcher } from "../workspace/globs.js";
import { summaryOf } from "../workspace/operation.js";
import { plan } from "../workspace/plan.js";
import { projectOf } from "../workspace/project.js";
import { diagnosticsOfRun } from "../workspace/safeguards.js";
import { absolute, isFolder, realPath, withSlashes } from "../workspace/system.js";
import { checkKeys } from "./options.js";

export interface DiskOptions {
  /** Globs of files to leave alone, relative to the folder, as for `--ignore`. */
  ignore?: readonly string[];
  /** Folders outside the repository that may be read and written, as for `--allow-path`. */
  allowPath?: readonly string[];
}

export interface DiskFiles extends Files {
  /** The folder that was opened, spelled as the codemods take it: absolute, and with "/". */
  readonly folder: string;
}

export interface ApplyOptions {
  /** Overwrite an output file that differs. */
  force?: boolean;
  /** Change nothing, and tell what would be changed. */
  dryRun?: boolean;
}

export interface Applied {
  /** The changes that were made. */
  changes: ChangeSummary[];
  /** The outcome's, with those of reading and writing the files. */
  diagnostics: Diagnostic[];
  /** The folders that hold copies of removed or overwritten files which git cannot restore. */
  backups: string[];
}

const disks = new WeakMap<Files, Disk>();

/** `Files` on the disk, confined to the repository of `folder`. Each file is read once, so open it anew after a change. */
export function diskFiles(folder = ".", options: DiskOptions = {}): DiskFiles {
  checkKeys(options, ["ignore", "allowPath"]);
  const { ignore = [], allowPath = [] } = options;
  const home = absolute(".", folder);
  if (!isFolder(home)) throw new UsageError(`${folder}: no such folder`);
  const boundary = new Boundary([projectOf(home), ...allowPath.map((path) => absolute(".", path))]);
  const isIgnored = globMatcher(ignore.map((glob) => ({ pattern: withSlashes(glob), folder: home })));
  const disk = new Disk(boundary, { isIgnored });
  const files = { ...withRead(disk, (path, encoding) => disk.read(path, encoding)), folder: home };
  disks.set(files, disk);
  return files;
}

/**
 * A path on the disk may be spelled as on the command line. Other `Files` get theirs as they are.
 * @internal
 */
export function pathIn(files: Files, path: string): string {
  return disks.has(files) ? absolute(".", path) : path;
}

/** Makes the changes of an outcome as safely as the command does. `files` are the ones that the codemod read. */
export async function applyOutcome(outcome: Outcome, files: DiskFiles, options: ApplyOptions = {}): Promise<Applied> {
  checkKeys(options, ["force", "dryRun"]);
  const { force, dryRun } = options;
  const disk = disks.get(files);
  if (!disk) throw new UsageError("applyOutcome needs the object that diskFiles returned");
  const interrupted = abandonedJournals(disk.boundary).map(interruptionWarning);
  const policy = { force, allOrNothing: outcome.allOrNothing };
  const planned = plan(outcome.changes, disk, policy);
  const made = dryRun
    ? { operations: planned.operations, diagnostics: [], backups: [] }
    : await apply(planned.operations, disk.boundary, {
        ...policy,
        keep: [realPath(files.folder), realPath(absolute(".", "."))],
      });
  const diagnostics = diagnosticsOfRun(outcome, disk, [...interrupted, ...planned.diagnostics, ...made.diagnostics]);
  return { changes: made.operations.map(summaryOf), diagnostics: inReadingOrder(diagnostics), backups: made.backups };
}
