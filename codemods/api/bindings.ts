import { type Definition, findDefinitions } from "../../src/julia/definitions.js";
import { type Docstring, findDocstrings } from "../../src/julia/docstrings.js";
import type { Target } from "../../src/julia/targets.js";
import { modulesOf, phrasesOf, textOf, wordOf } from "../../src/julia/tree.js";
import type { LoadedFile } from "./includes.js";
import { qualifiedName } from "./names.js";

export interface Placed<T> {
  file: LoadedFile;
  item: T;
}

/** One function, type, macro or constant, with all that the package's source says of it. */
export interface Binding {
  /** The module that it belongs to. For another package's function, that package. */
  owner: string[];
  isForeign: boolean;
  /** What `@docs` and `@ref` call it, on any page. */
  reference: string;
  definitions: Placed<Definition>[];
  docstrings: Placed<Docstring>[];
}

/** The bindings that a package defines or documents, by their bare names. */
export function packageBindings(loaded: readonly LoadedFile[]): Map<string, Binding[]> {
  const definitions = loaded.flatMap((file) => findDefinitions(file.source).map((item) => ({ file, item })));
  const ownModules = new Map(
    definitions
      .filter(({ item }) => item.kind === "module")
      .map(({ file, item }) => [item.name, [...file.modules, ...item.modules, item.name]]),
  );
  const imports = importedNames(loaded);
  const byName = new Map<string, Binding[]>();

  const bindingOf = ({ name, qualifier }: Target, modules: string[]): Binding | undefined => {
    const origin = (qualifier || imports.get([...modules, name].join(" ")))?.split(".").filter(Boolean);
    const named = origin && ownModules.get(origin.at(-1) ?? "");
    const isForeign = origin !== undefined && !named;
    // A module's own name is bound within it too.
    const home = named ?? (name === modules.at(-1) ? modules.slice(0, -1) : modules);
    const owner = isForeign ? origin.slice(0, 1) : home;
    const written = isForeign && qualifier ? origin : [];
    const reference = qualifiedName(written[0] === "Base" ? written : [...home, ...written], name);
    if (reference === undefined) return undefined;
    const known = byName.get(name) ?? [];
    const binding = known.find((other) => other.owner.join() === owner.join());
    if (binding) return binding;
    byName.set(name, [...known, { owner, isForeign, reference, definitions: [], docstrings: [] }]);
    return byName.get(name)?.at(-1);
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

/** The module that each imported name comes from, by the importing module's path and the name. */
function importedNames(loaded: readonly LoadedFile[]): Map<string, string> {
  const origins = new Map<string, string>();
  for (const { source, modules } of loaded) {
    for (const { items, block } of phrasesOf(source.root)) {
      if (wordOf(items[0]) !== "import") continue;
      const statement = textOf(source, items.slice(1)).replace(/#.*/g, "");
      const [, common, list = ""] = /^(?:([\p{L}\p{N}_.]+(?<!\.))\s*:)?(.*)$/su.exec(statement) ?? [];
      for (const written of list.split(",").map((part) => part.replace(/[\s():]/g, ""))) {
        const [, origin = common, name = ""] = /^(?:([\p{L}\p{N}_.]*[\p{L}\p{N}_])\.)?(.*)$/su.exec(written) ?? [];
        if (origin) origins.set([...modules, ...modulesOf(block), name].join(" "), origin);
      }
    }
  }
  return origins;
}
