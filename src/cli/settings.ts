import { UsageError } from "../core/errors.js";
import { dirname, isInside } from "../core/paths.js";
import { Boundary } from "../workspace/boundary.js";
import { findConfig, readConfig } from "../workspace/config-file.js";
import type { Glob } from "../workspace/globs.js";
import { projectOf, repositoryOf } from "../workspace/project.js";
import { absolute, entryAt, isFolder, realPath } from "../workspace/system.js";
import { type Command, optionsOf } from "./command.js";
import { type CommonValues, kebabCase } from "./options.js";
import { allRules, isMandatory } from "./rules.js";

type Values = CommonValues & Record<string, unknown>;

export interface Invocation {
  command: Command;
  commands: readonly Command[];
  operands: readonly string[];
  /** As the parser gives them: `config` is false after --no-config. */
  flags: Record<string, unknown>;
  cwd: string;
}

/** The command line and the configuration file, merged and checked. Paths are absolute. */
export interface Settings {
  cwd: string;
  paths: string[];
  /** The path that standard input stands for. */
  stdinPath: string | undefined;
  values: Values;
  ignore: Glob[];
  boundary: Boundary;
  /** The real path of the folder that diffs and annotations are relative to. */
  root: string;
}

/** The values from one place, and the folder that its paths are relative to. */
interface Source {
  values: Values;
  folder: string;
}

export async function resolveSettings(invocation: Invocation): Promise<Settings> {
  const { command, cwd } = invocation;
  const flags = await normalized({ values: invocation.flags, folder: cwd }, command, "");
  const stdinPath = stdinPathOf(invocation, flags.values);
  const paths = stdinPath ? [stdinPath] : invocation.operands.map((operand) => existingPath(operand, invocation));
  const [first = cwd] = paths;
  const projects = [...new Set(paths.map(projectOf))];
  const config = await configFor(invocation, first);
  const disable = [config, flags].flatMap(({ values }) => values.disable ?? []);
  // The user chose these. One inside a repository adds nothing, so that a link there cannot lead a write out of it.
  const guarded = [...projects, repositoryOf(cwd) ?? []].flat();
  const outputs = pathValues(flags, command).filter((path) => !projects.some((project) => isInside(project, path)));
  const chosen = outputs.filter((path) =>
    guarded.every((root) => !isInside(root, path) || new Boundary([root]).allows(path)),
  );
  const allowed = (flags.values.allowPath ?? []).map((folder) => absolute(cwd, folder));
  return {
    cwd,
    paths,
    stdinPath,
    values: { ...config.values, ...flags.values, disable },
    ignore: [config, flags].flatMap(({ values, folder }) =>
      (values.ignore ?? []).map((pattern) => ({ pattern, folder })),
    ),
    boundary: new Boundary([...projects, ...chosen, ...pathValues(config, command), ...allowed]),
    root: realPath(repositoryOf(first) ?? repositoryOf(cwd) ?? cwd),
  };
}

function stdinPathOf({ command, operands, cwd }: Invocation, { stdinFilepath }: Values): string | undefined {
  if (!operands.includes("-")) {
    if (stdinFilepath === undefined) return undefined;
    throw new UsageError("--stdin-filepath needs - as the path");
  }
  if (command.takesOneFolder) throw new UsageError(`${command.name} works on a folder, not on standard input`);
  if (operands.length > 1) throw new UsageError("- cannot be combined with other paths");
  if (!stdinFilepath) throw new UsageError("- needs --stdin-filepath NAME, which tells the kind of file and its place");
  return absolute(cwd, stdinFilepath);
}

function existingPath(operand: string, { command, cwd }: Invocation): string {
  const path = absolute(cwd, operand);
  if (operand === "" || !entryAt(path)) throw new UsageError(`${operand || '""'}: no such file or folder`);
  if (command.takesOneFolder && !isFolder(path)) throw new UsageError(`${operand}: not a folder`);
  return path;
}

async function configFor({ command, commands, flags, cwd }: Invocation, near: string): Promise<Source> {
  const named = typeof flags.config === "string" ? absolute(cwd, flags.config) : undefined;
  const path = named ?? (flags.config === false ? undefined : findConfig(near));
  if (path === undefined) return { values: {}, folder: cwd };
  const folder = dirname(path);
  const home = repositoryOf(folder) ?? folder;
  const { configuredValues } = await import("./config.js");
  const values = configuredValues(path, await readConfig(path, home), command, commands);
  const source = await normalized({ values, folder }, command, `${path}: `);
  const stray = pathValues(source, command).find((output) => !new Boundary([home]).allows(output));
  if (stray === undefined) return source;
  throw new UsageError(`${path}: ${stray} is outside the repository; only the command line may name such a path`);
}

/** With absolute paths, and checked rule names. `origin` starts each message. */
async function normalized({ values, folder }: Source, command: Command, origin: string): Promise<Source> {
  const result = { ...values };
  for (const [name, option] of Object.entries(optionsOf(command))) {
    const value = values[name];
    if ([value].flat().includes("")) throw new UsageError(`${origin}${kebabCase(name)} must not be empty`);
    if (option.type === "path" && typeof value === "string") result[name] = absolute(folder, value);
  }
  for (const name of ["only", "disable"] as const) {
    const rules = values[name]?.flatMap((list) => list.split(",").map((rule) => rule.trim()));
    if (rules) result[name] = rules;
    const unknown = rules?.find((rule) => !Object.hasOwn(allRules, rule));
    if (unknown === undefined) continue;
    const { unknownName } = await import("./suggest.js");
    throw new UsageError(origin + unknownName("rule", unknown, Object.keys(allRules)));
  }
  const mandatory = result.disable?.find(isMandatory);
  if (mandatory) throw new UsageError(`${origin}the rule "${mandatory}" cannot be switched off`);
  return { values: result, folder };
}

function pathValues({ values }: Source, command: Command): string[] {
  return Object.entries(optionsOf(command)).flatMap(([name, { type }]) => {
    const value = values[name];
    return type === "path" && typeof value === "string" ? [value] : [];
  });
}
