import { relative } from "../core/paths.js";
import { printable } from "../report/printable.js";
import type { RunReport } from "../report/run-report.js";
import { summaryLine } from "../report/summary.js";
import { terminalDiff } from "../report/terminal-diff.js";
import { textReport } from "../report/text.js";
import { ifPossible, realEntry } from "../workspace/system.js";
import { displayPath, shortenPaths } from "./display.js";
import { filteredBytes } from "./filter.js";
import { isTerminal, write } from "./output.js";
import { previewClosing, stepAfterPreview, temporaryReviewPage } from "./preview.js";
import { PROGRAM_NAME, VERSION } from "./product.js";
import { writeReportFile } from "./report-files.js";
import type { Result } from "./result.js";
import { allRules } from "./rules.js";
import { wantsColor } from "./terminal.js";

const USUAL_ROWS = 24;
const RESUMPTIONS = {
  finished: "Finished an earlier run of this command, which was interrupted.",
  restarted:
    "An earlier run of this command was interrupted. This run starts it again, from the files as they are now.",
};

const machineFormats = {
  json: async () => (await import("../report/json.js")).jsonReport,
  github: async () => (await import("../report/github.js")).githubAnnotations,
  sarif: async () => (await import("../report/sarif.js")).sarifReport,
} satisfies Record<string, () => Promise<(report: RunReport) => string>>;

/** Writes every report that was asked for. Standard output gets one thing only. */
export async function present(result: Result): Promise<void> {
  const { settings, operations } = result;
  const { format = "text" } = settings.values;
  const report = runReport(result);
  const diff = settings.wantsDiff ? (await import("../report/diff.js")).gitDiff(operations, settings.root) : undefined;
  // A person who previews a whole package is shown the way on.
  const isGuided = Boolean(
    diff?.length && settings.command.takesOneFolder && format === "text" && isTerminal("stdout"),
  );

  const reviewPage = settings.values.html ?? (isGuided ? ifPossible(temporaryReviewPage) : undefined);
  // These come first, because a person may stay in the pager for long.
  await saveReports(result, report, diff, reviewPage);

  await write("stderr", opening(result));
  if (format === "text") {
    await printOutput(result, diff);
    const shown = isGuided ? { ...report, nextSteps: [] } : report;
    await write("stderr", textReport(shown, wantsColor("stderr"), settings.command.takesOneFolder));
  } else await write("stdout", (await machineFormats[format]())(report));
  for (const folder of report.backups.map(report.displayPath)) {
    await write("stderr", `Git cannot restore some of the old files. Copies are in ${printable(folder)}\n`);
  }
  await write("stderr", `${summaryLine(report)}\n${isGuided ? previewClosing(report, settings, reviewPage) : ""}`);
}

async function saveReports(
  result: Result,
  report: RunReport,
  diff: Buffer | undefined,
  reviewPage: string | undefined,
) {
  const { values } = result.settings;
  if (diff && values.diff) writeReportFile(values.diff, diff);
  if (reviewPage) writeReportFile(reviewPage, (await import("./review.js")).reviewPage(result, report));
  if (values.format === "github" && process.env.GITHUB_STEP_SUMMARY) {
    const { jobSummary } = await import("../report/job-summary.js");
    writeReportFile(process.env.GITHUB_STEP_SUMMARY, jobSummary(report, diff?.toString()), "a");
  }
}

function opening({ outcome, resumption, settings: { cwd, boundary } }: Result): string {
  const lines = [resumption && RESUMPTIONS[resumption], outcome.found];
  return lines.map((line) => (line ? `${printable(shortenPaths(line, cwd, boundary.roots))}\n` : "")).join("");
}

async function printOutput(result: Result, diff: Buffer | undefined): Promise<void> {
  const { values, mode, stdinPath } = result.settings;
  if (mode === "filter" && stdinPath) return write("stdout", filteredBytes(result, stdinPath) ?? "");
  if (!diff || values.diff) return;
  if (!isTerminal("stdout")) return write("stdout", diff);
  const text = terminalDiff(diff.toString(), wantsColor("stdout"));
  const isLong = text.split("\n").length > (process.stdout.rows || USUAL_ROWS);
  const isPaged = isLong && values.pager !== false && (await import("./pager.js")).page(text);
  if (!isPaged) await write("stdout", text);
}

function runReport({ settings, disk, outcome, changes, backups, resumption, exitCode }: Result): RunReport {
  const { command, mode, cwd, root, values, boundary } = settings;
  const shorten = (message: string) => shortenPaths(message, cwd, boundary.roots);
  const isTooSoon = mode === "preview" && changes.length > 0 && outcome.nextSteps.length > 0;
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
    nextSteps: isTooSoon ? [stepAfterPreview(settings)] : outcome.nextSteps.map(shorten),
    rules: allRules,
    detail: values.verbose ? "all" : values.check || resumption ? "changes" : "problems",
    displayPath: (path) => displayPath(path, cwd),
    repositoryPath: (path) => relative(root, realEntry(path)),
    textOf: (path) => disk.decoded(path)?.text ?? newTexts.get(path),
  };
}
