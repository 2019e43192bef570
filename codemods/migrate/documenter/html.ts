import type { Release } from "../../../src/documenter/compat.js";
import { MOVED_TO_HTML } from "../../../src/documenter/keywords.js";
import { type Call, keywordOf } from "../../../src/julia/calls.js";
import { type Format, formatsOf } from "./formats.js";
import { dropUnusedAssets, editLink, moveKeyword } from "./moved-keywords.js";
import { type OldScript, writeList } from "./script.js";

/** A keyword for `Documenter.HTML`. It is added only where the script does not set it. */
export interface HtmlOption {
  keyword: string;
  value: string;
  comment?: string;
}

/** Turns `format` into objects, and gives `Documenter.HTML` the keywords that moved there, and `wanted`. */
export function upgradeFormat(
  script: OldScript,
  makedocs: Call,
  release: Release,
  wanted: readonly HtmlOption[],
): void {
  const formats = formatsOf(script, makedocs).filter(({ items: [first] }) => first && !script.isGone(first));
  const calls = formats.flatMap(({ kind, call }) => (kind === "html" && call ? call : []));
  const hasFormat = keywordOf(makedocs, "format") !== undefined;
  const unknown = formats.find(({ kind }) => kind === "unknown")?.items[0];
  const old = makedocs.arguments.filter(({ keyword = "" }) => MOVED_TO_HTML.has(keyword));
  if (unknown || (!hasFormat && makedocs.arguments.some(({ isSplat }) => isSplat))) {
    const names = [...old, ...wanted].map(({ keyword }) => keyword).join(", ");
    const advice = `see that it is an object such as Documenter.HTML()${names && `, and set ${names} there`}`;
    if (unknown || names) script.report("upgrade-by-hand", unknown ?? makedocs, `the format cannot be read; ${advice}`);
    return;
  }
  const hasHtml = !hasFormat || formats.some(({ kind }) => kind !== "latex");
  const isSet = (keyword: string) => calls.some((call) => keywordOf(call, keyword));
  const options = old.flatMap((argument) => moveKeyword(script, makedocs, argument, { calls, hasHtml, release }));
  for (const { keyword, value, comment } of wanted) {
    if (isSet(keyword) || old.some((argument) => MOVED_TO_HTML.get(argument.keyword ?? "") === keyword)) continue;
    options.push({ text: script.pair(keyword, value), comments: comment ? [`# ${comment}`] : [] });
  }
  const html = writeList("Documenter.HTML(", options, ")");
  for (const call of calls) for (const option of options) script.add(call, option);
  for (const format of formats) rewriteFormat(script, format, formats, html);
  if (!hasFormat && options.length > 0) script.add(makedocs, { text: script.pair("format", html) });
}

function rewriteFormat(script: OldScript, format: Format, all: readonly Format[], html: string): void {
  const { kind, items, call, list } = format;
  const [first] = items;
  if (!first) return;
  if (kind === "markdown") {
    const index = list?.findIndex((element) => element[0] === first) ?? -1;
    const isBesideHtml = index >= 0 && all.some((other) => other.list === list && other.kind === "html");
    const [previous, next] = [list?.[index - 1]?.at(-1), list?.[index + 1]?.[0]];
    if (!isBesideHtml) script.replaceIndented(items, html);
    else if (next) script.replace([{ start: first.start, end: next.start }], "");
    else script.replace([{ start: previous?.end ?? first.start, end: items.at(-1)?.end ?? first.end }], "");
  } else if (!call) {
    script.replaceIndented(items, kind === "html" ? html : "Documenter.LaTeX()");
    script.report("setting-upgraded", first, `${script.textOf(items)} becomes an object`);
  } else if (kind === "latex" && !script.textOf(items).startsWith("Documenter.")) {
    script.replace([{ start: call.start, end: call.group.start }], "Documenter.LaTeX");
  }
}

/** What has changed among the keywords that `Documenter.HTML` had already. */
export function upgradeHtmlCalls(script: OldScript): void {
  for (const call of script.named("HTML")) {
    const assets = keywordOf(call, "assets");
    if (assets && !script.isGone(assets)) dropUnusedAssets(script, assets);
    const branch = keywordOf(call, "edit_branch");
    if (!branch || script.isGone(branch) || keywordOf(call, "edit_link")) continue;
    script.replace([branch], script.pair("edit_link", editLink(script, branch, script.textOf(branch.value))));
    script.report("setting-upgraded", branch, "edit_branch becomes edit_link");
  }
  const isImportedByName = /:[^\n]*\bMathJax\b(?!\()/.test(script.source.text);
  for (const call of script.named("MathJax")) {
    if (script.isGone(call) || isImportedByName) continue;
    script.replace([{ start: call.group.start - "MathJax".length, end: call.group.start }], "MathJax2");
    script.report("setting-upgraded", call, "MathJax becomes MathJax2");
  }
}
