import { LIMITS } from "../../core/limits.js";
import { indexOfWord } from "../expressions.js";
import type { ImportedName } from "../imports.js";
import { readName } from "../targets.js";
import { CATEGORIES, holdsPlainValue, methodCategory } from "./categories.js";
import { type Answer, anyOf, type Binding, type Declaration, type Meaning } from "./facts.js";
import type { ModuleScope } from "./scope.js";
import { foreignMeaning, isStandardModule, standardExports } from "./standard.js";

/** Follows names through definitions, imports and `using`, as Julia does. */
export class NameResolver {
  private readonly known = new Map<string, Meaning>();
  private readonly usedModules = new Map<ImportedName, Meaning>();
  private readonly asking = new Set<string>();

  constructor(private readonly modules: ReadonlyMap<string, ModuleScope>) {}

  /** What `A.B.c` means in `module`. A missing part ends the way, and is the name of the result. */
  path(module: string, parts: readonly string[]): Meaning {
    return this.follow(this.moduleMeaning(module, undefined), parts);
  }

  /** What a definition or a docstring of `qualifier.name` in `module` is about. */
  target(module: string, qualifier: string, name: string): Meaning {
    const owner = this.path(module, partsOf(qualifier));
    // The package loads, so a module that we cannot find is another package's.
    return owner.defined === "no" ? foreignMeaning(qualifier, name, module) : this.follow(owner, [name]);
  }

  exports(scope: ModuleScope, name: string): Answer {
    if (scope.exported.has(name) || name === scope.ownName) return "yes";
    const passedOn = scope.usings.filter(({ isReexported }) => isReexported);
    const answers =
      passedOn.length === 0
        ? []
        : this.once(`export ${scope.name} ${name}`, [], () =>
            passedOn.map(({ from }) => this.moduleExports(this.imported(scope, from), name)),
          );
    return anyOf([...answers, scope.mayExport.has(name) ? "unknown" : "no"]);
  }

  aliasOf(binding: Binding, depth = 0): Binding | "unknown" | undefined {
    const scope = this.modules.get(binding.module);
    const main = scope?.declarations.get(binding.name)?.find(({ kind }) => kind !== "method");
    if (!main)
      return scope?.mayAlias.has(binding.name) && !scope.declarations.has(binding.name) ? "unknown" : undefined;
    if (CATEGORIES[main.kind] || holdsPlainValue(main)) return undefined;
    const value = this.heldBy(main);
    if (!value || !main.isCertain || depth > LIMITS.nestingDepth) return "unknown";
    return this.aliasOf(value.binding, depth + 1) ?? (value.category === "constant" ? undefined : value.binding);
  }

  /** What `const a = b` holds, if `b` is only a name. */
  private heldBy({ items, module, kind }: Declaration): Meaning | undefined {
    const equals = kind === "constant" || kind === "global" ? indexOfWord(items, "=") : -1;
    const name = equals < 0 ? undefined : readName(items, equals + 1);
    if (!name?.name || equals + 1 + name.length !== items.length || name.name.startsWith("@")) return undefined;
    return this.path(module, [...partsOf(name.qualifier), name.name]);
  }

  imported(scope: ModuleScope, { dots, path }: ImportedName): Meaning {
    const [first = "", ...rest] = path;
    if (dots === 0) return this.follow(this.moduleMeaning(first, scope.name), rest);
    let home = scope;
    for (let up = 1; up < dots; up++) home = home.parent ?? home;
    return this.path(home.name, path);
  }

  private follow(start: Meaning, parts: readonly string[]): Meaning {
    return parts.reduce((outer, name): Meaning => {
      if (outer.defined === "no") return outer;
      const scope = this.modules.get(outer.module ?? "");
      if (scope) return this.inScope(scope, name);
      if (outer.module) return foreignMeaning(outer.module, name, outer.binding.via);
      // What we took for a function or a value of another package is a module after all.
      const { module, name: inner, isOwn, via } = outer.binding;
      if (module && !isOwn) return foreignMeaning(`${module}.${inner}`, name, via);
      return { defined: "unknown", binding: { module: "", name, isOwn: false, via: isOwn ? "Main" : via } };
    }, start);
  }

  private moduleMeaning(module: string, via: string | undefined): Meaning {
    const key = `${module} from ${via}`;
    const meaning = this.known.get(key) ?? this.describeModule(module, via);
    this.known.set(key, meaning);
    return meaning;
  }

  private describeModule(module: string, via: string | undefined): Meaning {
    const isOwn = this.modules.has(module);
    const binding = { module, name: module.slice(module.lastIndexOf(".") + 1), isOwn };
    const isSure = isOwn || isStandardModule(module);
    return { defined: "yes", binding: isSure ? binding : { ...binding, via }, category: "module", module };
  }

