import { type Command, optionsOf } from "./command.js";
import { kebabCase } from "./options.js";

/** What a command line asks for. */
export interface Request {
  command: Command;
  operands: readonly string[];
  /** By option name. `config` is false after --no-config. */
  flags: Record<string, unknown>;
}

/**
 * Reads a command line that is plainly right, because commander takes longer to set up than a small page takes to
 * parse. Help, mistakes and rare spellings are left to it, and a test holds the two to the same reading.
 */
export function plainRequest(words: readonly string[], commands: readonly Command[]): Request | undefined {
  const command = commands.find(({ name }) => name === words[0]);
  if (!command) return undefined;
  const options = Object.entries(optionsOf(command));
  const operands: string[] = [];
  const flags: Request["flags"] = {};
  const rest = words.slice(1);
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (!word.startsWith("-")) {
      operands.push(word);
      continue;
    }
    if (word === "--no-config") {
      flags.config = false;
      continue;
    }
    const [name, option] = options.find(([candidate]) => word === `--${kebabCase(candidate)}`) ?? [];
    if (!name || !option || option.type === "mapping") return undefined;
    if (option.type === "switch") {
      flags[name] = true;
      continue;
    }
    const value = rest.shift();
    if (value === undefined || value.startsWith("-")) return undefined;
    if (option.type === "choice" && !option.choices.includes(value)) return undefined;
    flags[name] = option.type === "list" ? [flags[name] ?? [], value].flat() : value;
  }
  if (command.takesOneFolder && operands.length === 0) operands.push(".");
  const hasItsPaths = command.takesOneFolder ? operands.length === 1 : operands.length > 0;
  return hasItsPaths ? { command, operands, flags } : undefined;
}
