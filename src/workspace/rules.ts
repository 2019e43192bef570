import type { Diagnostic, RuleTable } from "../core/diagnostic.js";
import { startOf } from "../core/location.js";

/** What can go wrong between a codemod and the disk. The errors cannot be switched off. */
export const workspaceRules = {
  "legacy-encoding": {
    severity: "warning",
    summary: "A file is not valid UTF-8, so its encoding was guessed to be Windows-1252.",
    remedy: "Check its accented letters. If they are wrong, save the file as UTF-8 or set source_encoding in conf.py.",
  },
  "uncertain-edit": {
    severity: "warning",
    summary:
      "A file with a guessed encoding was not edited, because the edit might split a character. No source file was removed either.",
    remedy: "Save the file as UTF-8 and run the command again.",
  },
  "merge-conflict": {
    severity: "warning",
    summary:
      "A file contains git's conflict markers. It is neither edited nor removed, and a conversion includes both sides.",
    remedy: "Resolve the conflict and run the command again, with --force if the file was converted.",
  },
  "source-kept": {
    severity: "warning",
    summary: "--replace kept a file, because its encoding was guessed or because a symbolic link leads to it.",
    remedy: "Check the result's accented letters, or point the link at the result. Then delete the old file.",
  },
  "ignored-result": {
    severity: "warning",
    summary: "Git would ignore a new file, so it would not be committed. --replace keeps its source.",
    remedy: "Remove the pattern that `git check-ignore -v FILE` shows, and run the command again.",
  },
  "skipped-folder": {
    severity: "warning",
    summary: "A folder was not searched, because it cannot be read or is a link that leaves the repository.",
    remedy: "Check its permissions, allow the link's target with --allow-path, or leave it out with --ignore.",
  },
  "skipped-file": {
    severity: "warning",
    summary: "Nothing was examined, because the command does not handle the kind of file that you named.",
    remedy:
      "Check the name. rst2md and tidy take .rst files, docile takes .jl, and fences and check take .rst, .jl and .md.",
  },
  "output-exists": {
    severity: "error",
    summary: "A new file would overwrite an existing file that has different content.",
    remedy: "Move that file away, or overwrite it with --force.",
  },
  "unencodable-text": {
    severity: "error",
    summary: "The new text has a character that the file's encoding cannot store.",
    remedy: "Save the file as UTF-8 and run the command again.",
  },
  "unwritable-file": {
    severity: "error",
    summary: "A file cannot be written, backed up or removed.",
    remedy: "Check the path, its permissions and the free disk space, and run the command again.",
  },
  "changed-on-disk": {
    severity: "error",
    summary: "Another program changed a file during the run, so it was left alone.",
    remedy: "Run the command again.",
  },
  "interrupted-run": {
    severity: "warning",
    summary: "An earlier run was stopped while it was writing, so only some of its changes may have been made.",
    remedy:
      "Repeat that command with the same paths and options to finish it. To give it up, delete the files named .jldoc-migrate-NUMBER*.",
  },
  "outside-diff": {
    severity: "warning",
    summary: "A change lies outside the folder that the diff is relative to, so git apply will refuse the diff.",
    remedy: "Keep the output in the repository. If there is no repository, run from a folder above all the changes.",
  },
} as const satisfies RuleTable;

export type WorkspaceRule = keyof typeof workspaceRules;

/** A diagnostic about a file as a whole. */
export function aboutFile(rule: WorkspaceRule, path: string, message: string): Diagnostic {
  return { rule, severity: workspaceRules[rule].severity, ...startOf(path), message };
}
