import { addTo } from "../core/groups.js";
import { nameParts, signatureName } from "./signature.js";

interface Definition<T> {
  /** The module, the enclosing types and the name. */
  path: string[];
  family: string;
  value: T;
}

/** Manuals describe Julia in the `jl` and the `py` domain alike, and mix the two. */
const family = (domain = "jl") => (domain === "py" ? "jl" : domain);

/** The API objects of a project, found by name as generously as is safe. */
export class ObjectIndex<T extends { page: { name: string } }> {
  private readonly byName = new Map<string, Definition<T>[]>();
  private readonly byLowerCase = new Map<string, Definition<T>[]>();
  private readonly onlyAnswers = new Map<string, T | undefined>();
  private readonly answers = new Map<string, { first: T | undefined; byPage: Map<string, T> }>();

  /** `packageNames` may stand before any name in a reference: `Base.sin` is `sin`. */
  constructor(private readonly packageNames: readonly string[]) {}

  add(path: string[], domain: string | undefined, value: T): void {
    if (this.answers.size > 0) this.answers.clear();
    if (this.onlyAnswers.size > 0) this.onlyAnswers.clear();
    const name = path.at(-1) ?? "";
    const definition = { path, family: family(domain), value };
    addTo(this.byName, name, definition);
    addTo(this.byLowerCase, name.toLowerCase(), definition);
  }

  /** `scope` is the module and the types around the reference. Among entries of one full name, that on `page` wins. */
  find(target: string, domain: string | undefined, scope: readonly string[], page: string): T | undefined {
    const key = [target, domain, ...scope].join("\n");
    let found = this.answers.get(key);
    if (!found) {
      const matches = this.matches(target, domain, scope).map(({ value }) => value);
      found = { first: matches[0], byPage: new Map(matches.reverse().map((value) => [value.page.name, value])) };
      this.answers.set(key, found);
    }
    return found.byPage.get(page) ?? found.first;
  }

  /** The entry that `target` names, in any case as a label would, if all that it could name have one full name. */
  findOnly(target: string): T | undefined {
    if (!this.onlyAnswers.has(target)) this.onlyAnswers.set(target, this.onlyMatch(target));
    return this.onlyAnswers.get(target);
  }

  private onlyMatch(target: string): T | undefined {
    const written = nameParts(target.replace(/\(\)$/, ""));
    const name = written.at(-1) ?? "";
    const named = this.byName.get(name) ?? this.byLowerCase.get(name.toLowerCase()) ?? [];
    const ending = `.${written.join(".")}`.toLowerCase();
    const possible = named.filter(({ path }) => `.${path.join(".")}`.toLowerCase().endsWith(ending));
    return new Set(possible.map(({ path }) => path.join("."))).size === 1 ? possible[0]?.value : undefined;
  }

  private matches(target: string, domain: string | undefined, scope: readonly string[]): Definition<T>[] {
    const written = domain === "std" ? [target] : nameParts(signatureName(target, domain));
    const name = written.at(-1) ?? "";
    const named = this.byName.get(name) ?? this.byName.get(`@${name}`) ?? [];
    const candidates = named.filter((definition) => definition.family === family(domain));
    const qualifiers = written.slice(0, -1);
    return inScope(candidates, qualifiers, scope) ?? this.nearestToTop(candidates, qualifiers);
  }

  /** Those that the qualifiers can mean, if one full name among them is shorter than all others. */
  private nearestToTop(candidates: Definition<T>[], qualifiers: string[]): Definition<T>[] {
    const needed = this.packageNames.includes(qualifiers[0] ?? "") ? qualifiers.slice(1) : qualifiers;
    const possible = candidates.filter(({ path }) => needed.every((qualifier) => path.includes(qualifier)));
    const depth = possible.reduce((least, { path }) => Math.min(least, path.length), Infinity);
    const shortest = possible.filter(({ path }) => path.length === depth);
    return new Set(shortest.map(owner)).size === 1 ? shortest : [];
  }
}

const owner = ({ path }: Definition<unknown>) => path.slice(0, -1).join(".");

function inScope<T>(candidates: Definition<T>[], qualifiers: string[], scope: readonly string[]) {
  for (let depth = scope.length; depth >= 0; depth--) {
    const wanted = [...scope.slice(0, depth), ...qualifiers].join(".");
    const matches = candidates.filter((candidate) => owner(candidate) === wanted);
    if (matches.length > 0) return matches;
  }
  return undefined;
}
