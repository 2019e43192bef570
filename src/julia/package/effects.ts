import { dirname, extname, isAbsolute, join } from "../../core/paths.js";
import { readName } from "../targets.js";
import { type Item, isGroup, type KeywordBlock, splitAtCommas, touches, wordOf } from "../tree.js";
import { decide } from "./conditions.js";
import { evalPlace, runEval } from "./eval.js";
import { fitsWildcards, isComputed, WILDCARD } from "./name-set.js";
import { runCall } from "./own-code.js";
import { type LoadPlace, local, uncertain, type Value } from "./place.js";
import { evaluate, textOfValue } from "./values.js";

/** Looks through an expression for what may define names: `include`, `eval`, macros and the package's functions. */
export function runEffects(items: readonly Item[], place: LoadPlace): void {
  for (let at = 0; at < items.length; at++) {
    const [previous, item, next] = [items[at - 1], items[at], items[at + 1]];
    if (item?.kind === "block") runInnerBlock(item, place);
    else if (item?.kind === "group") {
      if (wordOf(previous) === ":" && touches(previous, item)) continue;
      const inner = place.isCertain ? uncertain(place) : place;
      for (const part of splitAtCommas(item.items)) runEffects(part, inner);
    } else if (item?.kind === "operator" && /^(?:&&|\|\||->|\?)$/.test(item.text)) {
      const holds = item.text === "&&" || item.text === "||" ? decide(items.slice(0, at)) : "unknown";
      if (holds === (item.text === "&&" ? "no" : "yes")) return;
      const inner = holds === "unknown" ? uncertain(place) : { ...place, isPlain: false };
      place.loading.run(items.slice(at + 1), item.text === "->" ? local(inner) : inner);
      return;
    } else if (item?.kind === "macro" && /^@(?:eval|doc|static|require)$/.test(item.text)) {
      place.loading.run(items.slice(at), uncertain(place));
      return;
    } else if (item?.kind === "name") {
      const isBroadcast = wordOf(next) === ".";
      const list = isBroadcast ? items[at + 2] : next;
      const qualifier = wordOf(previous) === "." ? (wordOf(items[at - 2]) ?? "") : "";
      if (isGroup(list, "(") && runKnownCall(item.text, qualifier, splitAtCommas(list.items), place))
        at += isBroadcast ? 2 : 1;
    }
  }
}

function runInnerBlock(block: KeywordBlock, place: LoadPlace): void {
  if (block.keyword !== "function") place.loading.run([block], { ...place, isPlain: false });
}

/** Whether the call's arguments need no further look. */
function runKnownCall(name: string, qualifier: string, parts: Item[][], place: LoadPlace): boolean {
  const last = parts.at(-1) ?? [];
  const mapsInclude = (name === "foreach" || name === "map") && readName(parts[0] ?? [], 0)?.name === "include";
  if (name === "include" || mapsInclude) {
    // `Base.include(Other, path)` loads into another module.
    const isElsewhere = qualifier === "Base" && parts.length > 1;
    const target = isElsewhere ? evalPlace(parts.at(-2), place) : place;
    if (target) include(evaluate(last, place), target);
  } else if (name === "eval") runEval(parts.length > 1 ? parts[0] : qualifier, last, place);
  else if (name === "include_string") place.scope.leaveOpen(WILDCARD);
  else if (name === "doc!") place.scope.mayDocument.add(WILDCARD);
  else {
    runCall(name, parts, place);
    return false;
  }
  return true;
}

function include(value: Value, place: LoadPlace): void {
  if (Array.isArray(value)) {
    for (const each of value) include(textOfValue(each), place);
    return;
  }
  const { loading, source, scope } = place;
  const folder = dirname(source.file);
  const written = textOfValue(value);
  const path = isAbsolute(written) ? join(written) : join(folder, written);
  if (!isComputed(path)) {
    loading.include(path, place);
    return;
  }
  loading.defer(() => {
    // Any file that fits and that no other `include` names.
    const pattern = path.replace(`${WILDCARD}/`, WILDCARD);
    const fitting = loading.files
      .list(folder)
      .filter((file) => extname(file) === ".jl" && fitsWildcards(pattern, file));
    const unnamed = fitting.filter((file) => !loading.includers.has(file));
    if (unnamed.length === 0 || (written.startsWith(WILDCARD) && !/\breaddir\b|\bwalkdir\b/.test(source.text)))
      scope.leaveOpen(WILDCARD);
    for (const file of unnamed) if (!loading.includers.has(file)) loading.include(file, uncertain(place));
  });
}
