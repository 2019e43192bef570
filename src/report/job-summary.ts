import type { Diagnostic } from "../core/diagnostic.js";
import { longestMatch } from "../markdown/syntax.js";
import { printable } from "./printable.js";
import { type RunReport, shownDiagnostics } from "./run-report.js";
import { plural, summaryLine, verbFor } from "./summary.js";

// Together these stay below 65,536 characters, so that the summary also fits in a comment on a pull request.
const ROOM = { diagnostics: 20_000, changes: 6_000, nextSteps: 4_000, diff: 30_000 };

/** The run in GitHub's Markdown. Users' text stands only in code, where it cannot be markup, a link or a mention. */
export function jobSummary(report: RunReport, diff: string | undefined): string {
  const changes = report.changes.map(
    ({ kind, path }) => `- ${verbFor(kind, report)} ${code(report.repositoryPath(path))}`,
  );
  const rows = shownDiagnostics(report).map((diagnostic) => tableRow(diagnostic, report));
  const diffLines = diff ? diff.replace(/\n$/, "").split(/\r?\n/).map(printable) : [];
  const blocks = [
    `### ${report.tool.name} ${summaryLine(report)}`,
    ...section(
      rows,
      ROOM.diagnostics,
      "diagnostic",
      (text) => `| Severity | Place | Rule | Message |\n|---|---|---|---|\n${text}`,
    ),
    ...section(changes, ROOM.changes, "change", (text) => folded("Changed files", text)),
    ...section(diffLines, ROOM.diff, "line", (text) => folded("Diff", fenced("diff", text))),
    ...section(report.nextSteps.map(printable), ROOM.nextSteps, "step", (text) =>
      folded("Next steps", fenced("text", text)),
    ),
  ];
  return blocks.map((block) => `${block}\n\n`).join("");
}

/** As many of `lines` as fit in `room`, and a count of the rest. */
function section(lines: readonly string[], room: number, noun: string, wrap: (text: string) => string): string[] {
  if (lines.length === 0) return [];
  let size = 0;
  const fitting = lines.filter((line) => {
    size += line.length + 1;
    return size <= room;
  });
  const rest = lines.length - fitting.length;
  return [wrap(fitting.join("\n")), ...(rest > 0 ? [`Not shown here: ${plural(rest, `more ${noun}`)}.`] : [])];
}

function tableRow({ severity, file, line, rule, message }: Diagnostic, report: RunReport): string {
  const cells = [`${report.repositoryPath(file)}:${line}`, rule, message].map(cell);
  return `| ${severity} | ${cells.join(" | ")} |`;
}

// Readers disagree on whether a backslash before an escaped bar undoes the escape, so they never meet.
function cell(text: string): string {
  return code(text).replace(/\\?\|/g, (found) => (found === "|" ? "\\|" : "\\ \\|"));
}

function code(text: string): string {
  const marks = backticksAround(text, 1);
  return `${marks} ${printable(text)} ${marks}`;
}

function fenced(language: string, text: string): string {
  const marks = backticksAround(text, 3);
  return `${marks}${language}\n${text}\n${marks}`;
}

function backticksAround(text: string, least: number): string {
  return "`".repeat(Math.max(least, longestMatch(text, /`+/g) + 1));
}

function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
