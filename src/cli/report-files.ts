import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { UsageError } from "../core/errors.js";
import { dirname } from "../core/paths.js";
import { causeOf, entryAt, ifPossible, realPath } from "../workspace/system.js";
import type { Settings } from "./settings.js";

/** How each report starts, so that an earlier one can be told from a user's file. */
const OPENINGS = { diff: /^diff --git /, html: /^<!doctype html>/i } as const;

type ReportOption = keyof typeof OPENINGS;

/** Refuses, before any work is done, a report that would go out of bounds or over another kind of file. */
export function checkReportFiles(settings: Settings): void {
  for (const option of ["diff", "html"] as const) checkedPath(option, settings);
}

/** Writes the file that `option` names. The place is checked again, because the run may have put a page there. */
export function saveReport(option: ReportOption, settings: Settings, content: string | Buffer): void {
  const path = checkedPath(option, settings);
  if (path !== undefined) writeReportFile(path, content);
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
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag });
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
