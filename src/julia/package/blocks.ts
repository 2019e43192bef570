import { attachedDocstrings } from "../docstrings.js";
import { endOfExpression } from "../expressions.js";
import { spelling } from "../imports.js";
import { type Item, isGroup, type KeywordBlock, type Statement, splitAtCommas, wordOf } from "../tree.js";
import { decide } from "./conditions.js";
import { declare, document, refuseDocstring } from "./declare.js";
import { isComputed, WILDCARD } from "./name-set.js";
import { runCall } from "./own-code.js";
import { type LoadPlace, local, uncertain, type Value, within } from "./place.js";
import { ModuleScope } from "./scope.js";
import { evaluate, interpolate } from "./values.js";

/** Of a loop together with the loops around it. */
const MOST_TURNS = 2000;

export function runStatements(statements: readonly Pick<Statement, "items">[], place: LoadPlace): void {
  const docstrings = attachedDocstrings(place.source);
  let documented: Item | undefined;
  for (const { items } of statements) {
    // Its docstring has taken care of it.
    if (items[0] === undefined || items[0] === documented) continue;
    place.loading.run(items, place);
    documented = docstrings.get(items[0].start)?.object[0];
  }
}

/** Any block but the definition of a function, a macro or a type. */
export function runBlock(block: KeywordBlock, place: LoadPlace): void {
  const { keyword, statements } = block;
  if (keyword === "module") runModule(block, place);
  else if (keyword === "begin" && place.docstring) runDocumentedBlock(block, place);
  else if (keyword === "begin")
    runStatements(statements, { ...within(place), isPlain: place.isPlain && place.start === undefined });
  else {
    if (!mentionsDocMarker(block, place)) refuseDocstring(`\`${keyword}\``, place);
    if (keyword === "if") runBranches(block, place);
    else if (keyword === "for") runLoop(block, local(place));
    else if (keyword === "let") runStatements([...assignmentsIn(block.header), ...statements], local(place));
    else if (keyword !== "quote") runStatements(statements, uncertain(local(place)));
  }
}

const assignmentsIn = (header: readonly Item[]) => splitAtCommas(header).map((items) => ({ items }));

const mentionsDocMarker = ({ start, end }: KeywordBlock, { source, docstring }: LoadPlace) =>
  docstring !== undefined && source.text.slice(start, end).includes("@__doc__");

/** The docstring goes to the block's only statement, or to those marked with `@__doc__`. */
function runDocumentedBlock(block: KeywordBlock, place: LoadPlace): void {
  for (const { items } of block.statements) {
    const isMarked = block.statements.length === 1 || items.some((item) => wordOf(item) === "@__doc__");
    place.loading.run(items, isMarked ? uncertain(place) : within(place));
  }
}

function runModule(block: KeywordBlock, place: LoadPlace): void {
  const { scope: outer, loading, source } = place;
  const name = spelling((place.isQuoted ? interpolate(block.header, place) : block.header)[0]);
  declare({ kind: "module", name, qualifier: "" }, [block], place);
  if (isComputed(name)) return;
  const path = outer.name ? `${outer.name}.${name}` : name;
  const isBare = source.text.startsWith("bare", block.start);
  const scope = loading.modules.get(path) ?? new ModuleScope(path, outer.name ? outer : undefined, isBare);
  loading.modules.set(path, scope);
  runStatements(block.statements, { ...within(place), scope, isLocal: false });
  document({ name, qualifier: "" }, undefined, { ...place, scope });
  loading.defer(() => runCall("__init__", [], { ...place, scope }));
}

/** `if`, whose branches are certain only where the Julia version decides. */
export function runBranches({ header, statements }: KeywordBlock, place: LoadPlace): void {
  const branches: { condition: readonly Item[] | undefined; body: Pick<Statement, "items">[] }[] = [];
  const open = (items: readonly Item[]) => {
    const end = endOfExpression(items, 0);
    branches.push({ condition: items.slice(0, end), body: [{ items: items.slice(end) }] });
  };
  open(header);
  for (const statement of statements) {
    const word = wordOf(statement.items[0]);
    if (word === "elseif") open(statement.items.slice(1));
    else if (word === "else") branches.push({ condition: undefined, body: [] });
    else branches.at(-1)?.body.push(statement);
  }
  let inner = { ...within(place), isPlain: false };
  for (const { condition, body } of branches) {
    const holds = condition ? decide(condition) : "yes";
    if (holds === "unknown") inner = uncertain(inner);
    if (holds !== "no") runStatements(body, inner);
    if (holds === "yes") return;
  }
}

/** Unrolls `for a in list, (b, c) in pairs`. A list that is not written out, or too long, gives one turn, with wildcards. */
function runLoop(block: KeywordBlock, place: LoadPlace): void {
  const { header, statements } = block;
  const separator = header.findIndex((item) => /^(?:in|=|∈)$/.test(wordOf(item) ?? ""));
  const end = endOfExpression(header, separator + 1);
  const list = evaluate(header.slice(separator + 1, end), place);
  const isUnrolled = Array.isArray(list) && list.length * place.turns <= MOST_TURNS;
  const inner = mayLeaveEarly(
    statements,
    isUnrolled ? { ...place, turns: list.length * place.turns } : uncertain(place),
  );
  for (const value of isUnrolled ? list : [WILDCARD]) {
    const turn = local(inner);
    bind(header[separator - 1], value, turn.variables);
    if (header[end]?.kind === "comma") place.loading.run([{ ...block, header: header.slice(end + 1) }], turn);
    else runStatements([{ items: header.slice(end) }, ...statements], turn);
  }
}

function mayLeaveEarly(statements: readonly Statement[], place: LoadPlace): LoadPlace {
  const code = place.source.text.slice(statements[0]?.start ?? 0, statements.at(-1)?.end ?? 0);
  return /\b(?:continue|break)[ \t]*(?:$|[#;)]|end\b)/m.test(code) ? uncertain(place) : place;
}

function bind(pattern: Item | undefined, value: Value, variables: Map<string, Value>): void {
  if (!isGroup(pattern, "(")) variables.set(wordOf(pattern) ?? "", value);
  else {
    for (const [index, [part]] of splitAtCommas(pattern.items).entries()) {
      bind(part, (Array.isArray(value) && value[index]) || WILDCARD, variables);
    }
  }
}
