import type { Diagnostic, RuleTable } from "./diagnostic.js";
import { excerpt } from "./excerpt.js";
import { type Location, startOf } from "./location.js";

/** The reasons for which a whole file cannot be handled. They cannot be switched off. */
export const fileRules = {
  "unreadable-file": {
    severity: "error",
    summary: "A file is missing or cannot be read.",
    remedy: "Check the path and its permissions.",
  },
  "unknown-encoding": {
    severity: "error",
    summary: "A file is not text, or its encoding cannot be determined.",
    remedy: "Save the file as UTF-8, or set source_encoding in conf.py.",
  },
  "outside-repository": {
    severity: "error",
    summary: "A path or a symbolic link leads out of the repository.",
    remedy: "Move the file into the repository, or allow its folder with --allow-path.",
  },
  "limit-exceeded": {
    severity: "error",
    summary: "A file is larger, or nested more deeply, than the stated limits allow.",
    remedy: "Split or flatten the file.",
  },
  "internal-error": {
    severity: "error",
    summary: "jldoc-migrate failed on a file because of a bug of its own, and left that file as it was.",
    remedy: "Please report the bug with the output of --verbose. Meanwhile, --ignore leaves the file out.",
  },
} as const satisfies RuleTable;

type FileRule = Exclude<keyof typeof fileRules, "internal-error">;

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

/**
 * Runs the work for one file. A `FileError` becomes a diagnostic, so that the run goes on. If `file` is given, so
 * does an unexpected exception.
 */
export function attempt<T>(diagnostics: Diagnostic[], work: () => T, file?: string): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError) diagnostics.push(error.toDiagnostic());
    else if (file === undefined || error instanceof UsageError) throw error;
    else diagnostics.push(internalError(file, error));
    return undefined;
  }
}

export function internalError(file: string, error: unknown): Diagnostic {
  const message = `unexpected failure: ${excerpt(error instanceof Error ? error.message : String(error))}`;
  return { rule: "internal-error", severity: "error", ...startOf(file), message, stack: stackOf(error) };
}

/** The lines that say where an error was thrown. */
export function stackOf(error: unknown): string[] {
  const lines = (error instanceof Error && error.stack?.split("\n")) || [];
  return lines.filter((line) => line.startsWith("    at "));
}

/** The request makes no sense as a whole, so nothing is done. */
export class UsageError extends Error {}
