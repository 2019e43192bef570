import type { Outcome, Rewrite } from "../src/core/change.js";
import type { RuleSelection } from "../src/core/diagnostic.js";
import type { CodemodOptions, Files } from "../src/core/files.js";
import { rewriteInPlace } from "../src/core/in-place.js";
import { extname } from "../src/core/paths.js";
import { JuliaSyntaxError } from "../src/julia/errors.js";
import { isMarkdown, selectForJulia } from "./fences/audience.js";
import { docstringsIn } from "./fences/docstrings.js";
import { mendEmbedded, wholeFile } from "./fences/pages.js";

export interface FencesOptions extends CodemodOptions, RuleSelection {}

/** Mends, in place, the habits of GitHub's Markdown that the real reader of each file gets wrong. */
export function fences(paths: readonly string[], files: Files, options: FencesOptions = {}): Outcome {
  const selected = selectForJulia(paths, files, (path) => isMarkdown(path) || isJulia(path));
  return rewriteInPlace(selected, files, options, (text, path) => fencesText(text, path, options));
}

/** `fences` on the text of one file, whose kind is told by the extension of `path`. */
export function fencesText(text: string, path: string, options: FencesOptions = {}): Rewrite {
  if (isMarkdown(path)) return mendEmbedded(text, path, options, wholeFile);
  return isJulia(path) ? mendDocstrings(text, path, options) : { text, diagnostics: [] };
}

function isJulia(path: string): boolean {
  return extname(path).toLowerCase() === ".jl";
}

function mendDocstrings(text: string, path: string, options: FencesOptions): Rewrite {
  try {
    return mendEmbedded(text, path, options, docstringsIn);
  } catch (error) {
    if (!(error instanceof JuliaSyntaxError)) throw error;
    return { text, diagnostics: [error.toDiagnostic()] };
  }
}
