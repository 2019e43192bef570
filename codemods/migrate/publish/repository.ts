import { UsageError } from "../../../src/core/errors.js";
import { excerpt } from "../../../src/core/excerpt.js";
import type { Files } from "../../../src/core/files.js";
import { relative } from "../../../src/core/paths.js";
import type { Layout } from "../layout.js";
import type { MigrateOptions } from "../options.js";

/** A repository on GitHub. */
export interface GitHubRepository {
  owner: string;
  name: string;
  /** The default branch. */
  branch: string;
  /** The folder of the clone. The package may lie further down. */
  root: string;
}

/**
 * `https://github.com/Owner/Name.jl.git`, `git@github.com:Owner/Name.jl`, `ssh://git@ssh.github.com:443/Owner/Name.jl`,
 * or SSH's usual alias for a second account, `git@github.com-work:Owner/Name.jl`.
 */
const GITHUB_PREFIX = /^(?:[a-z+]+:\/\/)?(?:[^/@]+@)?(?:www\.|ssh\.)?github\.com(?:-[\w-]+)?(?::\d+\/|:\/?|\/)/i;
const OWNER_AND_NAME = /^([A-Za-z\d][\w-]*)\/([\w.-]+?)(?:\.git)?\/?$/;

/** `Owner/Name` on any host, with or without a scheme. */
const OTHER_HOST = /^(?:[a-z+]+:\/\/)?(?:[^/@]+@)?[\w-]+(?:\.[\w-]+)+[:/]./i;

/** The repository that `--repo` names, else git's remote. Nothing unless it is on GitHub. */
export function findRepository({ root }: Layout, files: Files, { repo }: MigrateOptions): GitHubRepository | undefined {
  const clone = files.repository?.(root);
  const remote = clone?.remoteUrl ?? "";
  const address = repo ?? (GITHUB_PREFIX.test(remote) ? remote : "");
  const [, owner, name] = OWNER_AND_NAME.exec(address.replace(GITHUB_PREFIX, "")) ?? [];
  if (owner && name) return { owner, name, branch: clone?.defaultBranch ?? "main", root: clone?.root ?? root };
  if (repo === undefined || (OTHER_HOST.test(repo) && !GITHUB_PREFIX.test(repo))) return undefined;
  throw new UsageError(`--repo ${excerpt(repo)}: give OWNER/NAME, or the address of a repository`);
}

/** Where GitHub shows a file ("blob") or a folder ("tree") of the default branch, or serves its bytes ("raw"). */
export function fileAddress(
  { owner, name, branch, root }: GitHubRepository,
  path: string,
  view: "blob" | "tree" | "raw",
) {
  const parts = [owner, name, view, branch, relative(root, path)].join("/").split("/");
  return `https://github.com/${parts.map(encodeURIComponent).join("/")}`;
}
