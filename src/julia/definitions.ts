import { type Docstring, findDocstrings } from "./docstrings.js";
import { type DefinitionKind, isDefinitionKind, type Target, targetOf } from "./targets.js";
import type { Span } from "./tokens.js";
import { type Block, type JuliaSource, modulesOf, phrasesOf, spanOf, takesBareDocstrings } from "./tree.js";

/** Its span is the whole statement, with any `@inline` but without its docstring. */
export interface Definition extends Target, Span {
  kind: DefinitionKind;
  /** The modules of this file that it lies in, outermost first. */
  modules: string[];
  block: Block;
  /** Whether a bare string directly above would document it. Elsewhere that takes `@doc`. */
  takesBareDocstring: boolean;
  /** The docstring written for it, which may be `detached`. */
  docstring: Docstring | undefined;
}

/** What a file defines under a name that can be read off, in source order. Local and quoted code is left out. */
export function findDefinitions(source: JuliaSource): Definition[] {
  const docstrings = findDocstrings(source);
  const byStart = new Map(docstrings.map((docstring) => [docstring.start, docstring]));
  const byObject = new Map(docstrings.map((docstring) => [docstring.object[0], docstring]));
  const definitions: Definition[] = [];
  for (const { statement, block } of phrasesOf(source.root)) {
    if (!statement) continue;
    const leading = byStart.get(statement.start);
    const items = leading ? leading.object.filter(({ end }) => end <= statement.end) : statement.items;
    const target = targetOf(source, items);
    const { kind, name } = target;
    if (!isDefinitionKind(kind) || name === "" || name === "@" || !isGlobalIn(block, kind)) continue;
    definitions.push({
      ...target,
      ...spanOf(items),
      kind,
      modules: modulesOf(block),
      block,
      takesBareDocstring: takesBareDocstrings(block),
      docstring: byObject.get(items[0]),
    });
  }
  return definitions;
}

function isGlobalIn(block: Block | undefined, kind: DefinitionKind): boolean {
  if (!block) return true;
  const isOpen = ["file", "module", "begin", "if"].includes(block.keyword);
  const isInnerConstructor = block.keyword === "type" && kind === "method";
  return (isOpen || isInnerConstructor) && isGlobalIn(block.parent, kind);
}
