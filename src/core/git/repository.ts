import { gitSettings } from "./config.js";
import { GitFolder, type GitProbe } from "./folder.js";

/** What git's own files say of a repository. */
export interface Repository {
  /** The top folder of the work tree. */
  root: string;
  /** The address of `origin`, or else of the remote that is in use. It never holds a password or a token. */
  remoteUrl?: string | undefined;
  /** The remote's default branch if git knows it, else `main` or `master` if there is one, else the current branch. */
  defaultBranch?: string | undefined;
}

const USUAL_BRANCHES = ["main", "master"];
/** `https://user:token@`, as CI services write it. */
const CREDENTIALS = /^(https?:\/\/)[^/]*@|^(\w+:\/\/[^/:@]*):[^/]*(?=@)/i;

export function readRepository(root: string, probe: GitProbe): Repository {
  const git = new GitFolder(root, probe);
  const settings = gitSettings(git.textOf("config"));
  const setting = (wanted: string) => settings.find(([name]) => name === wanted)?.[1];
  const remotes = settings.flatMap(([name]) => /^remote\.(.+)\.url$/.exec(name)?.[1] ?? []);
  const preferred = ["origin", setting(`branch.${git.currentBranch()}.remote`), "upstream", ...remotes];
  const remote = preferred.find((name) => name !== undefined && remotes.includes(name));
  const remoteUrl = setting(`remote.${remote}.url`)?.replace(CREDENTIALS, "$1$2");
  return { root, remoteUrl, defaultBranch: defaultBranchOf(git, remote) };
}

function defaultBranchOf(git: GitFolder, remote: string | undefined): string | undefined {
  const onRemote = `refs/remotes/${remote}/`;
  const recorded = git.target(`${onRemote}HEAD`);
  if (recorded?.startsWith(onRemote)) return recorded.slice(onRemote.length);
  const current = git.currentBranch();
  if (current !== undefined && USUAL_BRANCHES.includes(current) && git.commitOf(onRemote + current)) return current;
  const usualIn = (prefix: string) => USUAL_BRANCHES.filter((branch) => git.commitOf(prefix + branch));
  const local = usualIn("refs/heads/");
  return usualIn(onRemote)[0] ?? local.find((branch) => branch === current) ?? local[0] ?? current;
}
