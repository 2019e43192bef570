import { existsSync } from "node:fs";
import { ancestors, dirname, isInside, join } from "../core/paths.js";
import { isPackageRoot } from "../julia/package/root.js";
import { entryAt, isFolder, textOf } from "./system.js";

const CONFIG_NAME = ".jldoc-migrate.toml";

/** The root of the git repository that `path` is in. */
export function repositoryOf(path: string): string | undefined {
  let root: string | undefined;
  for (const folder of ancestors(path).toReversed()) {
    // A link that is committed to one repository must not make its target count as the repository.
    if (root !== undefined && entryAt(folder)?.isSymbolicLink()) break;
    if (isRepository(folder)) root = folder;
  }
  return root;
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** The folder that work on `path` is confined to: its repository, else its package, else its manual. */
export function projectOf(path: string): string {
  const folder = folderOf(path);
  const folders = ancestors(folder);
  return repositoryOf(folder) ?? folders.find(isJuliaPackage) ?? folders.find(isManual) ?? folder;
}

/** The nearest configuration file at or above `path`, within its repository. */
export function findConfig(path: string): string | undefined {
  const start = folderOf(path);
  const repository = repositoryOf(start);
  return ancestors(start)
    .filter((folder) => repository === undefined || isInside(repository, folder))
    .map((folder) => join(folder, CONFIG_NAME))
    .find((candidate) => entryAt(candidate));
}

/** `path` if it is a folder, else the folder that holds it. */
function folderOf(path: string): string {
  return isFolder(path) ? path : dirname(path);
}

export function isJuliaPackage(folder: string): boolean {
  return isPackageRoot(folder, { exists: existsSync, textOf });
}

function isManual(folder: string): boolean {
  return existsSync(join(folder, "conf.py")) || existsSync(join(folder, "make.jl"));
}
