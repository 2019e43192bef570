import type { Diagnostic } from "../core/diagnostic.js";
import type { Command } from "./command.js";
import type { CommonValues } from "./options.js";
import { isMandatory } from "./rules.js";

export const EXIT = { done: 0, found: 1, failed: 2 } as const;

export function exitCodeOf(
  { command, values }: { command: Command; values: CommonValues },
  diagnostics: readonly Diagnostic[],
  hasChanges: boolean,
): number {
  const { onlyChecks } = command;
  const { check, strict } = values;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.some(({ rule }) => !onlyChecks || isMandatory(rule))) return EXIT.failed;
  const hasFindings = diagnostics.some(({ severity }) => severity !== "note");
  return (check && hasChanges) || ((strict || onlyChecks) && hasFindings) ? EXIT.found : EXIT.done;
}
