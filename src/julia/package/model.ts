import type { Diagnostic } from "../../core/diagnostic.js";
import { lazy } from "../../core/lazy.js";
import type { CallHead } from "../call-head.js";
import { attachedDocstrings, type Docstring } from "../docstrings.js";
import { isIdentifier } from "../names.js";
import { scanExpression } from "../scan.js";
import { isDefinitionKind, readName } from "../targets.js";
import { type JuliaSource, type KeywordBlock, wordOf } from "../tree.js";
import {
  type Answer,
  answer,
  anyOf,
  type Binding,
  type Declaration,
  type FiledDocstring,
  type Meaning,
  type Signature,
  type Undocumentable,
} from "./facts.js";
import { Filing } from "./filing.js";
import type { Loader } from "./loader.js";
import { NameResolver, partsOf } from "./resolver.js";
import type { JuliaPackage } from "./root.js";
import { TypeReader } from "./signatures.js";
import { isStandardModule, standardExports } from "./standard.js";
import { Subtyping } from "./subtypes.js";
import { typeDefinitions } from "./type-definitions.js";

/** A package as Julia would have it after `using`. Nothing is read before the first question. */
export class PackageModel {
  readonly package: JuliaPackage;
  private readonly resolver = lazy(() => new NameResolver(this.loaded().modules));
  private readonly filing = lazy(() => new Filing(this.loaded(), this.resolver()));
  private readonly filed = lazy(() => this.filing().all());
  private readonly types = lazy(() => new Subtyping(typeDefinitions(this.loaded().modules, this.resolver())));

  constructor(
    pkg: JuliaPackage,
    private readonly loaded: () => Loader,
    private readonly sourceOf: (path: string) => JuliaSource,
  ) {
    this.package = pkg;
  }

  /** The modules of the package and of its extensions. */
  get modules(): string[] {
    return [...this.loaded().modules.keys()].filter((name) => !isWithin(name, "Main"));
  }

  /** `module` and all below it. */
  submodules(module: string): string[] {
    return [...this.loaded().modules.keys()].filter((name) => isWithin(name, module));
  }

  /** The files that loading reads. */
  get files(): string[] {
    return [...this.loaded().includers.keys()];
  }

  /** Why some files could not be read. What they may define is unknown. */
  get problems(): Diagnostic[] {
    return this.loaded().problems;
  }

  get undocumentable(): Undocumentable[] {
    return this.loaded().undocumentable;
  }

  /** The same for one file. The package is read only if that file has a docstring above something unusual. */
  undocumentableIn(path: string): Undocumentable[] {
    const docstrings = [...attachedDocstrings(this.sourceOf(path)).values()];
    const isUsual = ({ target, object }: Docstring) =>
      isDefinitionKind(target.kind) ||
      target.kind === "field" ||
      (target.kind === "reference" && object.every(({ kind }) => kind !== "group"));
    return docstrings.every(isUsual) ? [] : this.undocumentable.filter(({ source }) => source.file === path);
  }

  /** Every docstring whose name is known, in the order of loading. */
  get docstrings(): FiledDocstring[] {
    return this.filed();
  }

  /** The module of a place in a file. Nothing if the file is not loaded, or is loaded into several. */
  moduleAt(path: string, offset: number): string | undefined {
    const outer = this.loaded().includers.get(path);
    return (
      outer && ([...partsOf(outer.name), ...modulesAround(this.sourceOf(path).root, offset)].join(".") || undefined)
    );
  }

  /** What a name such as `f`, `Raw.Handle` or `Base.:+` means in a module. */
  meaning(scope: string, name: string | readonly string[]): Meaning {
    if (typeof name !== "string") return this.resolver().path(scope, name);
    if (isIdentifier(name)) return this.meaning(scope, [name]);
    const read = readName(scanExpression(name)?.items ?? [], 0);
    return this.meaning(scope, read ? [...partsOf(read.qualifier), read.name] : [name]);
  }

  /** `module` is absent where the name may hold a module, but we cannot tell which. */
  moduleNamed(scope: string, name: string): { defined: Answer; module?: string | undefined; isOwn: boolean } {
    const { defined, module, category } = this.meaning(scope, name);
    const isOwn = module !== undefined && this.loaded().modules.has(module);
    return {
      defined: category && category !== "module" ? "no" : module ? defined : defined === "no" ? "no" : "unknown",
      module,
      isOwn,
    };
  }

  isExported(module: string, name: string): Answer {
    const scope = this.loaded().modules.get(module);
    const table = standardExports(module);
    return scope ? this.resolver().exports(scope, name) : table ? answer(table.has(name)) : "unknown";
  }

