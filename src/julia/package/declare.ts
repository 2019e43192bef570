import { addTo } from "../../core/groups.js";
import { type CallHead, infixIndex, readCallHead } from "../call-head.js";
import { attachedDocstrings } from "../docstrings.js";
import { indexOfWord, unbracketed } from "../expressions.js";
import { type DefinitionKind, type DocTarget, isDefinitionKind, readName, targetOf } from "../targets.js";
import { type Item, isGroup, splitAtCommas, wordOf } from "../tree.js";
import { isComputed, WILDCARD } from "./name-set.js";
import { type LoadPlace, within } from "./place.js";
import { evaluate, interpolate } from "./values.js";

type Named = Pick<DocTarget, "name" | "qualifier">;

/** The head of a definition: the first line of its block, or else all of it, without `global`. */
export function headOf(items: readonly Item[]): readonly Item[] {
  const [first] = items;
  if (wordOf(first) === "global" || wordOf(first) === "const") return headOf(items.slice(1));
  return first?.kind === "block" ? first.header : items;
}

/** Whether the statement is a definition, which is then noted with its docstring. */
export function define(written: DocTarget, statement: readonly Item[], place: LoadPlace): boolean {
  const items = place.isQuoted ? withInterpolatedHeaders(statement, place) : statement;
  const target = items === statement ? written : targetOf(place.source, items);
  const { kind } = target;
  if (!isDefinitionKind(kind)) return false;
  const isGlobal = !place.isLocal || wordOf(items[0]) === "global" || target.qualifier !== "";
  if (kind === "constant" || kind === "global") {
    assign(kind, items, isGlobal, place);
    return true;
  }
  if (isGlobal && target.name) declare({ kind, name: target.name, qualifier: target.qualifier }, items, place);
  const head = kind === "method" || kind === "macro" ? headOf(items) : undefined;
  const callable = place.docstring && head && target.name === "" ? readCallHead(head)?.callable : undefined;
  document((callable && readName(callable, 0)) ?? target, head, place);
  const [block] = items;
  if (kind === "type" && block?.kind === "block") {
    // Only `@doc` documents an inner constructor.
    for (const { start, items: inner } of block.statements) {
      const isDocumented = attachedDocstrings(place.source).get(start)?.form === "macro";
      if (isDocumented) place.loading.run(inner, { ...within(place), isLocal: true, isPlain: false });
    }
  }
  return true;
}

function withInterpolatedHeaders(items: readonly Item[], place: LoadPlace): Item[] {
  return items.map((item) =>
    item.kind === "block" ? { ...item, statements: item.statements, header: interpolate(item.header, place) } : item,
  );
}

/** `a = 1`, `const a, b = f()` and `global a`. */
function assign(kind: DefinitionKind, items: readonly Item[], isGlobal: boolean, place: LoadPlace): void {
  const head = headOf(items);
  const equals = indexOfWord(head, "=");
  const left = equals < 0 ? head : head.slice(0, equals);
  const right = equals < 0 ? [] : head.slice(equals + 1);
  const names = splitAtCommas(isGroup(left[0], "(") ? left[0].items : left).flatMap((part) => readName(part, 0) ?? []);
  const inner = names.length > 1 ? { ...place, isPlain: false } : place;
  for (const { name } of names) {
    if (isGlobal) declare({ kind, name, qualifier: "" }, items, inner);
    else
      place.variables.set(name, names.length === 1 && isUnconditional(name, place) ? evaluate(right, place) : WILDCARD);
  }
  if (names[0]) document(names[0], undefined, place);
  // In `a = b = 1`, the right side is an assignment too.
  const isChained = right[0]?.kind === "name" && wordOf(right[1]) === "=";
  if (isChained) place.loading.run(right, { ...within(place), isPlain: false });
  else place.loading.runExpression(right, within(place));
}

/** A variable that is set a second time, perhaps in a branch, may hold either value. */
const isUnconditional = (name: string, { variables, isCertain }: LoadPlace) => isCertain || !variables.has(name);

export function declare(target: Named & { kind: DefinitionKind }, items: readonly Item[], place: LoadPlace): void {
  const { scope, source, isCertain, isPlain } = place;
  const { name, qualifier } = requalified(target);
  if (isComputed(name)) {
    if (!qualifier) scope.mayDefine.add(name);
    if (target.kind === "constant" || target.kind === "global") scope.mayAlias.add(name);
    return;
  }
  const start = place.start ?? items[0]?.start ?? 0;
  const { kind } = target;
  const declaration = {
    kind,
    name,
    qualifier,
    module: scope.name,
    source,
    items,
    start,
    isCertain,
    takesDocstring: isPlain,
  };
  addTo(place.loading.declarations, name, declaration);
  if (!qualifier) addTo(scope.declarations, name, declaration);
}

/** An interpolated name may bring its module along, as `:(Base.sin)` does. */
function requalified(named: Named): Named {
  const [, qualifier, name] = (named.name.includes(".") && /^([^.]+(?:\.[^.]+)*)\.(.+)$/.exec(named.name)) || [];
  return qualifier && name ? { qualifier, name } : named;
}

/** Files the docstring of `place`, if it has one. */
export function document(named: Named, head: readonly Item[] | undefined, place: LoadPlace): void {
  const { docstring, scope, source, isCertain } = place;
  if (!docstring) return;
  const { name, qualifier } = requalified(named);
  if (name === "" || isComputed(name) || isComputed(qualifier)) scope.mayDocument.add(name || WILDCARD);
  else place.loading.docstrings.push({ name, qualifier, scope, source, docstring, head, isCertain });
}

/** A docstring above what defines nothing: `f`, `f(::Int)`, `:(@m)` or `f, g`. */
export function documentReference(written: readonly Item[], place: LoadPlace): void {
  const [first, second] = written;
  const parts = splitAtCommas(written.length === 1 && isGroup(first, "(") ? first.items : written);
  const items = wordOf(first) === ":" && second && parts.length === 1 ? unbracketed([second]) : written;
  const name = readName(items, 0);
  const call = readCallHead(items);
  if (parts.length > 1) for (const part of parts) place.loading.run(part, { ...place, isPlain: false });
  else if (first?.kind === "string" && first.prefix === "") refuseDocstring("another string", place);
  else if (name?.length === items.length) document(name, undefined, place);
  else if (!name || !call) document({ name: name?.name ?? "", qualifier: WILDCARD }, undefined, place);
  else if (items.some((item) => /^(?:&&|\|\|)$/.test(wordOf(item) ?? ""))) refuseDocstring("a condition", place);
  else if (!call.arguments.every(isDeclared)) refuseDocstring(`a call of \`${name.name}\``, place);
  else if (targetOf(place.source, items).kind === "reference") {
    document(call.callable ? (readName(call.callable, 0) ?? name) : name, items, place);
  } else document({ name: wordOf(items[infixIndex(items)]) ?? name.name, qualifier: "" }, items, place);
}

/** Julia documents a call only if its arguments could be those of a definition. */
function isDeclared({ items, type, defaultValue, isVararg }: CallHead["arguments"][number]): boolean {
  const isName = items.length === 1 && (items[0]?.kind === "name" || items[0]?.kind === "operator");
  return isName || isVararg || type !== undefined || defaultValue !== undefined || items[0]?.kind === "macro";
}

export function refuseDocstring(what: string, { docstring, source, isCertain, loading }: LoadPlace): void {
  const isNew = docstring && !loading.undocumentable.some((each) => each.docstring === docstring);
  if (isNew && isCertain) loading.undocumentable.push({ source, docstring, what });
}
