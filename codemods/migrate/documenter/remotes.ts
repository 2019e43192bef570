import { type Call, followVariable, keywordOf, stringOf } from "../../../src/julia/calls.js";
import { writeString } from "../../../src/julia/write-string.js";
import type { HtmlOption } from "./html.js";
import type { OldScript } from "./script.js";

/** What git and the command line say of the repository. */
export interface Origin {
  isClone: boolean;
  /** The address of git's remote. */
  url: string | undefined;
  /** `Owner/Name` on GitHub, which may come from `--repo`. */
  gitHub: string | undefined;
}

/** `https://host/Owner/Name.jl.git`, `git@host:Owner/Name.jl` or `host/Owner/Name.jl/blob/{commit}{path}#{line}`. */
const ADDRESS =
  /^(?:[a-z+]+:\/\/)?(?:[^/@]+@)?(?:www\.)?([\w.-]+)(?::\d+)?[:/]([^{}]+?)(?:\.git)?\/?((?:\/-)?\/(?:blob|tree|src)\/.*)?$/;
/** The end of a template that says no more than `Remotes.GitHub` and `Remotes.GitLab` do. */
const USUAL_TEMPLATE = /^(?:\/-)?\/(?:blob|tree)\/(?:\{commit\}|master|main)\/?\{path\}(?:#L?\{line\})?$/;

/** Documenter 1 stops unless it knows the repository, or is told that there is none. Gives options for its HTML. */
export function upgradeRemotes(script: OldScript, makedocs: Call, origin: Origin): HtmlOption[] {
  if (keywordOf(makedocs, "remotes") || makedocs.arguments.some(({ isSplat }) => isSplat)) return [];
  const repo = keywordOf(makedocs, "repo");
  if (repo) {
    const template = stringOf(script.source, followVariable(script.source, repo.value)) ?? "";
    const remote = remoteAt(template);
    if (remote) {
      script.replace([repo], script.pair("repo", remote));
      script.report("setting-upgraded", repo, "the address in repo becomes a remote");
    }
    const [, home] = /^(https?:\/\/[^{}]+?)(?:\/-)?\/(?:blob|tree|src)\//.exec(template) ?? [];
    return !remote && home ? [{ keyword: "repolink", value: writeString(home) }] : [];
  }
  if (origin.url && hostOf(origin.url) === "github.com") return [];
  const deployed = script
    .named("deploydocs")
    .map((call) => stringOf(script.source, keywordOf(call, "repo")?.value ?? []));
  const addresses = [origin.gitHub && `github.com/${origin.gitHub}`, origin.url, ...deployed];
  const remote = origin.isClone ? addresses.map((address) => remoteAt(address ?? "")).find(Boolean) : undefined;
  if (remote) {
    script.add(makedocs, { text: script.pair("repo", remote) });
    script.report("setting-upgraded", makedocs, "repo is set, because git's remote is not on GitHub");
    return [];
  }
  script.add(makedocs, {
    comments: ["# For links to the source, replace this with `repo = Documenter.Remotes.GitHub(owner, name)`."],
    text: script.pair("remotes", "nothing"),
  });
  script.report("setting-changed", makedocs, "git knows no remote on GitHub or GitLab, so links to the source are off");
  return [];
}

function hostOf(address: string): string | undefined {
  return ADDRESS.exec(address)?.[1]?.toLowerCase();
}

/** The Julia code for the remote at an address, if Documenter knows its host. */
function remoteAt(address: string): string | undefined {
  const [, , path = "", template] = ADDRESS.exec(address) ?? [];
  const host = hostOf(address) ?? "";
  const split = path.lastIndexOf("/");
  if (split <= 0 || (template && !USUAL_TEMPLATE.test(template))) return undefined;
  const names = [path.slice(0, split), path.slice(split + 1)];
  const call = (type: string, parts: string[]) => `Documenter.Remotes.${type}(${parts.map(writeString).join(", ")})`;
  if (host === "github.com") return path.indexOf("/") === split ? call("GitHub", names) : undefined;
  return /\bgitlab\b/.test(host) ? call("GitLab", host === "gitlab.com" ? names : [host, ...names]) : undefined;
}
