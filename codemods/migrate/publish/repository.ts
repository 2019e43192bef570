import { UsageError } from "../../../src/core/errors.js";
import { relative } from "../../../src/core/paths.js";
import type { Layout } from "../layout.js";
import type { MigrateOptions } from "../options.js";

/** A repository on GitHub. */
export interface Repository {
  owner: string;
  name: string;
  /** The default branch. */
  branch: string;
  /** The folder of the clone. The package may lie further down. */
  root: string;
}

/** `https://github.com/Owner/Name.jl.git`, `git@github.com:Owner/Name.jl` or `ssh://git@ssh.github.com:443/Owner/Name.jl`. */
const GITHUB_PREFIX = /^(?:[a-z+]+:\/\/)?(?:[^/@]+@)?(?:www\.|ssh\.)?github\.com(?::\d+\/|:\/?|\/)/i;
const OWNER_AND_NAME = /^([A-Za-z\d][\w-]*)\/([\w.-]+?)(?:\.git)?\/?$/;

export function findRepository({ root }: Layout, { repo }: MigrateOptions): Repository | undefined {
  if (repo === undefined) return undefined;
  const [, owner, name] = OWNER_AND_NAME.exec(repo.replace(GITHUB_PREFIX, "")) ?? [];
  if (!owner || !name) throw new UsageError(`--repo ${repo}: give OWNER/NAME, or the address of a repository`);
  return { owner, name, branch: "main", root };
}

/** Where GitHub shows a file ("blob") or a folder ("tree") of the default branch, or serves its bytes ("raw"). */
export function fileAddress({ owner, name, branch, root }: Repository, path: string, view: "blob" | "tree" | "raw") {
  const parts = [owner, name, view, branch, relative(root, path)].join("/").split("/");
  return `https://github.com/${parts.map(encodeURIComponent).join("/")}`;
}
