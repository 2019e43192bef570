import { closest, distance } from "fastest-levenshtein";
import type { Release } from "../../../src/documenter/compat.js";
import { type ErrorClass, MAKEDOCS_KEYWORDS, rejectedArguments } from "../../../src/documenter/keywords.js";
import { type Call, followVariable, keywordOf, listOf } from "../../../src/julia/calls.js";
import { type Item, wordOf } from "../../../src/julia/tree.js";
import { writeString } from "../../../src/julia/write-string.js";
import { type DeployFacts, upgradeDeploydocs } from "./deploy.js";
import { type HtmlOption, upgradeFormat, upgradeHtmlCalls } from "./html.js";
import { reportRemovedNames, upgradeImports } from "./imports.js";
import { type Origin, upgradeRemotes } from "./remotes.js";
import type { OldScript } from "./script.js";
import { toleratedBy, upgradeStrict } from "./strictness.js";

/** What the edits of make.jl depend on, besides its own text. */
export interface UpgradeFacts extends DeployFacts {
  release: Release;
  origin: Origin;
  /** Values in Julia for keywords of `makedocs`, which are added where the script lacks them. */
  defaults: ReadonlyMap<string, string>;
  html: readonly HtmlOption[];
  /** The checks that fail or may fail. Those that `strict` enforced stay on. */
  failing: readonly ErrorClass[];
  /** A page to list at the end of `pages`. */
  newPage?: string;
}

/** Makes in `script` every edit that Documenter 1 needs. */
export function upgradeMakeFile(script: OldScript, facts: UpgradeFacts): void {
  const before = script.source.text;
  for (const makedocs of script.named("makedocs")) upgradeMakedocs(script, makedocs, facts);
  for (const deploydocs of script.named("deploydocs")) upgradeDeploydocs(script, deploydocs, facts);
  upgradeHtmlCalls(script);
  if (facts.newPage) listPage(script, facts.newPage);
  const uses = (text: string) => text.split(/\bDocumenter\.[A-Z]/).length;
  upgradeImports(script, uses(script.result()) > uses(before));
  reportRemovedNames(script);
}

function upgradeMakedocs(script: OldScript, makedocs: Call, facts: UpgradeFacts): void {
  if (facts.wroteMarkdown) {
    const message = "Documenter 1 writes no Markdown, so the site gets Documenter's own HTML";
    script.report("setting-changed", makedocs, message);
  }
  const splat = makedocs.arguments.find(({ isSplat, followsSemicolon }) => isSplat && followsSemicolon);
  if (splat) {
    const advice = "replace strict with warnonly, and move html_*, assets and analytics to Documenter.HTML";
    script.report("upgrade-by-hand", splat, `these keywords cannot be read; among them, ${advice}`);
  }
  upgradePlugins(script, makedocs);
  dropUnknownKeywords(script, makedocs);
  const lacking = [...facts.defaults].filter(([keyword]) => !splat && !keywordOf(makedocs, keyword));
  for (const [keyword, value] of lacking) script.add(makedocs, { text: script.pair(keyword, value) });
  upgradeFormat(script, makedocs, facts.release, [...upgradeRemotes(script, makedocs, facts.origin), ...facts.html]);
  const lenient = toleratedBy(script, makedocs).filter((name) => facts.failing.includes(name));
  upgradeStrict(script, makedocs, lenient);
}

function upgradePlugins(script: OldScript, makedocs: Call): void {
  const plugins = makedocs.arguments.filter(({ keyword, followsSemicolon }) => !keyword && !followsSemicolon);
  const [first, ...others] = plugins;
  if (!first) return;
  if (keywordOf(makedocs, "plugins")) {
    script.report("upgrade-by-hand", first, "move the positional arguments into plugins");
    return;
  }
  const list = plugins.map((plugin) => script.textOf([plugin])).join(", ");
  script.replace([first], script.pair("plugins", `[${list}]`));
  for (const other of others) script.remove(makedocs, other);
  script.report("setting-upgraded", first, "the positional arguments become plugins");
}

/** Version 0.x passed over a keyword that it did not know. */
function dropUnknownKeywords(script: OldScript, makedocs: Call): void {
  for (const { argument, message, isOld } of rejectedArguments(script.source, makedocs)) {
    if (isOld) continue;
    const { keyword = "" } = argument;
    const nearest = closest(keyword, MAKEDOCS_KEYWORDS);
    const hint = distance(keyword, nearest) <= 2 ? `; did you mean ${nearest}?` : "";
    script.remove(makedocs, argument);
    script.report("setting-changed", argument, `this had no effect, and is removed: ${message}${hint}`);
  }
}

/** Without `pages`, Documenter lists every page. One that `pages` lacks is built, and found by search and by links. */
function listPage(script: OldScript, page: string): void {
  for (const call of script.named("makedocs")) {
    const list = listOf(followVariable(script.source, keywordOf(call, "pages")?.value ?? []));
    const [first, second] = list?.arguments ?? [];
    // Line ends or semicolons can stand for the commas of a list, and then a comma would not parse.
    const hasCommas = second
      ? list?.group.items.some(({ kind }) => kind === "comma")
      : first && isOneEntry(first.value);
    if (list && hasCommas && /^(?:Any|String)?$/.test(list.name)) script.add(list, { text: writeString(page) });
  }
}

const isOneEntry = (items: readonly Item[]) => items.length === 1 || (items.length === 3 && wordOf(items[1]) === "=>");
