import type { Outcome } from "../core/change.js";
import type { RuleSelection } from "../core/diagnostic.js";
import type { CodemodOptions, Files } from "../core/files.js";
import { commonOptions, type OptionTable, type OptionValues, writeOptions } from "./options.js";

type Codemod<Options> = (paths: string[], files: Files, options: Options) => Outcome;

export interface Command<Table extends OptionTable = OptionTable, Values = Record<string, unknown>> {
  name: string;
  /** One line, for the list of commands. */
  description: string;
  /** What follows the command's name, and what that does. */
  examples: readonly (readonly [string, string])[];
  /** Its own options. Their values reach the codemod under the same names. */
  options?: Table;
  /** It takes one folder, by default the working directory, and no standard input. */
  takesOneFolder?: true;
  /** It changes no file, and its errors and warnings are findings that give exit code 1. */
  onlyChecks?: true;
  /** Its changes belong together: if one cannot be made, none is. */
  allOrNothing?: true;
  /** Imports the codemod, so that a run loads only the one that it needs. */
  load(): Promise<Codemod<Values & RuleSelection & CodemodOptions>>;
}

/** Checks that the codemod takes the values that the options give. */
export function defineCommand<const Table extends OptionTable = Record<never, never>>(
  command: Command<Table, OptionValues<Table>>,
): Command {
  // The values are checked against the table when flags and configuration are read.
  return command as unknown as Command;
}

/** Every option that `command` takes. */
export function optionsOf(command: Command): OptionTable {
  return { ...command.options, ...(command.onlyChecks ? {} : writeOptions), ...commonOptions };
}
