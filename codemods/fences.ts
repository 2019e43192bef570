import type { Outcome, Rewrite } from "../src/core/change.js";
import { attempt } from "../src/core/errors.js";
import type { CodemodOptions, Files } from "../src/core/files.js";
import { rewriteInPlace } from "../src/core/in-place.js";
import { lazy } from "../src/core/lazy.js";
import { selectForJulia } from "../src/documenter/site-root.js";
import { JuliaSyntaxError } from "../src/julia/errors.js";
import { docstringsIn } from "./fences/docstrings.js";
import { mendEmbedded, wholeFile } from "./fences/pages.js";
import { type MendRstOptions, mendRst } from "./fences/rst/mend.js";
import { isUnnamedTest } from "./fences/test-files.js";
import { isJulia, isMarkdown } from "./file-kinds.js";
import { findRstSources, isRst } from "./rst/sources.js";

export interface FencesOptions extends CodemodOptions, MendRstOptions {}

/** Mends, in place, the habits of GitHub's Markdown that the real reader of each file gets wrong. */
export function fences(paths: readonly string[], files: Files, options: FencesOptions = {}): Outcome {
  const isWanted = (path: string) => isMarkdown(path) || (isJulia(path) && !isUnnamedTest(path, paths, files));
  const forJulia = selectForJulia(paths, files, isWanted);
  const rst = findRstSources(paths, files);
  const selected = [...new Set([...forJulia, ...rst.paths])].sort();
  // A file that cannot be read is reported when its own turn comes.
  const allText = lazy(() => forJulia.map((path) => attempt([], () => files.read(path)) ?? ""));
  const isLinkedTo = (anchor: string) => allText().some((text) => text.includes(anchor));
  const outcome = rewriteInPlace(selected, rst.files, options, (text, path) => {
    if (isMarkdown(path)) return mendEmbedded(text, path, options, wholeFile, isLinkedTo);
    if (!rst.has(path)) return fencesText(text, path, options);
    return mendRst(text, path, { ...options, defaultRole: options.defaultRole ?? rst.defaultRoleOf(path, text) });
  });
  return { ...outcome, diagnostics: rst.diagnostics.concat(outcome.diagnostics) };
}

/** `fences` on the text of one file, whose kind is told by the extension of `path`. */
export function fencesText(text: string, path: string, options: FencesOptions = {}): Rewrite {
  if (isMarkdown(path)) return mendEmbedded(text, path, options, wholeFile);
  if (isRst(path)) return mendRst(text, path, options);
  return isJulia(path) ? mendDocstrings(text, path, options) : { text, diagnostics: [] };
}

function mendDocstrings(text: string, path: string, options: FencesOptions): Rewrite {
  try {
    return mendEmbedded(text, path, options, docstringsIn);
  } catch (error) {
    if (!(error instanceof JuliaSyntaxError)) throw error;
    return { text, diagnostics: [error.toDiagnostic()] };
  }
}
