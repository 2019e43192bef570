import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { printable } from "../report/printable.js";
import type { RunReport } from "../report/run-report.js";
import { shortList } from "../report/short-list.js";
import { absolute } from "../workspace/system.js";
import { commandLine, displayPath } from "./display.js";
import { PROGRAM_NAME } from "./product.js";
import type { Settings } from "./settings.js";

/** `--dry-run`, `--diff=FILE` */
const PREVIEW_FLAG = /^--(?:dry-run|check|(?:diff|html)(?:=.*)?)$/s;
const TAKES_VALUE = ["--diff", "--html"];

/** What a person does after a run that changed nothing. A codemod's own steps would come too soon. */
export function stepAfterPreview({ words }: Settings): string {
  const real = words.filter((word, index) => !PREVIEW_FLAG.test(word) && !TAKES_VALUE.includes(words[index - 1] ?? ""));
  if (words.some((word) => PREVIEW_FLAG.test(word) && !word.startsWith("--html"))) {
    return `To make these changes, run: ${commandLine(real)}`;
  }
  return "To make these changes, take dry-run, diff and check out of the configuration file.";
}

/** A place for the review page that is outside the package, which a dry run leaves as it is. */
export function temporaryReviewPage(): string {
  return absolute(mkdtempSync(absolute(tmpdir(), `${PROGRAM_NAME}-`)), "review.html");
}

/** The last lines of a dry run on a terminal. */
export function previewClosing(report: RunReport, settings: Settings, reviewPage: string | undefined): string {
  const page = settings.values.html ? displayPath(settings.values.html, settings.cwd) : reviewPage;
  const lines = [
    "\nNothing has been changed yet. The real run would:",
    ...shortList(report),
    "",
    ...(page ? [`To review the changes in a browser, open: ${printable(page)}`] : []),
    printable(stepAfterPreview(settings)),
  ];
  return `${lines.join("\n")}\n`;
}
