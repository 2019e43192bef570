import type { Command } from "../cli/command.js";
import { checkRuleNames } from "../cli/source.js";
import { unknownName } from "../cli/suggest.js";
import type { RuleSelection } from "../core/diagnostic.js";
import { UsageError } from "../core/errors.js";

/** `options`, if each rule and each choice in them exists. Throws a `UsageError` otherwise. */
export function checked<Options extends object>(command: Command, options: Options): Options {
  const { only, disable }: RuleSelection = options;
  checkRuleNames([only ?? [], disable ?? []].flat());
  for (const [name, value] of Object.entries(options)) {
    const option = command.options?.[name];
    if (value === undefined || !option || !("choices" in option)) continue;
    const given = (option.type === "mapping" ? Object.values(value) : [value]).map(String);
    const unknown = given.find((choice) => !option.choices.includes(choice));
    if (unknown === undefined) continue;
    throw new UsageError(
      `${name} takes ${option.choices.join(", ")}: ${unknownName("choice", unknown, option.choices)}`,
    );
  }
  return options;
}

/** A misspelt `dryRun` or `ignore` would change files that were meant to stay. */
export function checkKeys(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new UsageError(unknownName("option", unknown, known));
}
