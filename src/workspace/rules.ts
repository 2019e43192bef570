import type { Diagnostic, RuleTable } from "../core/diagnostic.js";
import { startOf } from "../core/location.js";

/** What can go wrong between a codemod and the disk. The errors cannot be switched off. */
export const workspaceRules = {
  "legacy-encoding": {
    severity: "warning",
    summary: "A file is not valid UTF-8, and was read as Windows-1252.",
    remedy: "Check its accented letters; if they are wrong, save it as UTF-8 or set source_encoding in conf.py.",
  },
  "skipped-folder": {
    severity: "warning",
    summary: "A folder was not searched, because it cannot be read or is a link that leaves the repository.",
    remedy: "Check its permissions, name its target with --allow-path, or leave it out with --ignore.",
  },
  "skipped-file": {
    severity: "warning",
    summary: "Nothing was examined, because the command does not take up the files that were named.",
    remedy: "Check the name: rst2md and tidy take RST, docile takes .jl, and fences and check take both and .md.",
  },
  "output-exists": {
    severity: "error",
    summary: "A different file is already where a new one would go.",
    remedy: "Move that file away, or overwrite it with --force.",
  },
  "unencodable-text": {
    severity: "error",
    summary: "The new text has a character that the file's encoding lacks.",
    remedy: "Save the file as UTF-8 and run again.",
  },
  "unwritable-file": {
    severity: "error",
    summary: "A file cannot be written or removed.",
    remedy: "Check the path, its permissions and the free space, and run again.",
  },
  "changed-on-disk": {
    severity: "error",
    summary: "Another program changed a file during the run, so it was left alone.",
    remedy: "Run again.",
  },
  "interrupted-run": {
    severity: "warning",
    summary: "An earlier run was stopped while it was writing.",
    remedy: "Run without --dry-run and --check, which finishes it.",
  },
  "outside-diff": {
    severity: "warning",
    summary: "A change lies outside the folder that the diff is relative to, so git apply will refuse the diff.",
    remedy: "Keep the output in the repository; without one, run from a folder above all the changes.",
  },
} as const satisfies RuleTable;

export type WorkspaceRule = keyof typeof workspaceRules;

/** A diagnostic about a file as a whole. */
export function aboutFile(rule: WorkspaceRule, path: string, message: string): Diagnostic {
  return { rule, severity: workspaceRules[rule].severity, ...startOf(path), message };
}
