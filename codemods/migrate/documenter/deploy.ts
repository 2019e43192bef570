import { GONE_FROM_DEPLOYDOCS } from "../../../src/documenter/keywords.js";
import { type Call, type CallArgument, followVariable, keywordOf, stringOf } from "../../../src/julia/calls.js";
import type { OldScript } from "./script.js";

export interface DeployFacts {
  /** Whether the pages were written as Markdown, for another program to render. */
  wroteMarkdown: boolean;
  /** Whether the README links to `/latest`, where this release put the development version. */
  isAtLatest: boolean;
}

const RUNS_MKDOCS = /^\(\)\s*->\s*run\(`mkdocs build[^`]*`\)$/;

export function upgradeDeploydocs(script: OldScript, call: Call, { wroteMarkdown, isAtLatest }: DeployFacts): void {
  const drop = (argument: CallArgument, why: string) => {
    script.remove(call, argument);
    script.report("setting-upgraded", argument, `${argument.keyword} is removed: ${why}`);
  };
  const written = (argument?: CallArgument) => script.textOf(followVariable(script.source, argument?.value ?? []));
  for (const argument of call.arguments) {
    const { keyword = "", isSplat } = argument;
    const successor = GONE_FROM_DEPLOYDOCS.get(keyword);
    if (isSplat) script.report("upgrade-by-hand", argument, "see that these keywords hold no julia, osname or latest");
    else if (successor && !keywordOf(call, successor)) {
      script.replace([argument], script.pair(successor, script.textOf(argument.value)));
      script.report("setting-upgraded", argument, `${keyword} becomes ${successor}`);
    } else if (successor) drop(argument, `${successor} is set`);
    else if (GONE_FROM_DEPLOYDOCS.has(keyword)) drop(argument, "the CI job that runs make.jl decides this now");
  }

  const [deps, make, target] = ["deps", "make", "target"].map((keyword) => keywordOf(call, keyword));
  const hasOwnMake = make !== undefined && written(make) !== "nothing" && !RUNS_MKDOCS.test(written(make));
  if (deps && /^(?:Documenter\.)?Deps\.pip\(/.test(written(deps))) {
    drop(deps, "Documenter no longer installs Python packages");
    if (hasOwnMake) script.report("setting-changed", deps, "install in CI the Python packages that make needs");
  }
  if (make && RUNS_MKDOCS.test(written(make))) drop(make, "Documenter writes the HTML itself");
  if (make && hasOwnMake && wroteMarkdown) {
    script.report("upgrade-by-hand", make, "this step was given Markdown, and the build folder now holds HTML");
  }
  if (target && wroteMarkdown && !hasOwnMake && stringOf(script.source, target.value) === "site") {
    drop(target, "the site is in the build folder now");
  }
  if (isAtLatest && !keywordOf(call, "devurl")) {
    const comments = ['# Links to the site use this folder. The default is "dev".'];
    script.add(call, { text: script.pair("devurl", '"latest"'), comments });
  }
}
