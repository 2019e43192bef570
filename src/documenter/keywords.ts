import { type Call, type CallArgument, elementsOf, followVariable, symbolOf } from "../julia/calls.js";
import { type Item, type JuliaSource, textOf } from "../julia/tree.js";

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The checks that `warnonly` can name, as `strict` could before it. */
export const ERROR_CLASSES = [
  "autodocs_block",
  "cross_references",
  "docs_block",
  "doctest",
  "eval_block",
  "example_block",
  "footnote",
  "linkcheck",
  "linkcheck_remotes",
  "meta_block",
  "missing_docs",
  "parse_error",
  "setup_block",
] as const;

export type ErrorClass = (typeof ERROR_CLASSES)[number];

/** The keywords that the last releases of 0.x and version 1 both take. */
const LASTING = {
  makedocs: words(`root source build workdir format clean doctest linkcheck linkcheck_ignore linkcheck_timeout checkdocs
    doctestfilters modules pages expandfirst repo sitename authors version highlightsig draft debug`),
  HTML: words(`prettyurls disable_git edit_link edit_branch canonical assets analytics collapselevel sidebar_sitename
    highlights mathengine footer ansicolor lang warn_outdated prerender node highlightjs`),
};

/** The keywords that only version 1 takes. */
const NEW_IN_1 = {
  makedocs: words(`warnonly plugins remotes pagesonly linkcheck_useragent checkdocs_ignored_modules meta
    treat_markdown_warnings_as_error`),
  HTML: words(`repolink description size_threshold size_threshold_warn size_threshold_ignore example_size_threshold
    search_size_threshold_warn inventory_version`),
  deploydocs: words("cname tag_prefix deploy_repo"),
};

export const MAKEDOCS_KEYWORDS = [...LASTING.makedocs, ...NEW_IN_1.makedocs];
export const HTML_KEYWORDS = [...LASTING.HTML, ...NEW_IN_1.HTML];

/** Keywords of `makedocs` until 0.24, with their names in `Documenter.HTML`. */
export const MOVED_TO_HTML: ReadonlyMap<string, string> = new Map([
  ["html_prettyurls", "prettyurls"],
  ["html_disable_git", "disable_git"],
  ["html_edit_branch", "edit_link"],
  ["html_canonical", "canonical"],
  ["assets", "assets"],
  ["analytics", "analytics"],
]);

/** Keywords of `deploydocs` that were deprecated in 0.20, with the name that took the place of each. */
export const GONE_FROM_DEPLOYDOCS: ReadonlyMap<string, string | undefined> = new Map([
  ["julia", undefined],
  ["osname", undefined],
  ["latest", "devbranch"],
]);

/** `Documenter.Formats.HTML` was the first spelling of `:html`. */
const FORMAT_CONSTANT = /^(?:Documenter\.)?Formats\.(HTML|Markdown|LaTeX)$/;

/** "html", "markdown" or "latex", for a format that is named and not constructed. */
export function namedFormat(source: JuliaSource, items: readonly Item[]): string | undefined {
  return symbolOf(items) ?? FORMAT_CONSTANT.exec(textOf(source, items))?.[1]?.toLowerCase();
}

/** Whether only Documenter 1 can have run this call. */
export function needsVersion1({ name, arguments: all }: Call): boolean {
  const added = Object.entries(NEW_IN_1).find(([callee]) => callee === name)?.[1];
  return all.some(({ keyword }) => keyword !== undefined && added?.has(keyword));
}

export interface RejectedArgument {
  argument: CallArgument;
  /** What is wrong, and what to write. */
  message: string;
  /** False for a keyword that no version knew. */
  isOld: boolean;
}

/** The arguments of a call that make Documenter 1 stop. */
export function rejectedArguments(source: JuliaSource, call: Call): RejectedArgument[] {
  return call.arguments.flatMap((argument): RejectedArgument | [] => {
    const { keyword } = argument;
    const advice =
      call.name === "makedocs" ? makedocsAdvice(source, argument) : deploydocsAdvice(source, call, argument);
    if (advice) return { argument, message: `Documenter 1 ${advice}`, isOld: true };
    if (call.name !== "makedocs" || keyword === undefined || MAKEDOCS_KEYWORDS.includes(keyword)) return [];
    const hint = HTML_KEYWORDS.includes(keyword) ? "; it belongs in Documenter.HTML(...)" : "";
    return { argument, message: `makedocs has no keyword ${keyword}${hint}`, isOld: false };
  });
}

function makedocsAdvice(source: JuliaSource, argument: CallArgument): string | undefined {
  const { keyword, followsSemicolon, isSplat } = argument;
  if (keyword === undefined) {
    return followsSemicolon || isSplat ? undefined : "takes no positional argument; write plugins = [...]";
  }
  if (keyword === "strict") return "has no strict; it is always strict, but for the checks that warnonly lists";
  const moved = MOVED_TO_HTML.get(keyword);
  if (moved) return `has no ${keyword} in makedocs; write format = Documenter.HTML(${moved} = ...)`;
  if (keyword !== "format") return undefined;
  const value = followVariable(source, argument.value);
  const named = (elementsOf(value) ?? [value]).map((items) => namedFormat(source, items)).find(Boolean);
  return named && `has no format :${named}; write Documenter.${named === "latex" ? "LaTeX" : "HTML"}()`;
}

function deploydocsAdvice(source: JuliaSource, call: Call, { keyword = "", value }: CallArgument): string | undefined {
  if (call.name !== "deploydocs") return undefined;
  if (keyword === "deps" && /\bDeps\.pip\b/.test(textOf(source, value))) return "has no Deps.pip; remove deps";
  if (!GONE_FROM_DEPLOYDOCS.has(keyword)) return undefined;
  const successor = GONE_FROM_DEPLOYDOCS.get(keyword);
  return `has no ${keyword} in deploydocs; ${successor ? `write ${successor}` : "remove it"}`;
}
