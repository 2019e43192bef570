import type { Severity } from "../core/diagnostic.js";
import { printable } from "./printable.js";
import { type RunReport, shownDiagnostics } from "./run-report.js";

const COMMANDS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", note: "notice" };

/** Workflow commands, which GitHub Actions shows at their lines in a pull request. */
export function githubAnnotations(report: RunReport): string {
  return shownDiagnostics(report)
    .map(({ rule, severity, file, line, column, message }) => {
      const place = `file=${property(report.repositoryPath(file))},line=${line},col=${column}`;
      const text = [message, report.rules[rule]?.remedy].filter(Boolean).join("\n");
      return `::${COMMANDS[severity]} ${place},title=${property(`${report.tool.name} ${rule}`)}::${data(text)}\n`;
    })
    .join("");
}

function data(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}
