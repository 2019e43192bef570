import type { Files } from "../core/files.js";
import { dirname } from "../core/paths.js";
import { projectFileIn } from "../julia/package/root.js";
import { scanJulia } from "../julia/scan.js";
import { modulesOf } from "../julia/tree.js";
import { moduleNames, withoutComments } from "./block-settings.js";
import { boundIn, manifestRelease, type Release } from "./compat.js";
import { type HtmlSettings, htmlSettings } from "./html-settings.js";
import { isWrittenOut, type ListedPage, listedPages } from "./listed-pages.js";
import { type CallKeywords, codeText, ScriptCalls } from "./script-calls.js";

/** What can be read off a make.jl without running it. A setting that only Julia could tell is undefined. */
export interface BuildScript {
  path: string;
  code: ScriptCalls;
  /** The keyword arguments of `makedocs`. */
  keywords: CallKeywords;
  /** The folder of the pages, relative to the script. */
  source: string;
  /** The entries of `pages` that are written out. */
  pages: ListedPage[];
  /** `pagesonly`, with all of `pages` written out: other pages are not built. */
  onlyListed: boolean;
  /** As they are written, such as "Kiln.Glazes". With none, docstrings may come from any module. */
  modules: string[] | undefined;
  /** `checkdocs_ignored_modules`. */
  ignoredModules: string[] | undefined;
  checkdocs: "all" | "exports" | "public" | "none" | undefined;
  /** Whether `remotes = nothing`, or a `repo` that is a mere string, leaves it without the address of an issue. */
  hasNoRemote: boolean;
  /** The settings of the HTML writer, if the script is sure to use it. */
  html: HtmlSettings | undefined;
  /** Whether the environment beside the script holds Documenter to a version before 1. */
  isBefore1: boolean;
  /** The newest release that it admits, if it has a bound. */
  newest: Release | undefined;
  /** False if it calls `makedocs` inside a module, as a test does that other code has prepared `Main` for. */
  runsInMain: boolean;
  /** Whether it calls nothing that could write a file. */
  isPlain: boolean;
  /** Plugins bring links of their own, such as `@cite` and `@extref`. */
  hasPlugins: boolean;
  /** Whether a plugin may resolve an `@ref` that Documenter cannot. */
  resolvesElsewhere: boolean;
  /** Whether the pages are written as Markdown again, for VitePress or MkDocs to render. */
  writesMarkdown: boolean;
  /** Whether the build may pass in spite of one of Documenter's classes of error, such as "cross_references". */
  tolerates(errorClass: string): boolean;
}

const HARMLESS_CALLS = new Set(
  `makedocs deploydocs doctest setdocmeta! HTML LaTeX hide asset GitHub GitLab KaTeX MathJax MathJax2 MathJax3 except
  CitationBibliography InterLinks Dict get haskey in isempty joinpath dirname abspath normpath string push! pushfirst!
  activate develop instantiate PackageSpec pwd println @__DIR__ @__FILE__ @info`.split(/\s+/),
);
const CHECKDOCS = ["all", "exports", "public", "none"] as const;

/** With `files`, it follows the script's includes and reads its environment. Throws if it cannot be scanned. */
export function readBuildScript(text: string, path: string, files?: Files): BuildScript {
  const code = new ScriptCalls(scanJulia(text, path), files);
  const keywords = code.keywordsOf("makedocs");
  const written = (keyword: string) => codeText(keywords.values.get(keyword));
  const writtenOr = (keyword: string, otherwise: string) =>
    written(keyword) || (keywords.isComplete ? otherwise : "computed()");
  const tokens = code.sources.flatMap((source) => source.tokens);
  const words = new Set(tokens.filter(({ kind }) => kind === "name" || kind === "macro").map(({ text }) => text));
  const called = code.calls.filter((call) => !code.followed.has(call)).map(({ name }) => name);
  const list = keywords.values.get("pages");
  const pages = list ? listedPages(list) : [];
  const newest = files && newestRelease(dirname(path), files);
  const isBefore1 = newest?.[0] === 0;
  const writesMarkdown = words.has("DocumenterVitepress") || words.has("DocumenterMarkdown");
  return {
    path,
    code,
    keywords,
    source: /^"([^"$\\]*)"$/.exec(written("source"))?.[1] ?? "src",
    pages,
    onlyListed: written("pagesonly") === "true" && pages.length > 0 && isWrittenOut(list?.items ?? []),
    modules: moduleNames(writtenOr("modules", "[]")),
    ignoredModules: moduleNames(writtenOr("checkdocs_ignored_modules", "[]")),
    checkdocs: CHECKDOCS.find((choice) => `:${choice}` === writtenOr("checkdocs", ":all")),
    hasNoRemote: written("remotes") === "nothing" || /^"[^"]/.test(written("repo")),
    html: !writesMarkdown && /\bHTML\(/.test(writtenOr("format", "HTML()")) ? htmlSettings(code) : undefined,
    isBefore1,
    newest,
    runsInMain: !code.calls.some(({ name, block }) => name === "makedocs" && modulesOf(block).length > 0),
    isPlain:
      [...called, ...[...words].filter((word) => word.startsWith("@"))].every((name) => HARMLESS_CALLS.has(name)) &&
      !words.has("do"),
    hasPlugins: keywords.values.has("plugins") || [...words].some((word) => /^Documenter(?!Tools)./.test(word)),
    resolvesElsewhere: words.has("ExternalFallbacks") || words.has("XRefResolvers"),
    writesMarkdown,
    tolerates(errorClass) {
      if (errorClass === "doctest" && written("doctest") === "false") return true;
      if (isBefore1) return !(selects(writtenOr("strict", "false"), errorClass) ?? false);
      return selects(writtenOr("warnonly", "false"), errorClass) ?? true;
    },
  };
}

function newestRelease(folder: string, files: Files): Release | undefined {
  // A site without an environment of its own is built in the package's.
  const project = projectFileIn(folder, files) ?? projectFileIn(dirname(folder), files);
  return boundIn(project, "Documenter", files)?.newest ?? manifestRelease(folder, files);
}

/** `:doctest`, `[:doctest, :footnote]` and `Documenter.except(:doctest)`. */
const ERROR_CLASSES = /^(?:((?:Documenter\.)?except\()|(?:Symbol)?\[)?((?:\s*:\w+\s*,?)*)\s*[\])]?$/;

/** Whether the value of `warnonly` or `strict` takes in a class of error. Undefined if it is computed. */
function selects(value: string, errorClass: string): boolean | undefined {
  if (value === "true" || value === "false") return value === "true";
  const [, except, names] = ERROR_CLASSES.exec(withoutComments(value)) ?? [];
  return names === undefined ? undefined : names.split(/[\s:,]+/).includes(errorClass) === (except === undefined);
}
