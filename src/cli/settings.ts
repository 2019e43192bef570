import { UsageError } from "../core/errors.js";
import { isInside } from "../core/paths.js";
import type { RunReport } from "../report/run-report.js";
import { Boundary } from "../workspace/boundary.js";
import type { Glob } from "../workspace/globs.js";
import { findConfig, projectOf, repositoryOf } from "../workspace/project.js";
import { absolute, realPath, withSlashes } from "../workspace/system.js";
import type { Command } from "./command.js";
import type { Request } from "./program.js";
import { type Source, sourceOf, type Values } from "./source.js";

interface Invocation extends Request {
  commands: readonly Command[];
  cwd: string;
  words: readonly string[];
}

/** The command line and the configuration file, merged and checked. Paths are absolute. */
export interface Settings {
  command: Command;
  cwd: string;
  words: readonly string[];
  paths: string[];
  /** The path that standard input stands for. */
  stdinPath: string | undefined;
  values: Values;
  mode: RunReport["mode"];
  wantsDiff: boolean;
  ignore: Glob[];
  boundary: Boundary;
  /** The real path of the folder that diffs and annotations are relative to. */
  root: string;
}

export async function resolveSettings(invocation: Invocation): Promise<Settings> {
  const { command, operands, cwd } = invocation;
  if (operands.includes("")) throw new UsageError("a path must not be empty");
  const flags = sourceOf(invocation.flags, cwd, command);
  const stdinPath = stdinPathOf(invocation, flags.values);
  const paths = stdinPath ? [stdinPath] : operands.map((operand) => absolute(cwd, operand));
  const [first = cwd] = paths;
  const config = await configFor(invocation, first);
  const sources = [config, flags];
  const values: Values = {
    ...config.values,
    ...flags.values,
    disable: sources.flatMap(({ values }) => values.disable ?? []),
  };
  if (stdinPath && values.api === "move") throw new UsageError("--api move edits other files, so it cannot filter -");
  const wantsDiff = Boolean(values.dryRun || values.diff);
  return {
    command,
    cwd,
    words: invocation.words,
    paths,
    stdinPath,
    values,
    mode: modeOf(command, wantsDiff || Boolean(values.check), stdinPath),
    wantsDiff,
    ignore: sources.flatMap(({ values, folder }) =>
      (values.ignore ?? []).map((glob) => ({ pattern: withSlashes(glob), folder })),
    ),
    boundary: boundaryOf(paths, flags, config),
    root: realPath(repositoryOf(first) ?? repositoryOf(cwd) ?? cwd),
  };
}

function modeOf(command: Command, isPreview: boolean, stdinPath: string | undefined): Settings["mode"] {
  if (command.onlyChecks) return "inspect";
  if (isPreview) return "preview";
  return stdinPath ? "filter" : "write";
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

async function configFor({ command, commands, flags, cwd }: Invocation, near: string): Promise<Source> {
  const named = typeof flags.config === "string" ? absolute(cwd, flags.config) : undefined;
  const path = named ?? (flags.config === false ? undefined : findConfig(near));
  if (path === undefined) return { values: {}, folder: cwd, outputs: [] };
  return (await import("./config.js")).loadConfig(path, command, commands);
}

/** The projects of `paths`, and the places that the user named. */
function boundaryOf(paths: readonly string[], flags: Source, config: Source): Boundary {
  const cwd = flags.folder;
  const projects = [...new Set(paths.map(projectOf))];
  // The user chose the name of an output. Where a link of that name leads, a stranger may have chosen.
  const guarded = [...projects, repositoryOf(cwd) ?? []].flat();
  const leadsOut = (path: string) => guarded.some((root) => isInside(root, path) && !new Boundary([root]).allows(path));
  const allowed = (flags.values.allowPath ?? []).map((folder) => absolute(cwd, folder));
  return new Boundary([...projects, ...flags.outputs.filter((path) => !leadsOut(path)), ...config.outputs, ...allowed]);
}
