import { addTo } from "../../src/core/groups.js";
import { type Definition, findDefinitions } from "../../src/julia/definitions.js";
import { type Docstring, findDocstrings } from "../../src/julia/docstrings.js";
import { qualifiedName } from "../../src/julia/names.js";
import type { Target } from "../../src/julia/targets.js";
import { modulesOf } from "../../src/julia/tree.js";
import type { LoadedFile, Placed } from "./includes.js";
import { Modules, type Origin } from "./modules.js";

/** One function, type, macro or constant, with all that the package's source says of it. */
export interface Binding extends Origin {
  /** What `@docs` and `@ref` call it, on any page. */
  reference: string;
  definitions: Placed<Definition>[];
  docstrings: Placed<Docstring>[];
}

/** The bindings that a package defines or documents, by their bare names. */
export function packageBindings(loaded: readonly LoadedFile[]): Map<string, Binding[]> {
  const definitions = loaded.flatMap((file) => findDefinitions(file.source).map((item) => ({ file, item })));
  const modules = new Modules(loaded, definitions);
  const byName = new Map<string, Binding[]>();

  const bindingOf = (target: Target, writtenIn: string[]): Binding | undefined => {
    const origin = modules.originOf(target, writtenIn);
    const known = byName.get(target.name)?.find(({ owner }) => owner.join() === origin.owner.join());
    const reference = qualifiedName(origin.path, target.name);
    if (known || reference === undefined) return known;
    const binding: Binding = { ...origin, reference, definitions: [], docstrings: [] };
    addTo(byName, target.name, binding);
    return binding;
  };

  for (const { file, item } of definitions) {
    bindingOf(item, [...file.modules, ...item.modules])?.definitions.push({ file, item });
  }
  for (const file of loaded) {
    for (const item of findDocstrings(file.source).filter(({ target }) => target.kind !== "field")) {
      bindingOf(item.target, [...file.modules, ...modulesOf(item.block)])?.docstrings.push({ file, item });
    }
  }
  return byName;
}
