import { dirname, join } from "../../core/paths.js";
import { codeOf, splitAt, unbracketed } from "../expressions.js";
import { stringValue } from "../string-value.js";
import { readName } from "../targets.js";
import type { StringToken } from "../tokens.js";
import { type Item, isGroup, splitAtCommas, touches, wordOf } from "../tree.js";
import { isComputed, WILDCARD } from "./name-set.js";
import type { LoadPlace, Value } from "./place.js";
import { standardExports } from "./standard.js";

const LONGEST_RANGE = 100;
const LONGEST_TEXT = 4096;

export const textOfValue = (value: Value | undefined): string => (typeof value === "string" ? value : WILDCARD);

const joined = (values: readonly Value[]) => {
  const text = values.map(textOfValue).join("");
  return text.length > LONGEST_TEXT ? WILDCARD : text;
};
const same = ([value = WILDCARD]: Value[]) => value;
const onText = (change: (text: string) => string) => (values: Value[]) => change(textOfValue(values[0]));
const onList = (change: (list: Value[]) => Value) => (values: Value[]) =>
  Array.isArray(values[0]) ? change(values[0]) : WILDCARD;
const partOfPair = (index: number) => (pair: Value) => (Array.isArray(pair) && pair[index]) || WILDCARD;

/** The functions with which code builds names, paths and the lists that it loops over. */
const FUNCTIONS = new Map<string, (values: Value[]) => Value>([
  ...["Symbol", "symbol", "string", "String"].map((name) => [name, joined] as const),
  ...["esc", "nameof", "collect", "abspath", "normpath", "Set", "pairs"].map((name) => [name, same] as const),
  ["lowercase", onText((text) => text.toLowerCase())],
  ["uppercase", onText((text) => text.toUpperCase())],
  ["dirname", onText((text) => (isComputed(text) ? WILDCARD : dirname(text)))],
  ["joinpath", (values) => values.map(textOfValue).reduce((path, part) => join(path, part), "")],
  ["Dict", (values) => (values.length === 1 ? WILDCARD : values)],
  ["keys", onList((list) => list.map(partOfPair(0)))],
  ["enumerate", onList((list) => list.map((value, index) => [String(index + 1), value]))],
  ["zip", (lists) => onList((first) => first.map((_, index) => lists.map(partOfPair(index))))(lists)],
]);

/** What an expression gives, as far as literals and loop variables decide it. The rest is wildcards. */
export function evaluate(written: readonly Item[], place: LoadPlace): Value {
  const items = unbracketed(written);
  const [first, second] = items;
  if (!first) return WILDCARD;
  if (items.length === 1) return single(first, place);
  if (wordOf(first) === ":" && second && items.length === 2) return quoted(second, place);
  const pair = splitAt(items, "=>");
  if (pair.length === 2) return pair.map((part) => evaluate(part, place));
  const factors = splitAt(items, "*");
  if (factors.length > 1) return joined(factors.map((part) => evaluate(part, place)));
  if (first.kind === "number" && wordOf(second) === ":" && items.length === 3) return range(first.text, items[2]);
  const name = readName(items, 0);
  const next = items[name?.length ?? 0];
  if (!name || items.length > name.length + 1) return WILDCARD;
  if (first.kind === "macro") return single(first, place);
  if (next?.kind !== "group") return WILDCARD;
  if (next.bracket === "{") return codeOf(items);
  const call = next.bracket === "(" && FUNCTIONS.get(name.name);
  return call ? call(splitAtCommas(next.items).map((part) => evaluate(part, place))) : WILDCARD;
}

function single(item: Item, place: LoadPlace): Value {
  if (item.kind === "string") return item.prefix ? WILDCARD : interpolated(item, place);
  if (item.kind === "number") return item.text;
  if (item.kind === "character") return item.text.slice(1, -1);
  if (item.kind === "group") return list(item.items, place);
  if (item.kind === "block") return item.keyword === "quote" ? { code: [item], place } : WILDCARD;
  if (item.text === "@__FILE__") return place.source.file;
  if (item.text === "@__DIR__") return dirname(place.source.file);
  return variable(item.text, place);
}

function variable(name: string, place: LoadPlace): Value {
  const known = place.variables.get(name) ?? place.loading.constant(place.scope, name);
  if (known !== undefined) return known;
  // A type or a function is written as its name.
  const category = standardExports("Base")?.get(name) ?? standardExports("Core")?.get(name);
  const isType = category === "type" || place.scope.declarations.get(name)?.[0]?.kind === "type";
  return isType ? name : WILDCARD;
}

function list(items: readonly Item[], place: LoadPlace): Value {
  const isPlain = !items.some((item) => item.kind === "semicolon" || ["for", "..."].includes(wordOf(item) ?? ""));
  return isPlain ? splitAtCommas(items).map((part) => evaluate(part, place)) : WILDCARD;
}

function range(from: string, to: Item | undefined): Value {
  const length = Number(wordOf(to)) - Number(from) + 1;
  if (!Number.isInteger(length) || length > LONGEST_RANGE) return WILDCARD;
  return Array.from({ length }, (_, index) => String(Number(from) + index));
}

/** `:name`, `:(+)`, `:(Base.sin)`, or else code for a later `eval`. */
function quoted(item: Item, place: LoadPlace): Value {
  if (!isGroup(item, "(")) return wordOf(item) ?? WILDCARD;
  const inner = interpolate(item.items, place);
  const name = readName(inner, 0);
  if (name?.length === inner.length) return [name.qualifier, name.name].filter(Boolean).join(".");
  return inner.length === 2 && isGroup(inner[1], "{") ? codeOf(inner) : { code: item.items, place };
}

function interpolated(literal: StringToken, place: LoadPlace): string {
  const { text, interpolations } = stringValue(place.source.text, literal);
  const parts = interpolations.flatMap(({ start, end }, index) => {
    const code = place.loading.expression(text.slice(start + 1, end));
    return [
      text.slice(interpolations[index - 1]?.end ?? 0, start),
      code ? evaluate(code.items, { ...place, source: { ...code.source, file: place.source.file } }) : WILDCARD,
    ];
  });
  return joined([...parts, text.slice(interpolations.at(-1)?.end ?? 0)]);
}

/** Quoted code with each `$x` and `$(code)` replaced by one name that spells its value. Blocks are left for later. */
export function interpolate(items: readonly Item[], place: LoadPlace): Item[] {
  const result: Item[] = [];
  for (const item of items) {
    const dollar = result.at(-1);
    if (dollar && wordOf(dollar) === "$" && touches(dollar, item)) {
      const text = textOfValue(evaluate([item], place)) || WILDCARD;
      result.splice(-1, 1, { kind: "name", text, start: dollar.start, end: item.end });
    } else if (item.kind === "group") result.push({ ...item, items: interpolate(item.items, place) });
    else result.push(item);
  }
  return result;
}
