import { type Location, locator } from "../core/location.js";
import { scanJulia } from "../julia/scan.js";
import type { StringToken } from "../julia/tokens.js";
import { type Item, isGroup, phrasesOf, splitAtCommas, textOf, touches, wordOf } from "../julia/tree.js";

/** What can be read off a make.jl without running it. */
export interface BuildScript {
  path: string;
  /** The folder of the pages, relative to the script. */
  source: string;
  /** The entries of `pages` that are written out in the call of `makedocs`. */
  pages: { path: string; at: Location }[];
  /** `pagesonly`, with all of `pages` written out: other pages are not built. */
  onlyListed: boolean;
  /** Whether it calls nothing that could write a file. */
  isPlain: boolean;
  /** Plugins bring links of their own, such as `@cite` and `@extref`. */
  hasPlugins: boolean;
  /** Whether a plugin may resolve an `@ref` that Documenter cannot. */
  resolvesElsewhere: boolean;
  /** Whether the pages are written as Markdown again, for VitePress or MkDocs to render. */
  writesMarkdown: boolean;
  /** Whether one of Documenter's classes of error, such as "cross_references", lets the build pass. */
  tolerates(errorClass: string): boolean;
}

const HARMLESS_CALLS = new Set(
  `makedocs deploydocs doctest setdocmeta! HTML LaTeX hide asset GitHub GitLab KaTeX MathJax MathJax2 MathJax3 except
  CitationBibliography InterLinks Dict get haskey in isempty joinpath dirname abspath normpath string push! pushfirst!
  activate develop instantiate PackageSpec pwd println @__DIR__ @__FILE__ @info`.split(/\s+/),
);

/** Throws if the script cannot be scanned. */
export function readBuildScript(text: string, path: string): BuildScript {
  const source = scanJulia(text, path);
  const phrases = phrasesOf(source.root).map(({ items }) => items);
  const calls = phrases.flatMap(callsIn);
  const keywords = new Map(calls.filter(({ name }) => name === "makedocs").flatMap(({ items }) => keywordsIn(items)));
  const written = (keyword: string) => textOf(source, keywords.get(keyword) ?? []);
  const words = new Set(
    source.tokens.filter(({ kind }) => kind === "name" || kind === "macro").map(({ text }) => text),
  );
  const locate = locator(path, text);
  const pages = literalPages(keywords.get("pages") ?? []);
  const onlyListed = written("pagesonly") === "true" && pages.length > 0 && isWrittenOut(keywords.get("pages") ?? []);
  return {
    path,
    source: /^"([^"$\\]*)"$/.exec(written("source"))?.[1] ?? "src",
    pages: pages.map(({ text, start }) => ({ path: text.slice(1, -1), at: locate(start) })),
    onlyListed,
    isPlain:
      [...calls.map(({ name }) => name), ...[...words].filter((word) => word.startsWith("@"))].every((name) =>
        HARMLESS_CALLS.has(name),
      ) && !words.has("do"),
    hasPlugins: keywords.has("plugins") || [...words].some((word) => /^Documenter(?!Tools)./.test(word)),
    resolvesElsewhere: words.has("ExternalFallbacks") || words.has("XRefResolvers"),
    writesMarkdown: words.has("DocumenterVitepress") || words.has("DocumenterMarkdown"),
    tolerates(errorClass) {
      if (errorClass === "doctest" && written("doctest") === "false") return true;
      const warnOnly = written("warnonly");
      return warnOnly === "true" || warnOnly.includes("except(") !== warnOnly.includes(`:${errorClass}`);
    },
  };
}

/** `f(x)` and `f.(x)`. */
function callsIn(items: readonly Item[]): { name: string; items: Item[] }[] {
  return items.flatMap((item, index) => {
    const callee = items[wordOf(items[index - 1]) === "." ? index - 2 : index - 1];
    const isCall = isGroup(item, "(") && callee?.kind === "name" && touches(items[index - 1], item);
    return isCall ? { name: callee.text, items: item.items } : [];
  });
}

/** A keyword with no `=`, as in `makedocs(; pages)`, has no value here. */
function keywordsIn(items: readonly Item[]): [string, Item[]][] {
  return splitAtCommas(items).map(([name, , ...value]) => [wordOf(name) ?? "", value]);
}

/**
 * The strings that are whole entries of a list, in `["a.md", "Title" => "b.md", "Part" => [...], hide("c.md")]`.
 * Line ends may stand for the commas.
 */
function literalPages(items: readonly Item[]): StringToken[] {
  return items.flatMap((item, index) => {
    const [previous, next] = [items[index - 1], items[index + 1]];
    if (next?.kind === "operator" || (previous?.kind === "operator" && previous.text !== "=>")) return [];
    if (item.kind === "string") return /^"[^"$\\]+\.md"$/.test(item.text) ? item : [];
    const isList = isGroup(item, "[") || wordOf(previous) === "hide";
    return isList && item.kind === "group" ? literalPages(item.items) : [];
  });
}

/** Whether a list of pages takes nothing from a variable or a call. */
function isWrittenOut(items: readonly Item[]): boolean {
  return items.every((item) => {
    if (item.kind === "group") return isWrittenOut(item.items);
    if (item.kind === "string") return !item.text.includes("$");
    return item.kind === "comma" || /^(?:=>|Any|hide)$/.test(wordOf(item) ?? "");
  });
}
