import { UsageError } from "../core/errors.js";
import { dirname } from "../core/paths.js";
import { Boundary } from "../workspace/boundary.js";
import { readConfig } from "../workspace/config-file.js";
import { repositoryOf } from "../workspace/project.js";
import { type Command, optionsOf } from "./command.js";
import { kebabCase, type Option, type OptionTable } from "./options.js";
import { type Source, sourceOf } from "./source.js";
import { unknownName } from "./suggest.js";

type Table = Record<string, unknown>;

/**
 * The options that a configuration file gives `command`. Keys at the top are for every command that has such an
 * option, and a table named after a command overrides them. The other commands' keys are checked too.
 */
export function loadConfig(path: string, command: Command, commands: readonly Command[]): Source {
  const folder = dirname(path);
  const origin = `${path}: `;
  const home = new Boundary([repositoryOf(folder) ?? folder]);
  const config = readConfig(path, home);
  const sections = new Map<Command, Table>();
  for (const each of commands) {
    const section = config[each.name];
    if (!isTable(section)) continue;
    sections.set(each, valuesIn(section, optionsOf(each), `${origin}in [${each.name}], `));
    delete config[each.name];
  }
  const everyOption: OptionTable = Object.assign({}, ...commands.map(optionsOf));
  const shared = valuesIn(
    config,
    everyOption,
    origin,
    commands.map(({ name }) => name),
  );
  const options = optionsOf(command);
  const given = Object.entries({ ...shared, ...sections.get(command) }).filter(([name]) => name in options);
  const source = sourceOf(Object.fromEntries(given), folder, command, origin);
  const stray = source.outputs.find((output) => !home.allows(output));
  if (stray === undefined) return source;
  throw new UsageError(`${origin}${stray} is outside the repository; only the command line may name such a path`);
}

/** The checked values of a table, by option name. */
function valuesIn(table: Table, options: OptionTable, origin: string, sections: readonly string[] = []): Table {
  const values: Table = {};
  for (const [key, value] of Object.entries(table)) {
    const [name, option] = Object.entries(options).find(([candidate]) => kebabCase(candidate) === key) ?? [];
    if (!name || !option) {
      if (sections.includes(key)) throw new UsageError(`${origin}"${key}" must be a table`);
      throw new UsageError(origin + unknownName("key", key, [...Object.keys(options).map(kebabCase), ...sections]));
    }
    const problem = problemWith(value, option);
    if (problem) throw new UsageError(`${origin}"${key}" ${problem}`);
    values[name] = value;
  }
  return values;
}

function problemWith(value: unknown, option: Option): string | undefined {
  if (option.flagOnly) return "can be given only on the command line";
  const expect = (holds: boolean, expected: string) => (holds ? undefined : `must be ${expected}`);
  switch (option.type) {
    case "switch":
      return expect(typeof value === "boolean", "true or false");
    case "text":
    case "path":
      return expect(typeof value === "string", "a string");
    case "list":
      return expect(Array.isArray(value) && value.every((item) => typeof item === "string"), "a list of strings");
    case "choice":
      return expect(isAmong(value, option.choices), oneOf(option.choices));
    case "mapping": {
      if (!isTable(value)) return "must be a table";
      const wrong = Object.keys(value).find((name) => !isAmong(value[name], option.choices));
      return wrong === undefined ? undefined : `must map "${wrong}" to ${oneOf(option.choices)}`;
    }
  }
}

function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function isAmong(value: unknown, choices: readonly string[]): boolean {
  return choices.some((choice) => choice === value);
}

function oneOf(choices: readonly string[]): string {
  return `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
}
