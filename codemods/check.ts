import type { Outcome, Rewrite } from "../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection } from "../src/core/diagnostic.js";
import { attempt } from "../src/core/errors.js";
import { type CodemodOptions, type Files, selectFiles } from "../src/core/files.js";
import { extname } from "../src/core/paths.js";
import { suppressions } from "../src/core/suppression.js";
import { JuliaSyntaxError } from "../src/julia/errors.js";
import { pageFindings, sourceFindings } from "./check/findings.js";
import { Sites } from "./check/sites.js";
import { fencesText } from "./fences.js";

export interface CheckOptions extends CodemodOptions, RuleSelection {}

type Checker = (text: string, path: string, sites: Sites, selection: RuleSelection) => Diagnostic[];

const CHECKERS: Readonly<Partial<Record<string, Checker>>> = {
  ".md": (text, path, sites, selection) => [
    ...faults(fencesText(text, path, selection)),
    ...pageFindings(text, path, sites),
  ],
  ".jl": (text, path, sites, selection) => [
    ...sourceFindings(text, path, sites),
    ...faults(fencesText(text, path, selection)),
  ],
  ".rst": (text, path, _, selection) => faults(fencesText(text, path, selection)),
};

/**
 * Reports what Julia or Documenter would misread or reject, and changes nothing. Each file is judged as a part of the
 * whole site around it. A folder does not give the Markdown that Julia does not read, such as a README.
 */
export function check(paths: readonly string[], files: Files, options: CheckOptions = {}): Outcome {
  const named = new Set(paths);
  const sites = new Sites(files, named);
  const isWanted = (path: string) =>
    extname(path) in CHECKERS && (extname(path) !== ".md" || named.has(path) || !!sites.finder.ofPage(path));
  const selected = selectFiles(paths, files, isWanted);
  const diagnostics = selected.flatMap((path, done) => {
    options.onProgress?.(path, done, selected.length);
    const failures: Diagnostic[] = [];
    return attempt(failures, () => checkFile(files.read(path), path, sites, options)) ?? failures;
  });
  return { changes: [], diagnostics, files: selected };
}

function checkFile(text: string, path: string, sites: Sites, selection: RuleSelection): Diagnostic[] {
  const isSuppressed = suppressions(text);
  try {
    return (CHECKERS[extname(path)]?.(text, path, sites, selection) ?? [])
      .filter(({ rule, line }) => isSelected(rule, selection) && !isSuppressed(rule, line))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  } catch (error) {
    if (error instanceof JuliaSyntaxError) return [error.toDiagnostic()];
    throw error;
  }
}

/** A codemod notes what it has mended. Here nothing is mended, so each is still a fault. */
function faults({ diagnostics }: Rewrite): Diagnostic[] {
  return diagnostics.map((found) => (found.severity === "note" ? { ...found, severity: "warning" } : found));
}