  private inScope(scope: ModuleScope, name: string): Meaning {
    const key = `${scope.name} ${name}`;
    const missing: Meaning = { defined: "no", binding: { module: scope.name, name, isOwn: true } };
    if (this.asking.size > LIMITS.nestingDepth) return { ...missing, defined: "unknown" };
    const meaning = this.known.get(key) ?? this.once(key, missing, () => this.lookUp(scope, name) ?? missing);
    // An answer that was cut short by a circle of imports may be incomplete.
    if (this.asking.size === 0) this.known.set(key, meaning);
    return meaning;
  }

  /** Modules may import from each other in a circle. */
  private once<T>(key: string, inCircle: T, ask: () => T): T {
    if (this.asking.has(key)) return inCircle;
    this.asking.add(key);
    const found = ask();
    this.asking.delete(key);
    return found;
  }

  private lookUp(scope: ModuleScope, name: string): Meaning | undefined {
    const declarations = scope.declarations.get(name) ?? [];
    if (declarations.some(({ kind }) => kind === "module"))
      return this.moduleMeaning(`${scope.name}.${name}`, undefined);
    if (name === scope.ownName && declarations.length === 0) return this.moduleMeaning(scope.name, undefined);
    const link = scope.imports.get(name);
    const imported = link && this.imported(scope, link.from);
    if (imported && imported.defined !== "no" && (link.isCertain || declarations.length === 0)) {
      return declarations.length > 0
        ? { ...imported, defined: "yes", category: imported.category ?? methodCategory(name) }
        : imported;
    }
    if (declarations.length > 0) return this.declared(scope, name, declarations, link !== undefined);
    const used = this.used(scope, name);
    if (used?.defined === "yes" || !(scope.mayDefine.has(name) || scope.mayImport.has(name))) return used;
    const isSurelyOurs = !used && !scope.mayImport.has(name);
    return {
      defined: "unknown",
      binding: { module: scope.name, name, isOwn: true, via: isSurelyOurs ? undefined : scope.name },
    };
  }

  private declared(scope: ModuleScope, name: string, declarations: Declaration[], mayBeImported: boolean): Meaning {
    const defined = declarations.some(({ isCertain }) => isCertain) ? "yes" : "unknown";
    const binding: Binding = { module: scope.name, name, isOwn: true };
    const main = declarations.find(({ kind }) => kind !== "method");
    if (main) {
      const value = this.heldBy(main);
      const category = CATEGORIES[main.kind] ?? value?.category ?? (holdsPlainValue(main) ? "constant" : undefined);
      return {
        defined,
        binding: mayBeImported ? { ...binding, via: scope.name } : binding,
        category,
        module: value?.module,
      };
    }
    // A constructor extends its type without an import, as any method did after `importall`.
    const used = this.used(scope, name);
    if (used?.category === "type" || (used?.defined === "yes" && this.used(scope, name, true))) return used;
    const isInDoubt =
      mayBeImported || scope.mayImport.has(name) || (used?.defined === "unknown" && !methodCategory(name));
    return isInDoubt
      ? { defined, binding: { ...binding, via: scope.name }, category: methodCategory(name) }
      : { defined, binding, category: scope.mayDefine.has(name) ? methodCategory(name) : "function" };
  }

  /** The name as `using` brings it in. */
  private used(scope: ModuleScope, name: string, onlyExtending = false): Meaning | undefined {
    const usings = scope.usings.filter((using) => using.extends || !onlyExtending);
    const implicit = onlyExtending ? [] : scope.isBare ? ["Core"] : ["Core", "Base"];
    const modules = [
      ...usings.map(({ from }) => this.usedModule(scope, from)),
      ...implicit.map((module) => this.moduleMeaning(module, undefined)),
    ];
    let possible: Meaning | undefined;
    for (const module of modules) {
      const exports = this.moduleExports(module, name);
      const meaning = exports === "no" ? undefined : this.follow(module, [name]);
      if (!meaning || meaning.defined === "no") continue;
      if (exports === "yes" && meaning.defined === "yes") return meaning;
      const isForeign = !this.modules.has(module.module ?? "") && exports === "unknown";
      if (isForeign) possible ??= { defined: "unknown", binding: { module: "", name, isOwn: false, via: scope.name } };
      else if (!possible?.binding.isOwn) possible = { ...meaning, defined: "unknown" };
    }
    const isBuiltIn = (name === "eval" || name === "include") && !onlyExtending;
    return isBuiltIn
      ? { defined: "yes", binding: { module: scope.name, name, isOwn: true }, category: "function" }
      : possible;
  }

  private usedModule(scope: ModuleScope, from: ImportedName): Meaning {
    const meaning = this.usedModules.get(from) ?? this.imported(scope, from);
    if (meaning.defined === "yes") this.usedModules.set(from, meaning);
    return meaning;
  }

  private moduleExports({ module, defined }: Meaning, name: string): Answer {
    const scope = this.modules.get(module ?? "");
    if (scope) return this.exports(scope, name);
    const table = standardExports(module ?? "");
    return defined === "no" ? "no" : table ? (table.has(name) ? "yes" : "no") : "unknown";
  }
}

export const partsOf = (dotted: string) => (dotted ? dotted.split(".") : []);
