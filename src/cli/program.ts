import { CommanderError, Option as Flag, Command as Program } from "commander";
import { printable } from "../report/printable.js";
import { type Command, optionsOf } from "./command.js";
import { EXIT } from "./exit-code.js";
import { kebabCase, type Option } from "./options.js";
import { type Channel, write } from "./output.js";
import { PROGRAM_NAME, VERSION } from "./product.js";

/** What a command line asks for. */
export interface Request {
  command: Command;
  operands: readonly string[];
  /** By option name. `config` is false after --no-config. */
  flags: Record<string, unknown>;
}

const EXIT_CODES = `Exit codes:
  0  success; there may be warnings
  1  --check found a change to make, or --strict or check found a problem
  2  the command line is wrong, or a file could not be handled`;

/** What the words ask for. If that is help, or if they are wrong, this prints the answer and gives the exit code. */
export async function parseWords(words: readonly string[], commands: readonly Command[]): Promise<Request | number> {
  let request: Request | undefined;
  const printed = { stdout: "", stderr: "" };
  const program = createProgram(commands, printed, (parsed) => {
    request = parsed;
  });
  try {
    program.parse(words, { from: "user" });
    return request ?? EXIT.done;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await write("stdout", printed.stdout);
    await write("stderr", printed.stderr.split("\n").map(printable).join("\n"));
    return error.exitCode === 0 ? EXIT.done : EXIT.failed;
  }
}

function createProgram(
  commands: readonly Command[],
  printed: Record<Channel, string>,
  action: (request: Request) => void,
): Program {
  const program = new Program(PROGRAM_NAME)
    .description(
      "Bring a Julia package's documentation up to date for Documenter.jl.\n" +
        "To start, run this in the package's folder: jldoc-migrate migrate --dry-run",
    )
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => {
        printed.stdout += text;
      },
      writeErr: (text) => {
        printed.stderr += text;
      },
      outputError: (text, writeError) => writeError(`${PROGRAM_NAME}: ${text}`),
    })
    .showHelpAfterError("(--help shows the usage)")
    .addHelpText("after", () => closingHelp(commands.flatMap((command) => examplesOf(command).slice(0, 1))));
  for (const command of commands) {
    const parser = program.command(command.name).description(command.description);
    if (command.takesOneFolder) parser.argument("[DIR]", "the package's folder (default: the working directory)");
    else parser.argument("<PATH...>", "files and folders, or - for standard input");
    for (const [name, option] of Object.entries(optionsOf(command))) {
      if (option.type !== "mapping") parser.addOption(flagFor(name, option));
    }
    parser
      .option("--no-config", "read no configuration file")
      .addHelpText("after", () => closingHelp(examplesOf(command)))
      .action((operands: string | string[] | undefined, values: object) => {
        // A default of commander's must not override the configuration file.
        const given = Object.entries(values).filter(([name]) => parser.getOptionValueSource(name) === "cli");
        action({ command, operands: [operands ?? "."].flat(), flags: Object.fromEntries(given) });
      });
  }
  return program;
}

function flagFor(name: string, option: Option): Flag {
  const flag = `--${kebabCase(name)}`;
  if (option.type === "switch") return new Flag(option.isOn ? `--no-${kebabCase(name)}` : flag, option.description);
  if ("choices" in option) return new Flag(`${flag} <CHOICE>`, option.description).choices(option.choices);
  const usage = `${flag} <${option.placeholder}>`;
  if (option.type !== "list") return new Flag(usage, option.description);
  const append = (value: string, earlier: string[] | undefined) => [...(earlier ?? []), value];
  return new Flag(usage, `${option.description} (repeatable)`).argParser(append);
}

function examplesOf({ name, examples }: Command): string[] {
  return examples.map(([words, effect]) => `  ${PROGRAM_NAME} ${name} ${words}\n      ${effect}`);
}

function closingHelp(examples: readonly string[]): string {
  return `\nExamples:\n${examples.join("\n")}\n\n${EXIT_CODES}`;
}
