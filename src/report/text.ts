import type { Diagnostic, Severity } from "../core/diagnostic.js";
import { groupBy } from "../core/groups.js";
import { displayWidth } from "../core/width.js";
import { type Color, type Paint, painter } from "./color.js";
import { printable } from "./printable.js";
import { type RunReport, shownDiagnostics } from "./run-report.js";
import { shortList } from "./short-list.js";
import { plural, verbFor } from "./summary.js";

/** How many diagnostics of one rule, and how many changed files, are shown before the rest is counted. */
const SHOWN_REPEATS = 5;
const SHOWN_CHANGES = 20;
const EXCERPT_WIDTH = 100;
const COLORS: Readonly<Record<Severity, Color>> = { error: "red", warning: "yellow", note: "cyan" };

/**
 * The report for a person: diagnostics by rule, each with its source line, then the rule's remedy. `isWholePackage`
 * says that the user named no files, and so needs to hear which ones changed.
 */
export function textReport(report: RunReport, hasColor: boolean, isWholePackage = false): string {
  const paint = painter(hasColor);
  const sourceLine = sourceLines(report);
  const byRule = groupBy(shownDiagnostics(report), ({ rule }) => rule);
  const sections = [...byRule].map(([rule, group]) => {
    const shown = report.detail === "all" ? group : group.slice(0, SHOWN_REPEATS);
    const hidden = group.slice(shown.length);
    const files = plural(new Set(hidden.map(({ file }) => file)).size, "file");
    const remedy = report.rules[rule]?.remedy;
    return [
      ...shown.flatMap((each) => [
        headline(each, report, paint),
        ...(each.stack ? stackLines(each.stack, report) : excerpt(each, sourceLine(each), paint)),
      ]),
      ...(hidden.length > 0 ? [`  ... and ${hidden.length} more [${rule}] in ${files}; --verbose shows all`] : []),
      ...(remedy ? [`  ${paint("bold", "remedy:")} ${remedy}`] : []),
    ];
  });
  return [...sections, changedFiles(report), isWholePackage ? overview(report, paint) : [], nextSteps(report, paint)]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n\n`)
    .join("");
}

function headline({ file, line, column, severity, rule, message }: Diagnostic, report: RunReport, paint: Paint) {
  // In a CI log, a line that starts with "::" is a command.
  const name = printable(report.displayPath(file)).replace(/^(?=\s*::)/, "./");
  return `${paint("bold", `${name}:${line}:${column}:`)} ${paint(COLORS[severity], severity)} [${rule}] ${printable(message)}`;
}

function stackLines(stack: readonly string[], { detail }: RunReport): string[] {
  return detail === "all" ? stack.map(printable) : [];
}

function sourceLines(report: RunReport): (at: Diagnostic) => string | undefined {
  const linesByFile = new Map<string, string[]>();
  return ({ file, line }) => {
    const lines = linesByFile.get(file) ?? report.textOf(file)?.split(/\r\n?|\n/) ?? [];
    linesByFile.set(file, lines);
    return lines[line - 1];
  };
}

function excerpt({ line, column, severity }: Diagnostic, source: string | undefined, paint: Paint): string[] {
  if (!source?.trim()) return [];
  const offset = Math.min(Math.max(column - 1, 0), source.length);
  const start = source.length > EXCERPT_WIDTH ? Math.max(0, offset - EXCERPT_WIDTH / 2) : 0;
  const end = start + EXCERPT_WIDTH;
  const visible = (from: number, to: number) => printable(source.slice(from, to).replaceAll("\t", "    "));
  const before = (start > 0 ? "..." : "") + visible(start, offset);
  const after = visible(offset, end) + (end < source.length ? "..." : "");
  const gutter = (label: string) => paint("dim", `${label.padStart(6)} |`);
  return [
    `${gutter(String(line))} ${before}${after}`,
    `${gutter("")} ${" ".repeat(displayWidth(before))}${paint(COLORS[severity], "^")}`,
  ];
}

function changedFiles(report: RunReport): string[] {
  const { changes, detail, displayPath } = report;
  if (detail === "problems" || report.mode === "filter") return [];
  const shown = detail === "all" ? changes : changes.slice(0, SHOWN_CHANGES);
  const lines = shown.map(({ kind, path, from }) =>
    printable(`${verbFor(kind, report)} ${displayPath(path)}${from ? ` (from ${displayPath(from)})` : ""}`),
  );
  return shown.length < changes.length ? [...lines, `... and ${changes.length - shown.length} more`] : lines;
}

function overview(report: RunReport, paint: Paint): string[] {
  if (report.mode !== "write" || report.detail !== "problems" || report.changes.length === 0) return [];
  return [paint("bold", "Changes:"), ...shortList(report)];
}

function nextSteps({ nextSteps: steps }: RunReport, paint: Paint): string[] {
  return steps.length > 0 ? [paint("bold", "Next steps:"), ...steps.map((step) => `  - ${printable(step)}`)] : [];
}
