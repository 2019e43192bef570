import { lazy } from "../../core/lazy.js";
import type { Category, Meaning } from "./facts.js";
import { STANDARD_ALIASES, STANDARD_EXPORTS, STANDARD_SUPERTYPES } from "./standard-names.js";

/** Every build script loads Documenter. If its exports were unknown, no name in `Main` could be called undefined. */
const EXPORTS: typeof STANDARD_EXPORTS = {
  ...STANDARD_EXPORTS,
  Documenter: {
    module: "Documenter DocMeta Remotes",
    type: "KaTeX MathJax MathJax2 MathJax3 RawHTMLHeadContent",
    function: "asset deploydocs doctest hide makedocs",
  },
};

const wordsOf = (text: string) => text.split(/\s+/);
const tables = new Map<string, Map<string, Category>>();

/** What a module that comes with Julia exports. Nothing for any other module. */
export function standardExports(module: string): ReadonlyMap<string, Category> | undefined {
  if (!Object.hasOwn(EXPORTS, module)) return undefined;
  const table = tables.get(module) ?? new Map<string, Category>();
  if (table.size > 0) return table;
  for (const category of ["module", "type", "function", "constant"] as const) {
    for (const name of wordsOf(EXPORTS[module]?.[category] ?? "")) {
      if (name) table.set(name, name.startsWith("@") ? "macro" : category);
    }
  }
  tables.set(module, table);
  return table;
}

export function isStandardModule(module: string): boolean {
  const dot = module.indexOf(".");
  return Object.hasOwn(EXPORTS, dot < 0 ? module : module.slice(0, dot));
}

function pairs(text: string, separator: string): () => Map<string, string> {
  return lazy(() => new Map(wordsOf(text).map((pair) => pair.split(separator) as [string, string])));
}
const supertypes = pairs(STANDARD_SUPERTYPES, "<");
const aliases = pairs(STANDARD_ALIASES, "=");

/** `Int64`, `Signed`, `Integer`, `Real` and `Number` for `Int`. Nothing for a union, or what is no known type. */
export function standardLineage(name: string): string[] | undefined {
  const lineage: string[] = [];
  let type: string | undefined = aliases().get(name) ?? name;
  for (; type !== undefined && type !== "Any" && !lineage.includes(type); type = supertypes().get(type)) {
    lineage.push(type);
  }
  return type === "Any" ? lineage : undefined;
}

/** What a name means in a module of Julia or of another package. `via` is the module of ours that leads there. */
export function foreignMeaning(module: string, name: string, via: string | undefined): Meaning {
  // Julia's own modules pass on the names of Core and Base.
  const candidates = module === "Base" ? ["Core", "Base"] : [module];
  const home = candidates.find((each) => standardExports(each)?.has(name));
  if (!home) return { defined: "unknown", binding: { module, name, isOwn: false, via } };
  const category = standardExports(home)?.get(name);
  if (category === "module") {
    const path = ["Base", "Core", "Main", home].includes(name) ? name : `${home}.${name}`;
    return { defined: "yes", binding: { module: path, name, isOwn: false }, category, module: path };
  }
  const owner = ["Core", "Base"].find((each) => standardExports(each)?.has(name) && !home.startsWith("Base.")) ?? home;
  return { defined: "yes", binding: { module: owner, name, isOwn: false }, category };
}
