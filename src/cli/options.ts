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
  dryRun: { type: "switch", description: "change nothing; print a diff that `git apply` takes" },
  diff: { type: "path", placeholder: "FILE", description: "like --dry-run, but put the diff in FILE" },
  check: { type: "switch", description: "change nothing; exit with 1 if a file would change" },
  force: { type: "switch", description: "overwrite an output file that differs" },
} as const satisfies OptionTable;

/** The options of every command. */
export const commonOptions = {
  only: { type: "list", placeholder: "RULE", description: "apply and report only this rule" },
  disable: { type: "list", placeholder: "RULE", description: "neither apply nor report this rule" },
  ignore: { type: "list", placeholder: "GLOB", description: "leave matching files and folders alone" },
  strict: { type: "switch", description: "exit with 1 on warnings too" },
  format: { type: "choice", choices: ["text", "json", "github", "sarif"], description: "the form of the report" },
  html: { type: "path", placeholder: "FILE", description: "also write a page that shows the changes side by side" },
  verbose: { type: "switch", description: "show notes, every repeat, and each changed file" },
  stdinFilepath: {
    type: "text",
    placeholder: "NAME",
    description: "the file that standard input stands for, when the path is -",
    flagOnly: true,
  },
  allowPath: {
    type: "list",
    placeholder: "DIR",
    description: "allow reading and writing in this folder outside the repository",
    flagOnly: true,
  },
  config: {
    type: "text",
    placeholder: "FILE",
    description: "read options from FILE, not from the nearest .jldoc-migrate.toml",
    flagOnly: true,
  },
} as const satisfies OptionTable;

export type CommonValues = OptionValues<typeof commonOptions & typeof writeOptions>;

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
