import { macroArguments } from "../expressions.js";
import { spelling } from "../imports.js";
import { type DottedName, isDefinitionKind, readName, targetOf } from "../targets.js";
import { type Item, isGroup, splitAtCommas, touches, wordOf } from "../tree.js";
import { runBranches } from "./blocks.js";
import { declare, document } from "./declare.js";
import { evalPlace } from "./eval.js";
import { guessFromGenerator, wordsIn } from "./generators.js";
import { WILDCARD } from "./name-set.js";
import { type LoadPlace, uncertain, within } from "./place.js";
import { interpolate } from "./values.js";
import { publish, runImport } from "./visibility.js";

/** `code` is all that follows the macro's name, and `given` the same as separate arguments. */
type MacroReader = (call: { code: readonly Item[]; given: Item[][] }, place: LoadPlace) => void;

const transparent: MacroReader = ({ code }, place) => place.loading.run(code, place);
/** These may put code around a definition, and then a docstring above them is an error. */
const wrapping: MacroReader = ({ code }, place) => place.loading.run(code, { ...place, isPlain: false });
/** For `@assume_effects :pure f() = 1`. */
const afterSettings: MacroReader = ({ code }, place) => {
  let at = 0;
  while (/^[:!]$/.test(wordOf(code[at]) ?? "")) at += wordOf(code[at]) === ":" ? 2 : 1;
  place.loading.run(code.slice(at), place);
};
const inert: MacroReader = () => {};

const readEval: MacroReader = ({ code, given }, place) => {
  const [module = []] = given;
  const isModule =
    given.length > 1 &&
    readName(module, 0)?.length === module.length &&
    /^\p{Lu}|^mod|^m$/u.test(wordOf(module[0]) ?? "");
  const inner = evalPlace(isModule ? module : undefined, place);
  const statement = isModule ? code.slice(code.indexOf(given[1]?.[0] as Item)) : code;
  if (inner)
    place.loading.run(statement, place.docstring ? { ...uncertain(inner), docstring: place.docstring } : inner);
};

const readStatic: MacroReader = ({ code }, place) => {
  const [block] = code;
  if (block?.kind !== "block" || block.keyword !== "if") place.loading.run(code, uncertain(within(place)));
  else runBranches(block, place);
  if (place.docstring) for (const word of wordsIn(code)) place.scope.mayDocument.add(word);
};

const readEnum: MacroReader = ({ given: [type = [], ...rest] }, place) => {
  const [block] = rest[0] ?? [];
  const members = block?.kind === "block" ? block.statements.map(({ items }) => items) : rest;
  const name = { name: wordOf(type[0]) ?? WILDCARD, qualifier: "" };
  declare({ ...name, kind: "type" }, type, place);
  document(name, undefined, place);
  for (const [member] of members) {
    if (member?.kind !== "name") continue;
    declare({ kind: "constant", name: member.text, qualifier: "" }, [member], { ...within(place), isPlain: false });
  }
};

/** `@deprecate old(x) new(x)`, which exports `old` unless a third argument forbids it. */
const deprecation =
  (kind: "method" | "constant"): MacroReader =>
  ({ given: [old = [], , exports] }, place) => {
    const name = readName(old, 0);
    if (!name) return;
    const inner = { ...place, isPlain: false };
    declare({ ...name, kind }, old, inner);
    document(name, old, uncertain(inner));
    if (!name.qualifier && wordOf(exports?.[0]) !== "false") publish("export", [name.name], place);
  };

const readReexport: MacroReader = ({ code }, place) => {
  const [block] = code;
  if (block?.kind !== "block") runImport(code, place, true);
  else if (block.keyword === "begin") for (const { items } of block.statements) runImport(items, place, true);
  else {
    place.loading.run(code, place);
    const name = spelling(block.header[0]);
    place.scope.usings.push({ from: { dots: 1, path: [name], as: name }, isReexported: true, extends: false });
  }
};

const readPublic: MacroReader = ({ code }, place) =>
  publish(
    "public",
    splitAtCommas(code).map((part) => spelling(part[0])),
    place,
  );

const each = (names: string, reader: MacroReader) => names.split(" ").map((name) => [`@${name}`, reader] as const);

/** The macros of Base, and of a few common packages, whose effect is known. */
const KNOWN_MACROS = new Map<string, MacroReader>([
  ...each("inline noinline generated propagate_inbounds pure nospecializeinfer kwdef __doc__", transparent),
  ...each("compat with_kw with_kw_noshow", transparent),
  ...each("inbounds fastmath views polly", wrapping),
  ...each("assume_effects constprop", afterSettings),
  ...each("assert debug info warn error show doc nospecialize specialize optlevel max_methods", inert),
  ...each("compiler_options setup_workload compile_workload template __MODULE__ __DIR__ __FILE__", inert),
  ["@eval", readEval],
  ["@static", readStatic],
  ["@enum", readEnum],
  ["@deprecate", deprecation("method")],
  ["@deprecate_binding", deprecation("constant")],
  ["@reexport", readReexport],
  ["@public", readPublic],
]);

export function runMacroCall(macro: DottedName, items: readonly Item[], outer: LoadPlace): void {
  const [name, list] = [items[macro.length - 1], items[macro.length]];
  const rest = items.slice(macro.length);
  const code = isGroup(list, "(") && touches(name, list) ? list.items : rest;
  const place = { ...outer, start: outer.start ?? items[0]?.start };
  const given = macroArguments(name, place.isQuoted && macro.name !== "@eval" ? interpolate(rest, place) : rest);
  const known = KNOWN_MACROS.get(macro.name);
  if (rest.length === 0 && place.docstring && !known) document(macro, undefined, uncertain(place));
  if (known) known({ code, given }, place);
  else runUnknownMacro(macro.name, given, place);
}

/** A macro most often defines what it is given, and may derive other names from its arguments. */
function runUnknownMacro(name: string, given: readonly Item[][], place: LoadPlace): void {
  const { scope, source, loading } = place;
  const start = given.findIndex((items) => items[0]?.kind === "macro" || isDefinition(items, place));
  const definition = start < 0 ? [] : given.slice(start).flat();
  const target = targetOf(source, definition);
  const isMethod = target.kind === "method";
  const mentioned = isMethod ? definition.slice(0, readName(definition, 0)?.length ?? 1) : given.flat();
  // In a function, a macro gives code that runs later.
  if (!place.isLocal && !guessFromGenerator(name, mentioned, place)) {
    scope.mayDocumentForeign ||= place.docstring !== undefined;
    for (const word of given.length > 0 ? wordsIn(mentioned) : [WILDCARD]) {
      for (const names of [scope.mayDefine, scope.mayAlias, scope.mayExport, scope.mayDocument]) names.addDerived(word);
    }
  }
  if (start >= 0) loading.run(definition, uncertain(place));
  else for (const items of given) loading.run(items, uncertain(within(place)));
}

function isDefinition(items: readonly Item[], { source }: LoadPlace): boolean {
  const { kind } = targetOf(source, items);
  // `key = value` is a setting.
  return (isDefinitionKind(kind) && kind !== "global") || wordOf(items[0]) === "const";
}
