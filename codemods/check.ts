import type { Outcome, Rewrite } from "../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection } from "../src/core/diagnostic.js";
import { attempt } from "../src/core/errors.js";
import { type CodemodOptions, type Files, selectFiles } from "../src/core/files.js";
import { extname } from "../src/core/paths.js";
import { suppressions } from "../src/core/suppression.js";
import { JuliaSyntaxError } from "../src/julia/errors.js";
import { pageFindings, sourceFindings } from "./check/findings.js";
import { legacyDocstrings } from "./check/legacy-docstrings.js";
import { underScript } from "./check/leniency.js";
import { Sites } from "./check/sites.js";
import type { MarkdownRule } from "./fences/rules.js";
import { fencesText } from "./fences.js";

export interface CheckOptions extends CodemodOptions, RuleSelection {}

/** Julia's reading of such a line is as often the author's as not. */
const OFTEN_MEANT: MarkdownRule = "unclear-continuation";

/** What the files of one run share. */
interface Run {
  sites: Sites;
  legacy: ReadonlyMap<string, readonly Diagnostic[]>;
  selection: RuleSelection;
}

type Checker = (text: string, path: string, run: Run) => Diagnostic[];

const checkMarkdown: Checker = (text, path, { sites, selection }) => {
  const findings = [...faults(fencesText(text, path, selection)), ...pageFindings(text, path, sites)];
  return underScript(findings, sites.finder.ofPage(path)?.script);
};

const checkJulia: Checker = (text, path, { sites, legacy, selection }) => {
  const mendable = (legacy.get(path) ?? []).filter(({ rule }) => isSelected(rule, selection));
  const lines = new Set(mendable.map(({ line }) => line));
  // Where docile would attach the docstring, its finding has the better remedy.
  const own = sourceFindings(text, path, sites).filter(
    ({ rule, line }) => rule !== "detached-docstring" || !lines.has(line),
  );
  const findings = [...own, ...mendable, ...faults(fencesText(text, path, selection))];
  return underScript(findings, sites.finder.ofSource(path)?.script);
};

const checkRst: Checker = (text, path, { selection }) => faults(fencesText(text, path, selection));

const CHECKERS: ReadonlyMap<string, Checker> = new Map([
  [".md", checkMarkdown],
  [".jl", checkJulia],
  [".rst", checkRst],
]);

const checkerOf = (path: string) => CHECKERS.get(extname(path).toLowerCase());

/**
 * Reports what Julia or Documenter would misread or reject, and changes nothing. Each file is judged as a part of the
 * whole site around it. A folder does not give the Markdown that Julia does not read, such as a README.
 */
export function check(paths: readonly string[], files: Files, options: CheckOptions = {}): Outcome {
  const named = new Set(paths);
  const sites = new Sites(files, named);
  const isRead = (path: string) => checkerOf(path) !== checkMarkdown || named.has(path) || !!sites.finder.ofPage(path);
  const selected = selectFiles(paths, files, (path) => !!checkerOf(path) && isRead(path));
  const run: Run = { sites, legacy: legacyDocstrings(selected, files), selection: options };
  const diagnostics = selected.flatMap((path, done) => {
    options.onProgress?.(path, done, selected.length);
    const failures: Diagnostic[] = [];
    return attempt(failures, () => checkFile(files.read(path), path, run)) ?? failures;
  });
  return { changes: [], diagnostics, files: selected };
}

function checkFile(text: string, path: string, run: Run): Diagnostic[] {
  const isSuppressed = suppressions(text);
  try {
    return (checkerOf(path)?.(text, path, run) ?? [])
      .filter(({ rule, line }) => isSelected(rule, run.selection) && !isSuppressed(rule, line))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  } catch (error) {
    if (error instanceof JuliaSyntaxError) return [error.toDiagnostic()];
    throw error;
  }
}

/** A codemod notes what it has mended. Here nothing is mended, so each is still a fault. */
function faults({ diagnostics }: Rewrite): Diagnostic[] {
  return diagnostics
    .filter(({ rule }) => rule !== OFTEN_MEANT)
    .map((found) => (found.severity === "note" ? { ...found, severity: "warning" } : found));
}
