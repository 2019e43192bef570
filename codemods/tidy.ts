import type { Outcome, Rewrite } from "../src/core/change.js";
import type { RuleSelection } from "../src/core/diagnostic.js";
import type { CodemodOptions, Files } from "../src/core/files.js";
import { rewriteInPlace } from "../src/core/in-place.js";
import { findRstSources, isRst } from "./rst/sources.js";
import { joinLiteralMarkers } from "./tidy/literal-markers.js";

export interface TidyOptions extends CodemodOptions, RuleSelection {}

/** Joins, in place, each `text:` to a lone `::` below it, where the parsed document stays the same. */
export function tidy(paths: readonly string[], files: Files, options: TidyOptions = {}): Outcome {
  const sources = findRstSources(paths, files);
  const outcome = rewriteInPlace(sources.paths, sources.files, options, (text, path) =>
    joinLiteralMarkers(text, path, options),
  );
  return { ...outcome, diagnostics: sources.diagnostics.concat(outcome.diagnostics) };
}

/** `tidy` on the text of one file, which is left alone unless `path` has an extension of RST. */
export function tidyText(text: string, path: string, options: TidyOptions = {}): Rewrite {
  return isRst(path) ? joinLiteralMarkers(text, path, options) : { text, diagnostics: [] };
}
