import type { Change } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import { startOf } from "../../../src/core/location.js";
import { afterWrites } from "../../../src/core/overlay.js";
import { relative } from "../../../src/core/paths.js";
import { isBefore } from "../../../src/documenter/compat.js";
import type { ErrorClass } from "../../../src/documenter/keywords.js";
import { writeString } from "../../../src/julia/write-string.js";
import type { Migration } from "../source.js";
import { type Age, HTML_BY_DEFAULT, NEW_FRONT_END } from "./age.js";
import type { HtmlOption } from "./html.js";
import { OTHER_DOCSTRINGS, otherDocstringsPage } from "./other-docstrings.js";
import { reportVerdict } from "./report-verdict.js";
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

const MATHJAX: HtmlOption = {
  keyword: "mathengine",
  value: "Documenter.MathJax2()",
  comment: "KaTeX, the new default, rejects some of the formulas.",
};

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
    const message = `this new page shows the docstrings that no page did (${first.forecast.unshown.length} in all)`;
    reporter(upgradeRules, outcome.diagnostics)("remaining-docstrings", startOf(page.path), message);
  }
  const keepsMathJax =
    isBefore(age.release, NEW_FRONT_END) && verdict.findings.some(({ rule }) => rule === "formula-rejected");
  const sizes = age.state === "leftovers" ? [] : sizeOptions(verdict);
  // The edits of make.jl report the keywords that they leave.
  const settled = [
    "obsolete-keyword",
    keepsMathJax ? "formula-rejected" : [],
    sizes.length > 0 ? "oversized-page" : [],
  ];
  reportVerdict(verdict, tolerated, settled.flat(), files, migration);
  return {
    failing: [...verdict.failing.keys()].filter((name) => tolerated.includes(name)),
    html: keepsMathJax ? [...sizes, MATHJAX] : sizes,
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
