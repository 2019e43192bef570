import { endOfExpression, indexOfWord, splitAt, unbracketed } from "./expressions.js";
import { readName } from "./targets.js";
import { type Item, isGroup, splitAtCommas, touches, wordOf } from "./tree.js";

/** The head of a method, or a call that stands for one: `f(x::T, y = 1; key) where T`. */
export interface CallHead {
  /** The positional ones. */
  arguments: Argument[];
  /** Those after the semicolon. */
  keywords: Argument[];
  /** `T` and `S <: Real` of `where {T, S <: Real}`, or of the old `f{T, S <: Real}(x)`. */
  variables: Item[][];
  /** `Poly` in `(p::Poly)(x)`. */
  callable: readonly Item[] | undefined;
}

export interface Argument {
  /** All of it, as it is written. */
  items: readonly Item[];
  /** Empty in `::Int`. */
  name: string;
  type: readonly Item[] | undefined;
  defaultValue: readonly Item[] | undefined;
  isVararg: boolean;
}

/** The call with which `items` begin. An operator may stand between its arguments. */
export function readCallHead(items: readonly Item[]): CallHead | undefined {
  const equals = indexOfWord(items, "=");
  const [call = [], ...clauses] = splitAt(unbracketed(equals < 0 ? items : items.slice(0, equals)), "where");
  // The last `where` is the outermost.
  const variables = clauses
    .toReversed()
    .flatMap((clause) =>
      isGroup(clause[0], "{") ? splitAtCommas(clause[0].items) : [clause.slice(0, endOfExpression(clause, 0))],
    );
  const [first] = call;
  if (call.length === 1 && isGroup(first, "(") && clauses.length > 0) {
    const inner = readCallHead(first.items);
    return inner && { ...inner, variables: [...variables, ...inner.variables] };
  }
  const nameLength = readName(call, 0)?.length ?? 0;
  const braces = call[nameLength];
  const list = call[nameLength + (isGroup(braces, "{") ? 1 : 0)];
  if (nameLength === 0 || !isGroup(list, "(")) return operatorCall(call, variables);
  const colons = isGroup(first, "(") ? indexOfWord(first.items, "::") : -1;
  const [positional = [], keywords = []] = splitAt(list.items, ";");
  return {
    arguments: splitAtCommas(positional).map(readArgument),
    keywords: splitAtCommas(keywords).map(readArgument),
    variables: clauses.length === 0 && isGroup(braces, "{") ? splitAtCommas(braces.items) : variables,
    callable: colons >= 0 && first?.kind === "group" ? first.items.slice(colons + 1) : undefined,
  };
}

/** `a::T + b::T`. */
function operatorCall(items: readonly Item[], variables: Item[][]): CallHead | undefined {
  const at = infixIndex(items);
  if (at < 0) return undefined;
  const operands = [items.slice(0, at), items.slice(at + 1)].map((each) => readArgument(unbracketed(each)));
  return { arguments: operands, keywords: [], variables, callable: undefined };
}

/** Where the operator of `a + b` stands, or -1. */
export function infixIndex(items: readonly Item[]): number {
  const last = items.length - 1;
  return items.findIndex((item, at) => at > 0 && at < last && item.kind === "operator" && !/^[.:$]+$/.test(item.text));
}

function readArgument(items: readonly Item[]): Argument {
  const [first, second] = items;
  if (first?.kind === "macro") {
    const inner =
      isGroup(second, "(") && touches(first, second) ? [...second.items, ...items.slice(2)] : items.slice(1);
    const argument = readArgument(inner);
    // Julia's documentation system does not see a default within `@nospecialize(x = 1)`.
    return { ...argument, items, defaultValue: indexOfWord(items, "=") < 0 ? undefined : argument.defaultValue };
  }
  const equals = indexOfWord(items, "=");
  const declared = equals < 0 ? items : items.slice(0, equals);
  const isVararg = wordOf(declared.at(-1)) === "...";
  const typed = unbracketed(isVararg ? declared.slice(0, -1) : declared);
  const colons = indexOfWord(typed, "::");
  return {
    items,
    name: first?.kind === "name" ? first.text : "",
    type: colons < 0 ? undefined : typed.slice(colons + 1),
    defaultValue: equals < 0 ? undefined : items.slice(equals + 1),
    isVararg,
  };
}
