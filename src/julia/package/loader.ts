import type { Diagnostic } from "../../core/diagnostic.js";
import { attempt } from "../../core/errors.js";
import type { Files } from "../../core/files.js";
import { LIMITS } from "../../core/limits.js";
import { basename, dirname, extname, join, withoutExtension } from "../../core/paths.js";
import { JuliaSyntaxError } from "../errors.js";
import { indexOfWord } from "../expressions.js";
import { scanExpression } from "../scan.js";
import type { Item, JuliaSource } from "../tree.js";
import { runStatements } from "./blocks.js";
import { runEffects } from "./effects.js";
import type { Declaration, Undocumentable } from "./facts.js";
import { WILDCARD } from "./name-set.js";
import type { Loading, LoadPlace, Value, WrittenDocstring } from "./place.js";
import type { JuliaPackage } from "./root.js";
import { ModuleScope } from "./scope.js";
import { runStatement } from "./statements.js";
import { evaluate } from "./values.js";

/** With loops unrolled. The largest packages have some tens of thousands. Past it, names are unknown. */
const MOST_STATEMENTS = 200_000;

/** Follows what Julia does when it loads a package and then a script, without running anything. */
export class Loader implements Loading {
  readonly main = new ModuleScope("Main", undefined);
  readonly modules = new Map([["Main", this.main]]);
  readonly declarations = new Map<string, Declaration[]>();
  readonly docstrings: WrittenDocstring[] = [];
  readonly undocumentable: Undocumentable[] = [];
  readonly includers = new Map<string, ModuleScope | undefined>();
  readonly problems: Diagnostic[] = [];
  readonly runExpression = runEffects;
  readonly expression = scanExpression;
  private readonly included = new Set<string>();
  private readonly reading = new Set<string>();
  private readonly deferred: (() => void)[] = [];
  private readonly constants = new Map<Declaration, Value>();
  private depth = 0;
  private statements = 0;

  constructor(
    private readonly pkg: JuliaPackage,
    readonly files: Files,
    private readonly sourceOf: (path: string) => JuliaSource,
    script: string | undefined,
  ) {
    // Packages and extensions are modules without a parent.
    const outside = new ModuleScope("", undefined);
    this.read(pkg.mainFile, outside, true);
    if (!this.modules.has(pkg.name)) this.modules.set(pkg.name, new ModuleScope(pkg.name, undefined));
    const isRead = outside.declarations.has(pkg.name);
    if (!isRead) this.modules.get(pkg.name)?.leaveOpen(WILDCARD);
    for (const path of extensionsOf(pkg, files)) this.read(path, outside, false);
    if (script) this.read(script, this.main, true);
    else this.usePackage(this.main);
    for (const work of this.deferred) work();
  }

  run(items: readonly Item[], place: LoadPlace): void {
    const isTooMuch = ++this.statements > MOST_STATEMENTS;
    this.depth++;
    if (isTooMuch || this.depth > 2 * LIMITS.nestingDepth) place.scope.leaveOpen(WILDCARD);
    else runStatement(items, place);
    this.depth--;
  }

  include(path: string, place: LoadPlace): void {
    // A script may include the package's main file in place of `using`.
    if (path === this.pkg.mainFile && place.scope === this.main) this.usePackage(this.main);
    else this.read(path, place.scope, place.isCertain);
  }

  defer(work: () => void): void {
    this.deferred.push(work);
  }

  constant(scope: ModuleScope, name: string): Value | undefined {
    const [declaration, ...others] = scope.declarations.get(name) ?? [];
    if (declaration?.kind !== "constant" && declaration?.kind !== "global") return undefined;
    const { items, source, isCertain } = declaration;
    if (others.length > 0 || !isCertain || items.some(({ kind }) => kind === "comma")) return WILDCARD;
    if (!this.constants.has(declaration)) {
      // Ends a definition that refers to itself.
      this.constants.set(declaration, WILDCARD);
      const right = ++this.depth > 2 * LIMITS.nestingDepth ? [] : items.slice(indexOfWord(items, "=") + 1);
      const value = evaluate(right, this.topOf(source, scope, true));
      this.depth--;
      // Code often fills an empty list later.
      if (!Array.isArray(value) || value.length > 0) this.constants.set(declaration, value);
    }
    return this.constants.get(declaration);
  }

  private usePackage(scope: ModuleScope): void {
    const from = { dots: 0, path: [this.pkg.name], as: this.pkg.name };
    scope.imports.set(from.as, { from, isCertain: true });
    scope.usings.push({ from, isReexported: false, extends: false });
  }

  private read(path: string, scope: ModuleScope, isCertain: boolean): void {
    const key = `${scope.name} ${path}`;
    if (this.included.has(key) || this.reading.has(path)) return;
    this.included.add(key);
    const source = this.scan(path);
    if (!source) {
      scope.leaveOpen(WILDCARD);
      return;
    }
    this.includers.set(path, this.includers.has(path) ? undefined : scope);
    this.reading.add(path);
    runStatements(source.root.statements, this.topOf(source, scope, isCertain));
    this.reading.delete(path);
  }

  private topOf(source: JuliaSource, scope: ModuleScope, isCertain: boolean): LoadPlace {
    const variables = new Map<string, Value>();
    return {
      loading: this,
      source,
      scope,
      isCertain,
      isLocal: false,
      isQuoted: false,
      isPlain: isCertain,
      variables,
      turns: 1,
      docstring: undefined,
      start: undefined,
    };
  }

  private scan(path: string): JuliaSource | undefined {
    // A build step writes some files, such as deps/deps.jl.
    if (this.files.kind(path) !== "file") return undefined;
    try {
      return attempt(this.problems, () => this.sourceOf(path));
    } catch (error) {
      if (!(error instanceof JuliaSyntaxError)) throw error;
      this.problems.push(error.toDiagnostic());
      return undefined;
    }
  }
}

/** ext/Name.jl and ext/Name/Name.jl. */
function extensionsOf({ root }: JuliaPackage, files: Files): string[] {
  const folder = join(root, "ext");
  const isMain = (path: string) => [folder, join(folder, basename(withoutExtension(path)))].includes(dirname(path));
  return files.kind(folder) === "folder" ? files.list(folder).filter((p) => extname(p) === ".jl" && isMain(p)) : [];
}
