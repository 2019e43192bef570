interface Described {
  description: string;
  /** Not accepted in a configuration file, which may come from a stranger's pull request. */
  flagOnly?: true;
}

/** An option named `outDir` is the flag `--out-dir`, and the key `out-dir` in the configuration file. */
export type Option = Described &
  /** A switch that `isOn` has only the flag `--no-NAME`, which gives it the value false. */
  (
    | { type: "switch"; isOn?: true }
    /** A "path" reaches the codemod absolute, and may be written to. A "list" is given by repeating its flag. */
    | { type: "text" | "path" | "list"; placeholder: string }
    /** A "mapping" is a table from names to choices. It has no flag. */
    | { type: "choice" | "mapping"; choices: readonly string[] }
  );

export type OptionTable = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = {
  switch: boolean;
  text: string;
  path: string;
  list: string[];
  choice: O extends { choices: readonly (infer Choice)[] } ? Choice : never;
  mapping: O extends { choices: readonly (infer Choice)[] } ? Record<string, Choice> : never;
}[O["type"]];

export type OptionValues<Table extends OptionTable> = { -readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** The options of the commands that change files. */
export const writeOptions = {
  dryRun: { type: "switch", description: "change nothing, and print the changes as a diff" },
  diff: { type: "path", placeholder: "FILE", description: "change nothing, and save the diff in FILE for `git apply`" },
  check: { type: "switch", description: "change nothing, and exit with 1 if a file would change" },
  force: { type: "switch", description: "overwrite an existing output file that has different content" },
  pager: { type: "switch", isOn: true, description: "print a long diff directly instead of through the pager" },
} as const satisfies OptionTable;

/** The options of every command. */
export const commonOptions = {
  only: { type: "list", placeholder: "RULE", description: "apply and report only this rule" },
  disable: { type: "list", placeholder: "RULE", description: "do not apply or report this rule" },
  ignore: { type: "list", placeholder: "GLOB", description: "skip the files and folders that match GLOB" },
  strict: { type: "switch", description: "exit with 1 if there are warnings" },
  format: { type: "choice", choices: ["text", "json", "github", "sarif"], description: "the format of the report" },
  html: { type: "path", placeholder: "FILE", description: "also write a web page that shows the changes side by side" },
  verbose: { type: "switch", description: "show all warnings and notes, each changed file, and the stack of a crash" },
  stdinFilepath: {
    type: "text",
    placeholder: "NAME",
    description: "when the path is -, treat standard input as the file NAME",
    flagOnly: true,
  },
  allowPath: {
    type: "list",
    placeholder: "DIR",
    description: "allow reading and writing in DIR, although it is outside the repository",
    flagOnly: true,
  },
  config: {
    type: "text",
    placeholder: "FILE",
    description: "read options from FILE instead of the nearest .jldoc-migrate.toml",
    flagOnly: true,
  },
} as const satisfies OptionTable;

export type CommonValues = OptionValues<typeof commonOptions & typeof writeOptions>;

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
