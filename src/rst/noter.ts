import type { Diagnostic, Report } from "../core/diagnostic.js";
import { withShortQuotes } from "../core/excerpt.js";

/** A `Report` that adds notes, whatever severity the rule has. */
export function noter<Name extends string>(diagnostics: Diagnostic[]): Report<Name> {
  return (rule, { file, line, column }, message) => {
    diagnostics.push({ rule, severity: "note", file, line, column, message: withShortQuotes(message) });
  };
}
