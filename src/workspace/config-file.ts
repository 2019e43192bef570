import { FileError, UsageError } from "../core/errors.js";
import { ancestors, isInside, join } from "../core/paths.js";
import { Boundary } from "./boundary.js";
import { Disk } from "./disk.js";
import { folderOf, repositoryOf } from "./project.js";
import { entryAt } from "./system.js";

export const CONFIG_NAME = ".jldoc-migrate.toml";

/** The nearest configuration file at or above `path`, within its repository. */
export function findConfig(path: string): string | undefined {
  const start = folderOf(path);
  const repository = repositoryOf(start);
  return ancestors(start)
    .filter((folder) => repository === undefined || isInside(repository, folder))
    .map((folder) => join(folder, CONFIG_NAME))
    .find((candidate) => entryAt(candidate));
}

/** The tables of a TOML file, which must really lie in the folder `within`. Throws a `UsageError`. */
export async function readConfig(path: string, within: string): Promise<Record<string, unknown>> {
  const { parse, TomlError } = await import("smol-toml");
  try {
    return parse(new Disk(new Boundary([within])).read(path));
  } catch (error) {
    if (error instanceof FileError) throw new UsageError(`${path}: ${error.message}`);
    if (!(error instanceof TomlError)) throw error;
    throw new UsageError(`${path}:${error.line}:${error.column}: ${error.message.split("\n", 1)[0]}`);
  }
}
