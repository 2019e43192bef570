import { UsageError } from "../core/errors.js";
import { type Command, optionsOf } from "./command.js";
import { kebabCase, type Option, type OptionTable } from "./options.js";
import { unknownName } from "./suggest.js";

type Table = Record<string, unknown>;

/**
 * The values that a configuration file holds for `command`, by option name. Keys at the top are for every
 * command that has such an option, and a table named after a command overrides them. The whole file is checked.
 */
export function configuredValues(path: string, config: Table, command: Command, commands: readonly Command[]): Table {
  const refuse = (message: string): never => {
    throw new UsageError(`${path}: ${message}`);
  };
  const names = commands.map(({ name }) => name);

  function valuesIn(table: Table, options: OptionTable, sections: readonly string[], prefix: string): Table {
    const byKey = new Map(Object.entries(options).map((entry) => [kebabCase(entry[0]), entry]));
    const entries = Object.entries(table).filter(([key]) => !sections.includes(key) || !isTable(table[key]));
    return Object.fromEntries(
      entries.map(([key, value]) => {
        const known = [...byKey.keys(), ...sections].map((name) => prefix + name);
        if (!byKey.has(key) && sections.includes(key)) refuse(`"${key}" must be a table`);
        const [name, option] = byKey.get(key) ?? refuse(unknownName("key", prefix + key, known));
        const problem = problemWith(value, option);
        return problem ? refuse(`"${prefix}${key}" ${problem}`) : [name, value];
      }),
    );
  }

  const shared = valuesIn(config, Object.assign({}, ...commands.map(optionsOf)), names, "");
  let own: Table = {};
  for (const each of commands) {
    const section = config[each.name];
    const values = isTable(section) ? valuesIn(section, optionsOf(each), [], `${each.name}.`) : {};
    if (each === command) own = values;
  }
  const options = optionsOf(command);
  return Object.fromEntries(Object.entries({ ...shared, ...own }).filter(([name]) => name in options));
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
