import type { Outcome } from "../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection } from "../src/core/diagnostic.js";
import { attempt } from "../src/core/errors.js";
import { type CodemodOptions, type Files, selectFiles } from "../src/core/files.js";
import { lazy } from "../src/core/lazy.js";
import { byLocation } from "../src/core/location.js";
import { withRead } from "../src/core/overlay.js";
import { withoutExtension } from "../src/core/paths.js";
import { suppressions } from "../src/core/suppression.js";
import { JuliaSyntaxError } from "../src/julia/errors.js";
import { type Checker, checkJulia, checkMarkdown, checkRst, type Run } from "./check/checkers.js";
import { legacyDocstrings } from "./check/legacy-docstrings.js";
import { Sites } from "./check/sites.js";
import { isJulia, isMarkdown } from "./file-kinds.js";
import { findRstSources } from "./rst/sources.js";

export interface CheckOptions extends CodemodOptions, RuleSelection {}

/**
 * Reports what Julia or Documenter would misread or reject, and changes nothing. Each file is judged as a part of the
 * whole site around it. A folder does not give Markdown that Julia does not read, nor RST that has been converted.
 */
export function check(paths: readonly string[], given: Files, options: CheckOptions = {}): Outcome {
  const files = rememberingKinds(given);
  const named = new Set(paths);
  const sites = new Sites(files, named);
  const rst = findRstSources(paths, files);
  const isConverted = (path: string) =>
    files.kind(`${withoutExtension(path)}.md`) === "file" || sites.finder.isSuperseded(path);
  const isWanted = (path: string) => {
    if (rst.has(path)) return named.has(path) || !isConverted(path);
    return isMarkdown(path) ? sites.finder.isForJulia(path) : isJulia(path);
  };
  const selected = selectFiles(paths, files, isWanted);
  const legacy = lazy(() => legacyDocstrings(sites.packages, selected, files));
  const run: Run = { sites, rst, legacy, selection: options };
  const diagnostics = selected.flatMap((path, done) => {
    options.onProgress?.(path, done, selected.length);
    const checker = rst.has(path) ? checkRst : isMarkdown(path) ? checkMarkdown : checkJulia;
    const failures: Diagnostic[] = [];
    return attempt(failures, () => checkFile(checker, rst.files.read(path), path, run), path) ?? failures;
  });
  return { changes: [], diagnostics: rst.diagnostics.concat(diagnostics), files: selected };
}

/** Each file's package and site are found by asking about the same few folders. */
function rememberingKinds(files: Files): Files {
  const kinds = new Map<string, ReturnType<Files["kind"]>>();
  const kind: Files["kind"] = (path) => {
    const known = kinds.get(path) ?? files.kind(path);
    kinds.set(path, known);
    return known;
  };
  return { ...withRead(files, (path, encoding) => files.read(path, encoding)), kind };
}

function checkFile(checker: Checker, text: string, path: string, run: Run): Diagnostic[] {
  const isSuppressed = suppressions(text);
  try {
    return checker(text, path, run)
      .filter(({ rule, line }) => isSelected(rule, run.selection) && !isSuppressed(rule, line))
      .sort(byLocation);
  } catch (error) {
    if (error instanceof JuliaSyntaxError) return [error.toDiagnostic()];
    throw error;
  }
}
