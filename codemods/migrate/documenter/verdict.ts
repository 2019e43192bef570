import type { Diagnostic } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, startOf } from "../../../src/core/location.js";
import { dirname, isInside, join } from "../../../src/core/paths.js";
import { type BuildScript, readBuildScript } from "../../../src/documenter/build-script.js";
import { ERROR_CLASSES, type ErrorClass } from "../../../src/documenter/keywords.js";
import { isPageOf } from "../../../src/documenter/site-root.js";
import { type Forecast, forecast } from "../../check/forecast.js";
import { ERROR_CLASS_OF } from "../../check/leniency.js";
import { check } from "../../check.js";
import type { Layout } from "../layout.js";
import { unknowableChecks } from "./unknowns.js";

/** What Documenter 1 would make of a site. */
export interface Verdict {
  script: BuildScript;
  /** The folder of the pages. */
  folder: string;
  /** All that `check` finds in the pages, and what concerns the build in the package's source. */
  findings: Diagnostic[];
  /** The checks that fail or may fail, each with the first place that it concerns. */
  failing: Map<ErrorClass, { at: Location; isSure: boolean }>;
  forecast: Forecast;
}

/** `hasOldSyntax` says that the code in its pages was written for Julia 0.6 or earlier. */
export function judgeSite({ root, makeFile }: Layout, files: Files, hasOldSyntax: boolean): Verdict {
  const script = readBuildScript(files.read(makeFile), makeFile, files);
  const folder = join(dirname(makeFile), script.source);
  const pages = files.list(folder).filter((path) => isPageOf({ folder, script }, path));
  const sources = ["src", "ext"].flatMap((name) => files.list(join(root, name))).filter((path) => path.endsWith(".jl"));
  const findings = check([makeFile, ...pages, ...sources], files).diagnostics.filter(
    ({ file, rule, severity }) =>
      severity !== "note" &&
      (file === makeFile ||
        isInside(folder, file) ||
        severity === "error" ||
        rule in ERROR_CLASS_OF ||
        rule === "formula-rejected"),
  );
  const expected = forecast(makeFile, files) ?? unreadSite(makeFile);
  const unknowable = unknowableChecks({ script, pages, sources, hasOldSyntax }, files);
  const failing: Verdict["failing"] = new Map();
  for (const name of ERROR_CLASSES) {
    const fault = findings.find(({ rule }) => ERROR_CLASS_OF[rule] === name);
    const at = fault ?? expected.doubts.get(name) ?? unknowable.get(name);
    if (at) failing.set(name, { at, isSure: fault !== undefined });
  }
  // Documenter runs the `@meta` blocks with the doctests, and counts a fault in one as a failed doctest too.
  const meta = failing.get("meta_block");
  if (meta && !failing.has("doctest")) failing.set("doctest", meta);
  return { script, folder, findings, failing, forecast: expected };
}

/** If a page cannot be read, nothing is known of the links and docstrings. */
function unreadSite(makeFile: string): Forecast {
  const names = ["autodocs_block", "cross_references", "docs_block", "missing_docs"] as const;
  const doubts = new Map(names.map((name) => [name, startOf(makeFile)]));
  return { unshown: [], isUnshownCertain: false, doubts, pageBytes: new Map() };
}
