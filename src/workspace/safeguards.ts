import type { Change, Outcome } from "../core/change.js";
import { type Diagnostic, reporter } from "../core/diagnostic.js";
import { BACKUP_FOLDER } from "../core/litter.js";
import { startOf } from "../core/location.js";
import type { Disk } from "./disk.js";
import { linksTo } from "./links.js";
import type { WritePolicy } from "./operation.js";
import { workspaceRules } from "./rules.js";
import { splitCharacter } from "./split-character.js";
import { entryAt } from "./system.js";

/** `changes` without the edits and removals that might lose or damage something. `warnings` gets the reasons. */
export function safeguarded(
  changes: readonly Change[],
  disk: Disk,
  policy: WritePolicy,
  warnings: Diagnostic[],
): Change[] {
  const allowed = changes.filter((change) => !touchesBackup(change) && isCertain(change, disk, warnings));
  // The text of a source may have been bound for an edit that is not made.
  if (allowed.length < changes.length) return allowed.flatMap(withoutRemoval);
  const staying = sourcesThatStay(changes, disk, policy, warnings);
  // A page that stays still needs conf.py, its images and the files that it includes.
  const pages = new Set(
    changes.flatMap((change) => ("text" in change && change.text !== undefined && sourceOf(change)) || []),
  );
  const keepsPage = [...staying].some((path) => pages.has(path));
  const rest = keeping(changes, (path) => staying.has(path) || (keepsPage && !pages.has(path)));
  const linked = linksTo(
    rest.flatMap((change) => removedPath(change) ?? []),
    disk.boundary,
  );
  for (const [path, link] of linked) {
    reporter(workspaceRules, warnings)(
      "source-kept",
      startOf(path),
      `the file is not removed, because ${link} links to it`,
    );
  }
  return keeping(rest, (path) => linked.has(path));
}

function keeping(changes: readonly Change[], stays: (path: string) => boolean): Change[] {
  return changes.flatMap((change) => {
    const removed = removedPath(change);
    return removed !== undefined && stays(removed) ? withoutRemoval(change) : [change];
  });
}

/** The diagnostics of reading, of the codemod and of writing. None tells of an edit that was held back. */
export function diagnosticsOfRun(outcome: Outcome, disk: Disk, ofWriting: readonly Diagnostic[]): Diagnostic[] {
  const uncertain = new Set(ofWriting.flatMap(({ rule, file }) => (rule === "uncertain-edit" ? [file] : [])));
  const isTrue = ({ severity, file }: Diagnostic) =>
    severity === "error" || !(uncertain.has(file) || (severity === "note" && disk.hasConflict(file)));
  return [disk.diagnostics, outcome.diagnostics.filter(isTrue), ofWriting].flat();
}

function touchesBackup(change: Change): boolean {
  return [change.path, removedPath(change)].some((path) => path?.includes(`/${BACKUP_FOLDER}/`));
}

function isCertain(change: Change, disk: Disk, warnings: Diagnostic[]): boolean {
  if (change.kind !== "edit") return true;
  const { path, text } = change;
  if (disk.hasConflict(path)) return false;
  const at = disk.isEncodingGuessed(path) && splitCharacter(path, disk.read(path), text);
  const message = "the file was not edited: its encoding is unknown, and this may be one character of several bytes";
  if (at) reporter(workspaceRules, warnings)("uncertain-edit", at, message);
  return !at;
}

function sourcesThatStay(
  changes: readonly Change[],
  disk: Disk,
  policy: WritePolicy,
  warnings: Diagnostic[],
): Set<string> {
  const report = reporter(workspaceRules, warnings);
  const removed = new Set(changes.flatMap((change) => removedPath(change) ?? []));
  const staying = new Set([...removed].filter((path) => disk.isEncodingGuessed(path)));
  for (const path of staying) {
    report("source-kept", startOf(path), "the file is not removed, because its encoding was a guess");
  }
  // Its result holds both sides, so the conflict is better resolved in the source.
  for (const path of removed) if (disk.hasConflict(path)) staying.add(path);
  for (const change of changes) {
    const source = sourceOf(change);
    if (source !== undefined && removed.has(source)) {
      if (!disk.isGitIgnored(change.path)) continue;
      staying.add(source);
      report("ignored-result", startOf(source), `the file is not removed, because git would ignore ${change.path}`);
    } else if (
      policy.allOrNothing &&
      change.kind !== "delete" &&
      !entryAt(change.path) &&
      disk.isGitIgnored(change.path)
    ) {
      report(
        "ignored-result",
        startOf(source ?? change.path),
        `git would ignore ${change.path}, so a commit would lack it`,
      );
    }
  }
  return staying;
}

function sourceOf(change: Change): string | undefined {
  return "from" in change ? change.from : undefined;
}

function removedPath(change: Change): string | undefined {
  return change.kind === "delete" ? change.path : change.kind === "rename" ? change.from : undefined;
}

function withoutRemoval(change: Change): Change[] {
  if (change.kind !== "rename") return change.kind === "delete" ? [] : [change];
  const { text } = change;
  return [text === undefined ? { ...change, kind: "copy" } : { ...change, kind: "create", text }];
}
