import { resolve } from "node:path";
import type { Rewrite } from "../../src/core/change.js";
import type { Diagnostic, RuleSelection } from "../../src/core/diagnostic.js";
import { FileError } from "../../src/core/errors.js";
import { isFailure, ruleGroups } from "../rules.js";

/** The part of jscodeshift's interface that a codemod on plain text needs. */
type Transform = (
  file: { path: string; source: string },
  api?: { report?: (message: string) => void },
  flags?: Flags,
) => string | undefined;

/** The runner passes on the flags that it does not know itself. */
type Flags = Readonly<Record<string, unknown>>;

/** Makes a transform of a codemod on the text of one file. */
export function toTransform(
  rewrite: (text: string, path: string, selection: RuleSelection, flags: Flags) => Rewrite,
): Transform {
  return ({ path, source }, api = {}, flags = {}) => {
    // The runner reads and writes only UTF-8, and would save these in place of the bytes that it could not decode.
    if (source.includes("\uFFFD") || source.includes("\0")) {
      api.report?.("skipped: the file is not UTF-8; the jldoc-migrate command keeps its encoding");
      return undefined;
    }
    const selection = { only: ruleNames(flags.only), disable: ruleNames(flags.disable) };
    try {
      const { text, diagnostics } = rewrite(source, resolve(path).replaceAll("\\", "/"), selection, flags);
      const failure = diagnostics.find(({ rule }) => isFailure(rule));
      if (failure) throw refusal(describe(failure));
      for (const diagnostic of diagnostics) if (diagnostic.severity !== "note") api.report?.(describe(diagnostic));
      return text;
    } catch (error) {
      throw error instanceof FileError ? refusal(describe(error.toDiagnostic())) : error;
    }
  };
}

/** Whether a flag without a value, such as `--escape`, is given. */
export function isSet(flag: unknown): boolean {
  return flag !== undefined && flag !== false && flag !== "false";
}

function ruleNames(flag: unknown): string[] {
  const names = [flag ?? []].flat().flatMap((list) => String(list).split(","));
  const unknown = names.find((name) => !Object.values(ruleGroups).some((rules) => Object.hasOwn(rules, name)));
  if (unknown !== undefined) throw refusal(`unknown rule "${unknown}"`);
  return names;
}

function describe({ line, column, severity, rule, message }: Diagnostic): string {
  return `${line}:${column}: ${severity} [${rule}] ${message}`;
}

/** The runner counts a thrown error against the file, and prints its stack if it has one. */
function refusal(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
