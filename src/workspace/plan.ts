import { lstatSync, readlinkSync } from "node:fs";
import type { Change, Copy, Create, Edit, Rename } from "../core/change.js";
import { type Diagnostic, type Report, reporter } from "../core/diagnostic.js";
import { attempt } from "../core/errors.js";
import { locator, startOf } from "../core/location.js";
import type { Disk } from "./disk.js";
import { encode, UTF8, unencodable } from "./encoding.js";
import { type FileState, PLAIN_FILE_MODE } from "./file-state.js";
import { afterFailure, keepingSource, type Operation, removedBy, type WritePolicy } from "./operation.js";
import { type WorkspaceRule, workspaceRules } from "./rules.js";
import { safeguarded } from "./safeguards.js";
import { causeOf, entryAt, realEntry } from "./system.js";

const EXECUTABLE = 0o111;

export interface Plan {
  operations: Operation[];
  /** An error for each change that cannot be made, and a warning for each that is held back. */
  diagnostics: Diagnostic[];
}

/** Works out what `changes` do to the disk, and leaves out those that are made already. Writes nothing. */
export function plan(changes: readonly Change[], disk: Disk, policy: WritePolicy = {}): Plan {
  const diagnostics: Diagnostic[] = [];
  const planner = new Planner(disk, policy, reporter(workspaceRules, diagnostics));
  const warnings: Diagnostic[] = [];
  const wanted = safeguarded(changes, disk, policy, warnings).flatMap(
    (change) => attempt(diagnostics, () => planner.operationsFor(change)) ?? [],
  );
  const operations = planner.withSafeRemovals(wanted);
  return {
    operations: diagnostics.length > 0 ? afterFailure(operations, policy) : operations,
    diagnostics: [...warnings, ...diagnostics],
  };
}

class Planner {
  /** What each real path is to hold. Through links, two changes can reach one file. */
  private readonly targets = new Map<string, Buffer>();

  constructor(
    private readonly disk: Disk,
    private readonly policy: WritePolicy,
    private readonly report: Report<WorkspaceRule>,
  ) {}

  operationsFor(change: Change): Operation[] {
    if (change.kind === "edit") return this.edit(change);
    if (change.kind !== "delete") return this.output(change);
    return entryAt(change.path) ? [{ kind: "delete", change, before: this.entry(change.path) }] : [];
  }

  /** Removes no file twice, and none that is some change's result. */
  withSafeRemovals(operations: readonly Operation[]): Operation[] {
    const taken = new Set(this.targets.keys());
    return operations.flatMap((operation) => {
      const removed = removedBy(operation)?.path;
      if (removed === undefined) return [operation];
      if (taken.has(removed)) return keepingSource(operation);
      taken.add(removed);
      return [operation];
    });
  }

  private edit(change: Edit): Operation[] {
    const { path, text } = change;
    if (!this.disk.decoded(path)) this.disk.read(path);
    const encoding = this.disk.decoded(path)?.encoding ?? UTF8;
    const missing = unencodable(text, encoding);
    if (missing !== undefined) {
      const message = `the new text has "${missing}", which ${encoding.name} cannot hold`;
      this.report("unencodable-text", locator(path, text)(text.indexOf(missing)), message);
      return [];
    }
    const before = this.disk.state(path);
    const after = { ...before, bytes: encode(text, encoding) };
    return before.bytes.equals(after.bytes) || !this.claim(path, after)
      ? []
      : [{ kind: "edit", change, before, after }];
  }

  private output(change: Create | Rename | Copy): Operation[] {
    const after = this.result(change);
    const source = change.kind === "rename" ? this.entry(change.from) : undefined;
    const removal: Operation[] = source ? [{ kind: "delete", change, before: source }] : [];
    if (!this.claim(change.path, after)) return removal;
    if (!this.canHoldFile(change.path, after.path)) return [];
    if (entryAt(after.path)) return [...this.overwrite(change, after.bytes), ...removal];
    if (change.kind === "copy") return [{ kind: "copy", change, before: this.disk.state(change.from), after }];
    if (source && entryAt(source.path)?.isFile()) return [{ kind: "rename", change, before: source, after }];
    return [{ kind: "create", change, after }, ...removal];
  }

  private result(change: Create | Rename | Copy): FileState {
    const path = this.disk.boundary.resolve(change.path);
    if (change.kind === "create")
      return { path, bytes: Buffer.from(change.text, change.encoding), mode: PLAIN_FILE_MODE };
    const { bytes, mode } = this.disk.state(change.from);
    if (change.kind === "copy") return { path, bytes, mode: PLAIN_FILE_MODE | (mode & EXECUTABLE) };
    return { path, bytes: change.text === undefined ? bytes : encode(change.text, UTF8), mode };
  }

  private overwrite(change: Change, bytes: Buffer): Operation[] {
    const before = this.disk.state(change.path);
    if (before.bytes.equals(bytes)) return [];
    if (this.policy.force) return [{ kind: "edit", change, before, after: { ...before, bytes } }];
    this.report("output-exists", startOf(change.path), "a different file is here already; --force overwrites it");
    return [];
  }

  /** Whether this is the first change to write the file. */
  private claim(path: string, after: FileState): boolean {
    const earlier = this.targets.get(after.path);
    if (!earlier) this.targets.set(after.path, after.bytes);
    else if (!earlier.equals(after.bytes)) {
      this.report("unwritable-file", startOf(path), "two different results would go to this file");
    }
    return !earlier;
  }

  private canHoldFile(path: string, real: string): boolean {
    try {
      if (lstatSync(real, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
      return true;
    } catch (error) {
      this.report("unwritable-file", startOf(path), `cannot write the file: ${causeOf(error)}`);
      return false;
    }
  }

  /** What removing `path` takes away: a link itself, never its target. */
  private entry(path: string): FileState {
    const real = this.disk.boundary.resolve(path, realEntry);
    const stats = entryAt(real);
    if (!stats?.isSymbolicLink()) return this.disk.state(path);
    return { path: real, bytes: readlinkSync(real, "buffer"), mode: stats.mode };
  }
}
