import { printableJson } from "./printable.js";
import { countBySeverity, type RunReport } from "./run-report.js";

/** Raised when a field is removed or changes its meaning. docs/report.schema.json describes this version. */
const SCHEMA_VERSION = 1;

export function jsonReport(report: RunReport): string {
  const { tool, command, mode, exitCode, files, changes, diagnostics, nextSteps, rules, displayPath } = report;
  const { error: errors, warning: warnings, note: notes } = countBySeverity(diagnostics);
  return printableJson({
    version: SCHEMA_VERSION,
    tool,
    command,
    written: mode === "write",
    exitCode,
    summary: { files: files.length, changes: changes.length, errors, warnings, notes },
    files: files.map(displayPath),
    changes: changes.map(({ kind, path, from }) => ({
      kind,
      path: displayPath(path),
      from: from && displayPath(from),
    })),
    diagnostics: diagnostics.map(({ rule, severity, file, line, column, message }) => ({
      rule,
      severity,
      file: displayPath(file),
      line,
      column,
      message,
      remedy: rules[rule]?.remedy,
    })),
    nextSteps,
    backups: report.backups.length > 0 ? report.backups.map(displayPath) : undefined,
  });
}
