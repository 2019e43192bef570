import { UsageError } from "../core/errors.js";
import { absolute } from "../workspace/system.js";
import { type Command, optionsOf } from "./command.js";
import { type CommonValues, kebabCase } from "./options.js";
import { allRules, isMandatory } from "./rules.js";
import { unknownName } from "./suggest.js";

export type Values = CommonValues & Record<string, unknown>;

/** The options from one place: the command line, or a configuration file. */
export interface Source {
  /** Paths are absolute, and rules exist. */
  values: Values;
  /** The folder that its globs are relative to. */
  folder: string;
  /** The values of its "path" options, which the run may write to. */
  outputs: string[];
}

/** Resolves and checks the options given in `folder`. `origin` starts each message. */
export function sourceOf(given: Values, folder: string, command: Command, origin = ""): Source {
  const values = { ...given };
  const outputs: string[] = [];
  for (const [name, { type }] of Object.entries(optionsOf(command))) {
    const value = given[name];
    if ([value].flat().includes("")) throw new UsageError(`${origin}${kebabCase(name)} must not be empty`);
    if (type !== "path" || typeof value !== "string") continue;
    outputs.push(absolute(folder, value));
    values[name] = outputs.at(-1);
  }
  if (given.only) values.only = ruleNames(given.only, origin);
  if (given.disable) values.disable = ruleNames(given.disable, origin);
  const mandatory = values.disable?.find(isMandatory);
  if (mandatory) throw new UsageError(`${origin}the rule "${mandatory}" cannot be switched off`);
  return { values, folder, outputs };
}

function ruleNames(lists: readonly string[], origin: string): string[] {
  const names = lists.flatMap((list) => list.split(",").map((name) => name.trim()));
  checkRuleNames(names, origin);
  return names;
}

export function checkRuleNames(names: readonly string[], origin = ""): void {
  const unknown = names.find((name) => !Object.hasOwn(allRules, name));
  if (unknown !== undefined) throw new UsageError(origin + unknownName("rule", unknown, Object.keys(allRules)));
}
