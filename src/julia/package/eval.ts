import { codeOf, unbracketed } from "../expressions.js";
import { readName } from "../targets.js";
import { type Item, isGroup, splitAtCommas, wordOf } from "../tree.js";
import { guessFromGenerator } from "./generators.js";
import { WILDCARD } from "./name-set.js";
import { type LoadPlace, uncertain, type Value, within } from "./place.js";
import { evaluate, textOfValue } from "./values.js";
import { publish } from "./visibility.js";

/** Where `eval` puts its code. Nothing for a module of another package. */
export function evalPlace(module: readonly Item[] | string | undefined, place: LoadPlace): LoadPlace | undefined {
  const { scope, loading } = place;
  const inner = { ...within(place), isLocal: false, isQuoted: true, isPlain: false };
  const name = typeof module === "string" ? module : codeOf(unbracketed(module ?? []));
  if (name === "" || name.startsWith("@__MODULE__")) return inner;
  const named = [`${scope.name}.${name}`, name, `${scope.parent?.name}.${name}`].find((each) =>
    loading.modules.has(each),
  );
  if (named) return { ...inner, scope: loading.modules.get(named) ?? scope };
  // A variable may well hold this module.
  return /^\p{Lu}\p{Ll}/u.test(name) && !place.variables.has(name) ? undefined : uncertain(inner);
}

/** `eval(code)`. */
export function runEval(
  module: readonly Item[] | string | undefined,
  written: readonly Item[],
  place: LoadPlace,
): void {
  const inner = evalPlace(module, place);
  if (inner) runCode(written, inner);
}

/** Runs the code that an expression gives. */
export function runCode(written: readonly Item[], place: LoadPlace): void {
  const items = unbracketed(written);
  const callee = readName(items, 0);
  const list = items[callee?.length ?? 0];
  const parts = isGroup(list, "(") && wordOf(items[0]) !== ":" ? splitAtCommas(list.items) : undefined;
  if (!callee || !parts) runValue(evaluate(items, place), place);
  else if (callee.name === "parse") runText(textOfValue(evaluate(parts[0] ?? [], place)), place);
  else if (callee.name === "Expr") runExpr(parts, place);
  else if (callee.name !== "Symbol" && !guessFromGenerator(callee.name, list ? [list] : [], place)) {
    place.scope.leaveOpen(WILDCARD);
  }
}

function runValue(value: Value, place: LoadPlace): void {
  if (typeof value === "object" && "code" in value) {
    const { source, variables } = value.place;
    const [block] = value.code;
    const code =
      block?.kind === "block" && block.keyword === "quote" ? [{ ...block, keyword: "begin" as const }] : value.code;
    place.loading.run(code, { ...place, source, variables });
  } else if (value === WILDCARD || Array.isArray(value)) place.scope.leaveOpen(WILDCARD);
}

/** `eval(Meta.parse("public a, b"))`. */
function runText(text: string, place: LoadPlace): void {
  const code = text.includes('"') || text === WILDCARD ? undefined : place.loading.expression(text);
  if (!code) place.scope.leaveOpen(WILDCARD);
  else place.loading.run(code.items, { ...place, source: { ...code.source, file: place.source.file } });
}

/** `eval(Expr(:export, names...))`. */
function runExpr([head = [], ...parts]: Item[][], place: LoadPlace): void {
  const keyword = evaluate(head, place);
  if (keyword === "export" || keyword === "public") {
    const values = parts.map((part) => evaluate(wordOf(part.at(-1)) === "..." ? part.slice(0, -1) : part, place));
    publish(keyword, values.flatMap((value) => (Array.isArray(value) ? value : [value])).map(textOfValue), place);
  } else if (keyword === "import" || keyword === "using") place.scope.mayImport.add(WILDCARD);
  else place.scope.leaveOpen(WILDCARD);
}
