import { namedFormat } from "../../../src/documenter/keywords.js";
import { type Call, callOf, elementsOf, keywordOf, valuesAssignedTo } from "../../../src/julia/calls.js";
import { type Item, isGroup, wordOf } from "../../../src/julia/tree.js";
import type { OldScript } from "./script.js";

/** One value that `format` can have, or one of a list of them. */
export interface Format {
  kind: "html" | "markdown" | "latex" | "unknown";
  items: readonly Item[];
  /** Absent for a name such as `:html`. */
  call?: Call;
  /** The elements of the list that it stands in. */
  list?: readonly Item[][];
}

/** Nothing if `makedocs` has no `format`. */
export function formatsOf(script: OldScript, makedocs: Call): Format[] {
  const value = keywordOf(makedocs, "format")?.value;
  return value ? formatsIn(script, value, []) : [];
}

function formatsIn(script: OldScript, items: readonly Item[], variables: readonly string[]): Format[] {
  const call = callOf(items);
  const kind = namedFormat(script.source, items) ?? call?.name.toLowerCase();
  if (kind === "html" || kind === "markdown" || kind === "latex") return [{ kind, items, call }];
  const list = elementsOf(items);
  if (list) return list.flatMap((element) => formatsIn(script, element, variables).map((one) => ({ ...one, list })));
  const branches = branchesOf(items);
  if (branches) return branches.flatMap((branch) => formatsIn(script, branch, variables));
  const name = items.length === 1 ? wordOf(items[0]) : undefined;
  const values = name && !variables.includes(name) ? valuesAssignedTo(script.source, name) : [];
  const formats = values.flatMap((value) => formatsIn(script, value, [...variables, name ?? ""]));
  // `if format == :html` would no longer hold, were the variable given an object.
  const isCompared = new RegExp(String.raw`\b${name}\s*(?:[=!]==?|\bin\b|∈)|(?:[=!]=|\bin|∈)\s*${name}\b`);
  const isFree = formats.every(({ call }) => call) || !isCompared.test(script.source.text);
  return formats.length > 0 && isFree ? formats : [{ kind: "unknown", items }];
}

/** What `(a)`, `test ? a : b` or an `if` with one statement in each branch can give. */
function branchesOf(items: readonly Item[]): (readonly Item[])[] | undefined {
  const [first] = items;
  if (items.length === 1 && isGroup(first, "(")) return [first.items];
  if (items.length === 1 && first?.kind === "block" && first.keyword === "if") {
    const isClause = (statement: readonly Item[] = []) => /^else(?:if)?$/.test(wordOf(statement[0]) ?? "");
    const statements = first.statements.map((statement) => statement.items);
    return statements.filter(
      (one, index) => !isClause(one) && (!statements[index + 1] || isClause(statements[index + 1])),
    );
  }
  const question = items.findIndex((item) => wordOf(item) === "?");
  // The colon of a symbol touches its name.
  const colon = items.findIndex(
    (item, at) => at > question && wordOf(item) === ":" && item.end !== items[at + 1]?.start,
  );
  return question > 0 && colon > 0 ? [items.slice(question + 1, colon), items.slice(colon + 1)] : undefined;
}
