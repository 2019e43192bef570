import { endOfExpression, indexOfWord } from "../expressions.js";
import { type Item, isGroup, splitAtCommas, wordOf } from "../tree.js";
import type { Binding, Declaration, JuliaType } from "./facts.js";
import type { NameResolver } from "./resolver.js";
import type { ModuleScope } from "./scope.js";
import { TypeReader } from "./signatures.js";
import type { TypeDefinitions } from "./subtypes.js";

export function typeDefinitions(modules: ReadonlyMap<string, ModuleScope>, resolver: NameResolver): TypeDefinitions {
  const soleDefinition = ({ module, name }: Binding): Declaration | undefined => {
    const found = (modules.get(module)?.declarations.get(name) ?? []).filter(({ kind }) => kind !== "method");
    return found.length === 1 && found[0]?.isCertain ? found[0] : undefined;
  };
  const read = ({ module }: Declaration, items: readonly Item[], parameters: Item[][] = []): JuliaType =>
    new TypeReader(
      (parts) => resolver.path(module, parts),
      parameters.map(([name]) => wordOf(name) ?? ""),
    ).type(items);

  return {
    supertype: remembered((binding) => {
      const declaration = soleDefinition(binding);
      const [block] = declaration?.items ?? [];
      if (declaration?.kind !== "type") return undefined;
      // Only `@enum` and the old `abstract T` declare a type without a block.
      if (block?.kind !== "block") return { kind: "other", code: "" };
      const { header } = block;
      const at = indexOfWord(header, "<:");
      if (at < 0) return { kind: "any" };
      const parameters = isGroup(header[1], "{") ? splitAtCommas(header[1].items) : [];
      return read(declaration, header.slice(at + 1, endOfExpression(header, at + 1)), parameters);
    }),
    expansion: remembered((binding) => {
      const declaration = soleDefinition(binding);
      if (declaration?.kind !== "constant" || wordOf(declaration.items[2]) !== "=") return undefined;
      return read(declaration, declaration.items.slice(3));
    }),
  };
}

function remembered(read: (binding: Binding) => JuliaType | undefined): (binding: Binding) => JuliaType | undefined {
  const known = new Map<Binding, JuliaType | undefined>();
  return (binding) => {
    if (!known.has(binding)) known.set(binding, read(binding));
    return known.get(binding);
  };
}
