import { callOf, followVariable, stringOf, symbolOf } from "../julia/calls.js";
import { type Item, type JuliaSource, textOf, wordOf } from "../julia/tree.js";
import type { BuildScript } from "./build-script.js";
import { codeText } from "./script-calls.js";

/** How a site sets up KaTeX. */
export interface KatexSetup {
  macros: ReadonlyMap<string, string>;
  /** False if it may know more commands, from code that is not read or from a script among its assets. */
  isComplete: boolean;
}

/** Nothing unless KaTeX is sure to typeset the site's formulas. */
export function katexSetupOf(script: BuildScript): KatexSetup | undefined {
  const { code, keywords } = script;
  const html = code.keywordsOf("HTML");
  const hasHtmlCall = code.calls.some(({ name }) => name === "HTML");
  const isDefault = !keywords.values.has("format") && keywords.isComplete;
  if (script.writesMarkdown || !(hasHtmlCall ? html.isComplete : isDefault)) return undefined;
  const hasScripts = /\.js\b|RawHTMLHeadContent|:js\b|^\w+$/.test(codeText(html.values.get("assets")));
  const engine = html.values.get("mathengine");
  if (!engine) return { macros: new Map(), isComplete: !hasScripts };
  const { source, items } = engine;
  const call = callOf(items);
  if (call?.name !== "KaTeX") return undefined;
  const [config] = call.arguments;
  const settings = config ? pairsOf(source, config.value) : [];
  const table = settings?.find(([key]) => key === "macros")?.[1];
  const entries = table ? pairsOf(source, table) : [];
  const macros = (entries ?? []).flatMap(([name, value]) => {
    const body = stringOf(source, value);
    return body === undefined ? [] : [[name, body] as const];
  });
  // With `globalGroup`, a `\newcommand` in one formula serves the next.
  const isRead = settings?.every(([key]) => key !== "globalGroup") && macros.length === entries?.length;
  return { macros: new Map(macros), isComplete: isRead === true && !hasScripts };
}

/** The entries of `Dict(:a => 1, "b" => 2)`, if all are written out. */
function pairsOf(source: JuliaSource, written: readonly Item[]): [key: string, value: Item[]][] | undefined {
  const name = textOf(source, written);
  const isChanged = /^\w+$/.test(name) && new RegExp(String.raw`\b${name}\[|!\(\s*${name}\b`).test(source.text);
  const call = callOf(followVariable(source, written));
  if (isChanged || call?.name !== "Dict") return undefined;
  const pairs = call.arguments.flatMap(({ value, isSplat }): [string, Item[]][] => {
    const arrow = value.findIndex((item) => wordOf(item) === "=>");
    const key = symbolOf(value.slice(0, arrow)) ?? stringOf(source, value.slice(0, arrow));
    return arrow < 0 || isSplat || key === undefined ? [] : [[key, value.slice(arrow + 1)]];
  });
  return pairs.length === call.arguments.length ? pairs : undefined;
}
