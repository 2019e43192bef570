import type { Diagnostic, RuleTable } from "./diagnostic.js";
import type { Location } from "./location.js";

/** The reasons for which a whole file cannot be handled. They cannot be switched off. */
export const fileRules = {
  "unreadable-file": {
    severity: "error",
    summary: "A file is missing or cannot be read.",
    remedy: "Check the path and its permissions.",
  },
  "unknown-encoding": {
    severity: "error",
    summary: "A file is not text in an encoding that can be told.",
    remedy: "Save the file as UTF-8, or set source_encoding in conf.py.",
  },
  "outside-repository": {
    severity: "error",
    summary: "A path or a symbolic link leads out of the repository.",
    remedy: "Move the file into the repository, or name its folder with --allow-path.",
  },
  "limit-exceeded": {
    severity: "error",
    summary: "A file is larger, or nested more deeply, than the stated limits allow.",
    remedy: "Split or flatten the file.",
  },
} as const satisfies RuleTable;

type FileRule = keyof typeof fileRules;

/** One file cannot be handled; the others still can. */
export class FileError extends Error {
  constructor(
    readonly rule: FileRule,
    readonly at: Location,
    message: string,
  ) {
    super(message);
  }

  toDiagnostic(): Diagnostic {
    const { file, line, column } = this.at;
    return { rule: this.rule, severity: "error", file, line, column, message: this.message };
  }
}

/** Runs the work for one file. A `FileError` becomes a diagnostic, so that the run goes on. */
export function attempt<T>(diagnostics: Diagnostic[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    diagnostics.push(error.toDiagnostic());
    return undefined;
  }
}

/** The request makes no sense as a whole, so nothing is done. */
export class UsageError extends Error {}
