import { relative } from "../core/paths.js";
import { printable } from "../report/printable.js";
import { type RunReport, shownDiagnostics } from "../report/run-report.js";
import { summaryLine } from "../report/summary.js";
import { realEntry } from "../workspace/system.js";
import { displayPath, shortenPaths } from "./display.js";
import { filteredBytes } from "./filter.js";
import { isTerminal, write } from "./output.js";
import { PROGRAM_NAME, VERSION } from "./product.js";
import { saveReport, writeReportFile } from "./report-files.js";
import type { Result } from "./result.js";
import { allRules } from "./rules.js";
import { wantsColor } from "./terminal.js";

const machineFormats = {
  json: async () => (await import("../report/json.js")).jsonReport,
  github: async () => (await import("../report/github.js")).githubAnnotations,
  sarif: async () => (await import("../report/sarif.js")).sarifReport,
} satisfies Record<string, () => Promise<(report: RunReport) => string>>;

/** Writes every report that was asked for. Standard output gets one thing only. */
export async function present(result: Result): Promise<void> {
  const { values, cwd, boundary, root, wantsDiff } = result.settings;
  const { format = "text" } = values;
  const report = runReport(result);
  const diff = wantsDiff ? (await import("../report/diff.js")).gitDiff(result.operations, root) : undefined;

  const { found } = result.outcome;
  if (found) await write("stderr", `${printable(shortenPaths(found, cwd, boundary.roots))}\n`);
  if (result.isResumed) await write("stderr", "Finished an earlier run of this command, which was interrupted.\n");
  const output = format === "text" ? await plainOutput(result, diff) : (await machineFormats[format]())(report);
  if (output?.length) await write("stdout", output);
  if (format === "text") await write("stderr", await textFor(report));
  for (const folder of report.backups.map(report.displayPath)) {
    await write("stderr", `Git cannot restore some of the removed files. Copies are in ${printable(folder)}\n`);
  }
  await write("stderr", `${summaryLine(report)}\n`);

  if (diff) saveReport("diff", result.settings, diff);
  if (values.html) saveReport("html", result.settings, (await import("./review.js")).reviewPage(result, report));
  if (format === "github" && process.env.GITHUB_STEP_SUMMARY) {
    const { jobSummary } = await import("../report/job-summary.js");
    writeReportFile(process.env.GITHUB_STEP_SUMMARY, jobSummary(report, diff?.toString()), "a");
  }
}

async function plainOutput(result: Result, diff: Buffer | undefined): Promise<Buffer | string | undefined> {
  const { values, mode, stdinPath } = result.settings;
  if (mode === "filter" && stdinPath) return filteredBytes(result, stdinPath);
  if (!diff || values.diff) return undefined;
  if (!isTerminal("stdout")) return diff;
  return (await import("../report/terminal-diff.js")).terminalDiff(diff.toString(), wantsColor("stdout"));
}

async function textFor(report: RunReport): Promise<string> {
  if (report.detail === "problems" && shownDiagnostics(report).length + report.nextSteps.length === 0) return "";
  return (await import("../report/text.js")).textReport(report, wantsColor("stderr"));
}

function runReport({ settings, disk, outcome, changes, backups, isResumed, exitCode }: Result): RunReport {
  const { command, mode, cwd, root, values, boundary } = settings;
  const shorten = (message: string) => shortenPaths(message, cwd, boundary.roots);
  const newTexts = new Map(outcome.changes.map((change) => [change.path, "text" in change ? change.text : undefined]));
  return {
    tool: { name: PROGRAM_NAME, version: VERSION },
    command: command.name,
    mode,
    exitCode,
    files: outcome.files,
    changes,
    backups,
    diagnostics: outcome.diagnostics.map((diagnostic) => ({ ...diagnostic, message: shorten(diagnostic.message) })),
    nextSteps: outcome.nextSteps.map(shorten),
    rules: allRules,
    detail: values.verbose ? "all" : values.check || isResumed ? "changes" : "problems",
    displayPath: (path) => displayPath(path, cwd),
    repositoryPath: (path) => relative(root, realEntry(path)),
    textOf: (path) => disk.decoded(path)?.text ?? newTexts.get(path),
  };
}
