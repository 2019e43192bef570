import type { Definition } from "../../src/julia/definitions.js";
import type { Block } from "../../src/julia/tree.js";
import type { ApiEntry } from "../../src/sphinx/nodes.js";
import { nameParts } from "../../src/sphinx/signature.js";
import type { Binding } from "./bindings.js";
import type { Placed } from "./includes.js";

const TYPE_ENTRIES = new Set(["class", "type", "abstract", "struct", "exception", "enum", "union"]);

/** The bindings that `name` can mean in an entry. It is a sure match if there is just one. */
export function candidatesFor(
  name: string,
  entry: ApiEntry,
  scope: readonly string[],
  bindings: ReadonlyMap<string, Binding[]>,
): Binding[] {
  const qualifiers = nameParts(name);
  const bare = qualifiers.pop() ?? "";
  const fitsQualifiers = ({ owner, path }: Binding) =>
    qualifiers.every((part) => owner.includes(part) || path.includes(part));
  const namedFile = entry.automatic?.file;
  const fitsKind = ({ definitions }: Binding) =>
    !TYPE_ENTRIES.has(entry.objtype) || !definitions.length || definitions.some(({ item }) => item.kind !== "method");
  const preferences: ((binding: Binding) => boolean)[] = [
    ({ definitions }) => definitions.some(({ file }) => namedFile && file.source.file.endsWith(`/${namedFile}`)),
    ({ owner }) => owner.at(-1) === (qualifiers.at(-1) ?? scope.at(-1)),
    ({ isForeign }) => !isForeign,
    ({ owner, isForeign }) => owner.length === 1 && !isForeign,
  ];
  return preferences.reduce(
    (found, prefers) => (found.some(prefers) ? found.filter(prefers) : found),
    (bindings.get(bare) ?? []).filter((binding) => fitsQualifiers(binding) && fitsKind(binding)),
  );
}

const KIND_ORDER: readonly Definition["kind"][] = [
  "module",
  "type",
  "function",
  "constant",
  "macro",
  "method",
  "global",
];

/** Where the docstring goes: on the type or `function f end`, else on the method most like the first signature. */
export function bestDefinition(
  definitions: readonly Placed<Definition>[],
  signature: string,
): Placed<Definition> | undefined {
  const described = argumentNames(signature);
  const ranked = definitions.filter(takesDocstring).map((placed) => {
    const distance = differences(argumentNames(placed.item.signature ?? ""), described);
    return { placed, kind: KIND_ORDER.indexOf(placed.item.kind), distance };
  });
  // Among equals the first is taken: packages define the general case before the special ones.
  return ranked.sort((a, b) => a.kind - b.kind || a.distance - b.distance)[0]?.placed;
}

/** `["x", "w"]` for `mean{T}(x::Vector{T}[, w]; dim = 1)`. */
function argumentNames(signature: string): string[] {
  const [positional = ""] = signature
    .slice(signature.indexOf("(") + 1)
    .replace(/\{[^{}]*\}|[[\]]/g, "")
    .split(/[;)]/, 1);
  return positional
    .split(",")
    .flatMap((argument) => (argument.trim() ? (/[^:=.]*/.exec(argument)?.[0].trim() ?? "") : []));
}

function differences(left: readonly string[], right: readonly string[]): number {
  return 2 * Math.abs(left.length - right.length) + left.filter((name) => !right.includes(name)).length;
}

// Julia refuses a docstring on a macro's call unless it expands to one definition, as these do.
const TRANSPARENT_MACROS =
  /^(?:(?:\w+\.)?@(?:inline|noinline|generated|propagate_inbounds|pure|kwdef|enum|compat|nospecializeinfer)\b\s*)*(?![\w.]*@)/;

/** Whether a string on the line above would document it, whenever the package loads. */
function takesDocstring({ file, item }: Placed<Definition>): boolean {
  const { text } = file.source;
  const startsLine = (offset: number) => text.slice(text.lastIndexOf("\n", offset) + 1, offset).trim() === "";
  const isPlain = (block: Block | undefined): boolean =>
    !block?.parent ||
    ((block.keyword === "module" || (block.keyword === "begin" && startsLine(block.start))) && isPlain(block.parent));
  const code = text.slice(item.start, item.end);
  const assignsSeveral = (item.kind === "global" || item.kind === "constant") && /^[^={]*,/.test(code);
  return (
    !file.isConditional &&
    isPlain(item.block) &&
    startsLine(item.start) &&
    TRANSPARENT_MACROS.test(code) &&
    !assignsSeveral
  );
}
