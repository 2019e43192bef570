import { isBefore, type Release } from "../../../src/documenter/compat.js";
import { MOVED_TO_HTML } from "../../../src/documenter/keywords.js";
import type { NewArgument } from "../../../src/julia/call-editor.js";
import {
  type Call,
  type CallArgument,
  elementsOf,
  followVariable,
  keywordOf,
  listOf,
  stringOf,
  valuesAssignedTo,
} from "../../../src/julia/calls.js";
import { NEW_FRONT_END } from "./age.js";
import type { OldScript } from "./script.js";

/** Where `html_prettyurls` and its kin go. */
export interface HtmlFormat {
  /** The calls of `Documenter.HTML` that the script has already. */
  calls: readonly Call[];
  hasHtml: boolean;
  release: Release;
}

/** Takes a keyword that moved to `Documenter.HTML` out of `makedocs`, and gives it under its new name. */
export function moveKeyword(
  script: OldScript,
  makedocs: Call,
  argument: CallArgument,
  target: HtmlFormat,
): NewArgument[] {
  const { calls, hasHtml, release } = target;
  const { keyword: old = "" } = argument;
  const keyword = MOVED_TO_HTML.get(old) ?? old;
  const hadEffect = isBefore(release, NEW_FRONT_END);
  const rivals = calls.flatMap((call) => {
    const rival = keywordOf(call, keyword) ?? keywordOf(call, old.replace("html_", ""));
    return rival ? [[call, rival] as const] : [];
  });
  const isEmpty = elementsOf(argument.value)?.length === 0;
  if (!hasHtml || (!hadEffect && (rivals.length > 0 || isEmpty))) {
    script.remove(makedocs, argument);
    script.report("setting-upgraded", argument, `${old} had no effect, and is removed`);
    return [];
  }
  if (isSetAfter(script, argument, Math.min(...calls.map(({ start }) => start)))) {
    const advice = `move ${old} to Documenter.HTML, as ${keyword}`;
    script.report("upgrade-by-hand", argument, `${advice}; its value is set only after that call`);
    return [];
  }
  // Where both were given, the old keyword won.
  for (const [call, rival] of rivals) script.remove(call, rival);
  if (hadEffect) script.report("setting-upgraded", argument, `${old} moves to Documenter.HTML`);
  else script.report("setting-changed", argument, `${old} moves to Documenter.HTML; since 0.24 it had no effect here`);
  const rewrite = (text: string) => (keyword === "edit_link" ? editLink(script, argument, text) : text);
  if (keyword === "assets") dropUnusedAssets(script, argument);
  return [script.move(makedocs, argument, keyword, rewrite)];
}

/** Version 0.x passed over an asset that is no style sheet, script or icon, and version 1 stops at it. */
export function dropUnusedAssets(script: OldScript, { value }: CallArgument): void {
  const list = listOf(followVariable(script.source, value));
  for (const asset of list?.arguments ?? []) {
    const path = stringOf(script.source, asset.value);
    if (!list || path === undefined || /\.(?:css|js|ico)$/.test(path) || script.isGone(asset)) continue;
    script.remove(list, asset);
    script.report("setting-upgraded", asset, "this had no effect, and is removed: the file is copied all the same");
  }
}

/** Whether the value names a variable that the script assigns after `offset`. */
function isSetAfter({ source }: OldScript, { value: [first], end }: CallArgument, offset: number): boolean {
  const names = source.tokens.filter(
    ({ kind, start }) => kind === "name" && start >= (first?.start ?? end) && start < end,
  );
  return names.some(({ text }) => valuesAssignedTo(source, text).some(([item]) => item && item.start > offset));
}

/** The value of `edit_link` for that of `edit_branch`. `nothing` used to mean the commit, and now means no link. */
export function editLink(script: OldScript, { value }: CallArgument, text: string): string {
  if (text === "nothing") return ":commit";
  return stringOf(script.source, value) === undefined ? `something(${text}, :commit)` : text;
}
