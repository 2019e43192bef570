import { relative } from "../core/paths.js";
import type { RunReport } from "../report/run-report.js";
import { summaryLine } from "../report/summary.js";
import { realEntry } from "../workspace/system.js";
import { displayPath, shortenPaths } from "./display.js";
import { filteredBytes } from "./filter.js";
import { PROGRAM_NAME, VERSION } from "./program.js";
import { writeReportFile } from "./report-files.js";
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
  const { values, root } = result.settings;
  const { format = "text" } = values;
  const report = runReport(result);
  const diff = result.isDryRun ? (await import("../report/diff.js")).gitDiff(result.operations, root) : undefined;

  const output = format === "text" ? await plainOutput(result, diff) : (await machineFormats[format]())(report);
  if (output?.length) process.stdout.write(output);
  if (format === "text") process.stderr.write(await textFor(report));
  process.stderr.write(`${summaryLine(report)}\n`);

  if (diff && values.diff) writeReportFile(values.diff, diff);
  if (values.html) writeReportFile(values.html, (await import("./review.js")).reviewPage(result, report));
  if (format === "github" && process.env.GITHUB_STEP_SUMMARY) {
    const { jobSummary } = await import("../report/job-summary.js");
    writeReportFile(process.env.GITHUB_STEP_SUMMARY, jobSummary(report, diff?.toString()), "a");
  }
}

async function plainOutput(result: Result, diff: Buffer | undefined): Promise<Buffer | string | undefined> {
  const { values, stdinPath } = result.settings;
  if (!diff)
    return stdinPath && !values.check && !result.command.onlyChecks ? filteredBytes(result, stdinPath) : undefined;
  if (values.diff) return undefined;
  if (!process.stdout.isTTY) return diff;
  return (await import("../report/terminal-diff.js")).terminalDiff(diff.toString(), wantsColor(process.stdout));
}

async function textFor(report: RunReport): Promise<string> {
  if (report.diagnostics.length + report.nextSteps.length + report.changes.length === 0) return "";
  return (await import("../report/text.js")).textReport(report, wantsColor(process.stderr));
}

function runReport(result: Result): RunReport {
  const { command, settings, disk, outcome, operations } = result;
  const { cwd, root, values, boundary } = settings;
  const shorten = (message: string) => shortenPaths(message, cwd, boundary.roots);
  const newTexts = new Map(outcome.changes.map((change) => [change.path, "text" in change ? change.text : undefined]));
  return {
    tool: { name: PROGRAM_NAME, version: VERSION },
    command: command.name,
    mode: command.onlyChecks
      ? "inspect"
      : result.writes
        ? "write"
        : settings.stdinPath && !result.isDryRun && !values.check
          ? "filter"
          : "preview",
    exitCode: result.exitCode,
    files: outcome.files,
    changes: operations.map(({ kind, before, after, change }) => ({
      kind,
      path: kind === "delete" ? before.path : after.path,
      from: kind !== "delete" && "from" in change ? change.from : undefined,
    })),
    diagnostics: result.diagnostics.map((diagnostic) => ({ ...diagnostic, message: shorten(diagnostic.message) })),
    nextSteps: result.isComplete ? (outcome.nextSteps ?? []).map(shorten) : [],
    rules: allRules,
    detail: values.verbose ? "all" : values.check ? "changes" : "problems",
    displayPath: (path) => displayPath(path, cwd),
    repositoryPath: (path) => relative(root, realEntry(path)),
    textOf: (path) => disk.decoded(path)?.text ?? newTexts.get(path),
  };
}
