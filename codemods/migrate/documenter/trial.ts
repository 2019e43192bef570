import type { Change } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, startOf } from "../../../src/core/location.js";
import { afterWrites } from "../../../src/core/overlay.js";
import { relative } from "../../../src/core/paths.js";
import { isBefore } from "../../../src/documenter/compat.js";
import type { ErrorClass } from "../../../src/documenter/keywords.js";
import { writeString } from "../../../src/julia/write-string.js";
import { ERROR_CLASS_OF } from "../../check/leniency.js";
import { originalLines } from "../in-place.js";
import type { Migration } from "../source.js";
import { type Age, HTML_BY_DEFAULT, NEW_FRONT_END } from "./age.js";
import type { HtmlOption } from "./html.js";
import { OTHER_DOCSTRINGS, otherDocstringsPage } from "./other-docstrings.js";
import { upgradeRules } from "./rules.js";
import { pageWriterIn } from "./unknowns.js";
import { judgeSite, type Verdict } from "./verdict.js";

/** What a site needs, besides new keywords, to build with Documenter 1. */
export interface Allowances {
  failing: ErrorClass[];
  html: HtmlOption[];
  changes: Change[];
  /** The page for the remaining docstrings, from the folder of the pages. */
  newPage?: string;
}

export const NO_ALLOWANCES: Allowances = { failing: [], html: [], changes: [] };

/** A page's size is only estimated, and the output of its examples is not counted. */
const SIZE_MARGIN = 2;

/** Judges the site in `files` as Documenter 1 would. `tolerated` are the checks that only warned before. */
export function tryBuild(files: Files, tolerated: readonly ErrorClass[], age: Age, migration: Migration): Allowances {
  const { layout, outcome } = migration;
  const judge = (site: Files) => judgeSite(layout, site, isBefore(age.release, HTML_BY_DEFAULT));
  const first = judge(files);
  const page = tolerated.includes("missing_docs") ? otherDocstringsPage(first, files) : undefined;
  const second = page && judge(afterWrites(files, [page]));
  // A docstring that nothing showed can have broken links. Turning off their check would cost more than the page gains.
  const isGain = second && [...second.failing.keys()].every((name) => first.failing.has(name));
  const verdict = isGain ? second : first;
  if (page && isGain) {
    const message = `this new page shows the ${first.forecast.unshown.length} docstrings that no page did`;
    reporter(upgradeRules, outcome.diagnostics)("remaining-docstrings", startOf(page.path), message);
  }
  const keepsMathJax =
    isBefore(age.release, NEW_FRONT_END) && verdict.findings.some(({ rule }) => rule === "formula-rejected");
  reportVerdict(verdict, tolerated, keepsMathJax, files, migration);
  const mathJax = {
    keyword: "mathengine",
    value: "Documenter.MathJax2()",
    comment: "KaTeX, the new default, rejects some of the formulas.",
  };
  return {
    failing: [...verdict.failing.keys()].filter((name) => tolerated.includes(name)),
    html: [...(age.state === "leftovers" ? [] : sizeOptions(verdict)), ...(keepsMathJax ? [mathJax] : [])],
    ...(page && isGain ? { changes: [page], newPage: OTHER_DOCSTRINGS } : { changes: [] }),
  };
}

function sizeOptions({ script, folder, forecast }: Verdict): HtmlOption[] {
  const limitOf = (path: string) => script.html?.sizeThreshold(relative(folder, path)) ?? Infinity;
  if (!script.html) return [];
  if (pageWriterIn(script)) {
    return [
      {
        keyword: "size_threshold",
        value: "nothing",
        comment: "Generated pages may pass the new limit on a page's size.",
      },
    ];
  }
  const large = [...forecast.pageBytes].filter(([path, bytes]) => bytes * SIZE_MARGIN > limitOf(path));
  const value = `[${large.map(([path]) => writeString(relative(folder, path))).join(", ")}]`;
  const comment = "These may pass the new limit on a page's size.";
  return large.length > 0 ? [{ keyword: "size_threshold_ignore", value, comment }] : [];
}

function reportVerdict(
  { findings, failing }: Verdict,
  tolerated: readonly ErrorClass[],
  keepsMathJax: boolean,
  files: Files,
  migration: Migration,
): void {
  const { diagnostics } = migration.outcome;
  const report = reporter(upgradeRules, diagnostics);
  const origin = originFinder(migration.files, files);
  const keyOf = ({ file, line }: Location) => `${line} ${file}`;
  const reported = new Set(diagnostics.filter(({ severity }) => severity !== "note").map(keyOf));
  for (const found of findings) {
    const at = origin(found);
    // The edits of make.jl report what they leave.
    const isSettled = found.rule === "obsolete-keyword" || (keepsMathJax && found.rule === "formula-rejected");
    if (isSettled || (reported.has(keyOf(at)) && !(found.rule in ERROR_CLASS_OF))) continue;
    const stops = found.severity === "error" && !tolerated.some((name) => name === ERROR_CLASS_OF[found.rule]);
    report("old-site-fault", at, `${found.message} (${found.rule})${stops ? "; the build stops at this" : ""}`);
  }
  for (const [name, { at, isSure }] of failing) {
    const why = isSure ? "it fails, first of all here" : "only a build can tell whether it passes here";
    if (tolerated.includes(name))
      report("check-only-warns", origin(at), `the check :${name} only warns, because ${why}`);
  }
}

/** Turns a place in the edited files into one in the files as the run found them. */
function originFinder(found: Files, edited: Files): (at: Location) => Location {
  const lines = new Map<string, number[]>();
  return ({ file, line, column }) => {
    const isEdited = found.kind(file) === "file" && !lines.has(file);
    if (isEdited) lines.set(file, originalLines(found.read(file), edited.read(file)));
    return { file, line: lines.get(file)?.[line - 1] ?? line, column };
  };
}