  /** An exported name is public too. */
  isPublic(module: string, name: string): Answer {
    const scope = this.loaded().modules.get(module);
    const declared = scope?.public.has(name) ? "yes" : !scope || scope.mayBePublic.has(name) ? "unknown" : "no";
    return anyOf([declared, this.isExported(module, name)]);
  }

  /** The names that a module defines, imports or takes from the package's other modules. */
  namesIn(module: string): string[] {
    const { modules } = this.loaded();
    const scope = modules.get(module);
    if (!scope) return [...(standardExports(module)?.keys() ?? [])];
    const used = scope.usings.flatMap(({ from }) => [
      ...(modules.get(this.resolver().imported(scope, from).module ?? "")?.exported ?? []),
    ]);
    return [...new Set([...scope.declarations.keys(), ...scope.imports.keys(), ...used])];
  }

  sameBinding(a: Binding, b: Binding): Answer {
    if (a.name !== b.name) return "no";
    if (a.module === b.module && (a.module !== "" || a.via === b.via)) return "yes";
    // A package that ours depends on cannot hand us our own names. One that only the script or an extension loads can.
    const mayBeOurs = ({ isOwn, via }: Binding) => via !== undefined && (isOwn || !isWithin(via, this.package.name));
    return (!a.isOwn && !b.isOwn) || mayBeOurs(a) || mayBeOurs(b) ? "unknown" : "no";
  }

  /** Those that are surely of this binding. */
  docstringsOf(binding: Binding): FiledDocstring[] {
    return this.docstringsNamed(binding.name).filter((filed) => this.sameBinding(filed.binding, binding) === "yes");
  }

  docstringsNamed(name: string): FiledDocstring[] {
    return this.filing().named(name);
  }

  /** Whether one of `modules` may have a docstring for the binding that `docstrings` lacks. No modules means all. */
  mayHideDocstring(binding: Binding, modules: readonly string[] = []): boolean {
    const scopes = this.loaded().modules;
    const isOursAlone = binding.isOwn && binding.via === undefined;
    const isNamedPackage = !binding.isOwn && binding.module !== "" && !isStandardModule(binding.module);
    if (modules.length === 0 && !isOursAlone) return true;
    return (modules.length > 0 ? modules : [...scopes.keys()]).some((module) => {
      const scope = scopes.get(module);
      if (!scope) return !(isOursAlone && isStandardModule(module));
      return scope.mayDocument.has(binding.name) || (scope.mayDocumentForeign && isNamedPackage);
    });
  }

  /** Whether `docstrings` has all of a module's docstrings. */
  isComplete(module: string): boolean {
    return this.loaded().modules.get(module)?.mayDocument.isEmpty ?? false;
  }

  /** Every definition of a name, in any module, with the binding that it defines or extends. */
  definitionsNamed(name: string): { declaration: Declaration; binding: Binding }[] {
    return (this.loaded().declarations.get(name) ?? []).map((declaration) => ({
      declaration,
      binding: this.resolver().target(declaration.module || name, declaration.qualifier, name).binding,
    }));
  }

  definitionsOf(binding: Binding): Declaration[] {
    const found = this.definitionsNamed(binding.name).filter(
      (each) => this.sameBinding(each.binding, binding) === "yes",
    );
    return found.map(({ declaration }) => declaration);
  }

  /** The function, type or module that `const g = f` stands for. "unknown" if it may stand for one that we cannot name. */
  aliasOf(binding: Binding): Binding | "unknown" | undefined {
    return this.resolver().aliasOf(binding);
  }

  /** The signature of a method or a call that is written in `scope`. */
  signatureOf(scope: string, call: CallHead | undefined): Signature {
    return new TypeReader((parts) => this.meaning(scope, parts)).signature(call);
  }

  sameSignature(a: Signature, b: Signature): Answer {
    return this.types().equal(a, b);
  }

  /** Julia's `a <: b`. */
  isSubsignature(a: Signature, b: Signature): Answer {
    return this.types().within(a, b);
  }
}

const isWithin = (module: string, outer: string) => module === outer || module.startsWith(`${outer}.`);

function modulesAround(block: KeywordBlock, offset: number): string[] {
  const holds = ({ start, end }: { start: number; end: number }) => start <= offset && offset < end;
  const inner = block.statements.find(holds)?.items.find(holds);
  if (inner?.kind !== "block") return [];
  return [...(inner.keyword === "module" ? [wordOf(inner.header[0]) ?? ""] : []), ...modulesAround(inner, offset)];
}
