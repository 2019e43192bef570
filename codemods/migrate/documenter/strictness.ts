import { ERROR_CLASSES, type ErrorClass } from "../../../src/documenter/keywords.js";
import { type Call, callOf, elementsOf, followVariable, keywordOf, symbolOf } from "../../../src/julia/calls.js";
import { type Item, isGroup, wordOf } from "../../../src/julia/tree.js";
import type { OldScript } from "./script.js";

/** What `strict` said. */
type Strictness =
  /** The checks that only warned, because the script did not ask for them. */
  | { kind: "tolerates"; classes: readonly ErrorClass[] }
  /** The authors chose which checks only warn, or when, and `warnonly` can say the same. */
  | { kind: "chosen"; warnonly: string }
  | { kind: "unknown" };

const BOOLEAN_OPERATORS = /^(?:[=!]==?|[<>]=?|&&|\|\||!|in|isa|∈|∉|≠|≡)$/;
const BOOLEAN_CALLS = /^(?:is[a-z]+|haskey|in|occursin|contains|startswith|endswith|any|all)$/;

/** The checks that this call runs, that only warned, and that `warnonly` is still free to list. */
export function toleratedBy(script: OldScript, makedocs: Call): ErrorClass[] {
  const strictness = strictnessOf(script, makedocs);
  if (strictness.kind !== "tolerates" || keywordOf(makedocs, "warnonly")) return [];
  const setting = (keyword: string) => script.textOf(keywordOf(makedocs, keyword)?.value ?? []);
  const isOff: Partial<Record<ErrorClass, boolean>> = {
    doctest: setting("doctest") === "false",
    missing_docs: setting("modules") === "" || setting("checkdocs") === ":none",
    linkcheck: setting("linkcheck") === "",
    linkcheck_remotes: setting("linkcheck") === "",
  };
  return strictness.classes.filter((name) => !isOff[name]);
}

function strictnessOf(script: OldScript, makedocs: Call): Strictness {
  const written = keywordOf(makedocs, "strict")?.value;
  if (!written) {
    const mayBeHidden = makedocs.arguments.some(({ isSplat, followsSemicolon }) => isSplat && followsSemicolon);
    return mayBeHidden ? { kind: "unknown" } : { kind: "tolerates", classes: ERROR_CLASSES };
  }
  const value = followVariable(script.source, written);
  const text = script.textOf(value);
  if (text === "true" || text === "false") return { kind: "tolerates", classes: text === "true" ? [] : ERROR_CLASSES };
  const enforced = symbolsIn(elementsOf(value) ?? [value]);
  if (enforced) {
    // The check of links to the repository is new, and is a part of the old `linkcheck`.
    const isEnforced = (name: string) => enforced.includes(name.replace("_remotes", ""));
    return { kind: "tolerates", classes: ERROR_CLASSES.filter((name) => !isEnforced(name)) };
  }
  const call = callOf(value);
  const excepted = call?.name === "except" ? symbolsIn(call.arguments.map((argument) => argument.value)) : undefined;
  if (excepted) return { kind: "chosen", warnonly: `[${excepted.map((name) => `:${name}`).join(", ")}]` };
  return isBoolean(value) ? { kind: "chosen", warnonly: negated(script, written) } : { kind: "unknown" };
}

function symbolsIn(elements: readonly (readonly Item[])[]): string[] | undefined {
  const symbols = elements.flatMap((element) => symbolOf(element) ?? []);
  return symbols.length === elements.length ? symbols : undefined;
}

function isBoolean(items: readonly Item[]): boolean {
  const [first] = items;
  if (items.length === 1 && isGroup(first, "(")) return isBoolean(first.items);
  const call = callOf(items);
  if (call?.name === "parse") return wordOf(call.arguments[0]?.value[0]) === "Bool";
  const words = items.map((item) => wordOf(item) ?? "");
  if (words.includes("?")) return words.slice(words.indexOf("?") + 1).every((word) => /^(?:true|false|:)$/.test(word));
  return words.some((word) => BOOLEAN_OPERATORS.test(word)) || BOOLEAN_CALLS.test(call?.name ?? "");
}

function negated(script: OldScript, items: readonly Item[]): string {
  const isWhole = (part: readonly Item[]) => part.length === 1 || callOf(part) !== undefined;
  if (wordOf(items[0]) === "!" && isWhole(items.slice(1))) return script.textOf(items.slice(1));
  return isWhole(items) ? `!${script.textOf(items)}` : `!(${script.textOf(items)})`;
}

/** Puts `warnonly` in the place of `strict`. `lenient` are the tolerated checks that the site needs to be so. */
export function upgradeStrict(script: OldScript, makedocs: Call, lenient: readonly ErrorClass[]): void {
  const strict = keywordOf(makedocs, "strict");
  const strictness = strictnessOf(script, makedocs);
  if (strict && keywordOf(makedocs, "warnonly")) {
    script.remove(makedocs, strict);
    script.report("setting-upgraded", strict, "strict is removed, since warnonly is set");
  } else if (strict && strictness.kind === "unknown") {
    const advice = "replace it with warnonly, which lists the checks that do not fail the build";
    script.report("upgrade-by-hand", strict, `the value of strict cannot be read; ${advice}`);
  } else if (strict && strictness.kind === "chosen") {
    script.replace([strict], script.pair("warnonly", strictness.warnonly));
    script.report("setting-upgraded", strict, "strict becomes warnonly");
  } else if (strict) {
    script.remove(makedocs, strict);
    script.report("setting-upgraded", strict, "strict is removed: Documenter 1 is strict by default");
  }
  if (lenient.length === 0) return;
  script.add(makedocs, {
    comments: ["# Documenter 0.x only warned of these. Remove each one once the build no longer warns of it."],
    text: script.pair("warnonly", `[${lenient.map((name) => `:${name}`).join(", ")}]`),
  });
}
