import { closeSync, mkdirSync, openSync, readFileSync, rmdirSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { UsageError } from "../core/errors.js";
import { ancestors, dirname, isInside } from "../core/paths.js";
import type { Operation } from "../workspace/operation.js";
import { absolute, causeOf, entryAt, ifPossible, realPath } from "../workspace/system.js";
import type { Settings } from "./settings.js";

/** How each report starts, so that an earlier one can be told from a user's file. */
const OPENINGS = { diff: /^diff --git /, html: /^<!doctype html>/i } as const;

const OPTIONS = ["diff", "html"] as const;

type ReportOption = (typeof OPTIONS)[number];

/** Refuses, before any work is done, a report that cannot be written, or would go over another kind of file. */
export function checkReportFiles(settings: Settings): void {
  const { diff, html, format } = settings.values;
  if (diff && html && overlap(realPath(diff), realPath(html)))
    throw new UsageError("--diff and --html need files of their own");
  const paths = OPTIONS.map((option) => checkedPath(option, settings));
  for (const path of [...paths, format === "github" && process.env.GITHUB_STEP_SUMMARY]) {
    if (path) orRefuse(path, () => tryWriting(absolute(settings.cwd, path)));
  }
}

/** Refuses, before any change is made, a report that would be in the way of a change. */
export function checkReportsAgainst(operations: readonly Operation[], { values }: Settings): void {
  for (const option of OPTIONS) {
    const path = values[option] && realPath(values[option]);
    const other = path && operations.find(({ after }) => after && overlap(path, after.path))?.after?.path;
    if (other) throw new UsageError(`--${option} ${values[option]}: the run itself writes ${other}`);
  }
}

function overlap(a: string, b: string): boolean {
  return isInside(a, b) || isInside(b, a);
}

/** Only trying tells for sure. It leaves nothing behind. */
function tryWriting(named: string): void {
  const entry = ifPossible(() => statSync(named));
  // Opening a pipe would wait for its reader.
  if (entry && !entry.isFile()) return;
  const path = realPath(named);
  const created: string[] = [];
  try {
    for (const folder of ancestors(dirname(path))
      .reverse()
      .filter((each) => !entryAt(each))) {
      mkdirSync(folder);
      created.unshift(folder);
    }
    closeSync(openSync(path, "a"));
    if (!entry) unlinkSync(path);
  } finally {
    for (const folder of created) rmdirSync(folder);
  }
}

function checkedPath(option: ReportOption, { values, boundary }: Settings): string | undefined {
  const path = values[option];
  if (path === undefined) return undefined;
  const refuse = (reason: string) => new UsageError(`--${option} ${path}: ${reason}`);
  if (!boundary.allows(path)) throw refuse("the path leads out of the repository");
  const entry = entryAt(realPath(path));
  if (entry?.isDirectory()) throw refuse("it is a folder");
  if (!entry?.isFile() || entry.size === 0) return path;
  if (OPENINGS[option].test(ifPossible(() => readFileSync(path, "latin1")) ?? "")) return path;
  // Not even --force overwrites it: that flag is about pages, and a configuration file can set it.
  throw refuse("a file that is no such report is there already");
}

export function writeReportFile(path: string, content: string | Buffer, flag: "w" | "a" = "w"): void {
  orRefuse(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag });
  });
}

function orRefuse(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
