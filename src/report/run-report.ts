import type { ChangeSummary } from "../core/change.js";
import type { Diagnostic, RuleTable, Severity } from "../core/diagnostic.js";

/** What every format reports. Paths are absolute, and each format spells them as its readers need. */
export interface RunReport {
  tool: { name: string; version: string };
  command: string;
  /** The changes were made, only worked out, or made to standard input; or the command makes none. */
  mode: "write" | "preview" | "filter" | "inspect";
  exitCode: number;
  files: readonly string[];
  changes: readonly ChangeSummary[];
  /** The folders that hold copies of removed or overwritten files which git cannot restore. */
  backups: readonly string[];
  diagnostics: readonly Diagnostic[];
  nextSteps: readonly string[];
  rules: RuleTable;
  /** What a person wants to see: errors and warnings; also notes and changed files; also every repeat. */
  detail: "problems" | "changes" | "all";
  /** Relative to the working directory. */
  displayPath(path: string): string;
  /** Relative to the repository's root. */
  repositoryPath(path: string): string;
  /** The text that a diagnostic in this file points into. */
  textOf(path: string): string | undefined;
}

const URGENCY: Readonly<Record<Severity, number>> = { error: 0, warning: 1, note: 2 };

/** The diagnostics for a person to read, errors first. */
export function shownDiagnostics({ diagnostics, detail }: RunReport): Diagnostic[] {
  return diagnostics
    .filter(({ severity }) => severity !== "note" || detail !== "problems")
    .sort((a, b) => URGENCY[a.severity] - URGENCY[b.severity]);
}

export function countBySeverity(diagnostics: readonly Diagnostic[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}
