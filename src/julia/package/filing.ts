import { groupBy } from "../../core/groups.js";
import { lazy } from "../../core/lazy.js";
import { readCallHead } from "../call-head.js";
import type { FiledDocstring } from "./facts.js";
import type { Loaded, WrittenDocstring } from "./place.js";
import type { NameResolver } from "./resolver.js";
import { TypeReader } from "./signatures.js";
import { signatureKey } from "./subtypes.js";

/** The entries of `Docs.meta`. Those of a name are worked out when it is first asked for. */
export class Filing {
  private readonly written: Map<string, WrittenDocstring[]>;
  private readonly filed = new Map<string, FiledDocstring[]>();
  private readonly origins = new Map<WrittenDocstring, FiledDocstring>();

  constructor(
    private readonly loaded: Loaded,
    private readonly resolver: NameResolver,
  ) {
    // Only `import A: f as g` lets a docstring of `g` belong to a binding of another name.
    const renamed = new Set(
      [...loaded.modules.values()].flatMap(({ imports }) =>
        [...imports].flatMap(([name, { from }]) => (from.path.at(-1) === name ? [] : name)),
      ),
    );
    this.written = groupBy(loaded.docstrings, ({ scope, qualifier, name }) =>
      renamed.has(name) ? resolver.target(scope.name, qualifier, name).binding.name : name,
    );
  }

  named(name: string): FiledDocstring[] {
    const known = this.filed.get(name);
    if (known) return known;
    const pairs = (this.written.get(name) ?? []).map((each) => [each, file(each, this.resolver)] as const);
    const filed = withoutReplaced(pairs.map(([, each]) => each));
    const kept = new Set(filed);
    for (const [origin, each] of pairs) if (kept.has(each)) this.origins.set(origin, each);
    this.filed.set(name, filed);
    return filed;
  }

  /** In the order of loading. */
  all(): FiledDocstring[] {
    for (const name of this.written.keys()) this.named(name);
    return this.loaded.docstrings.flatMap((each) => this.origins.get(each) ?? []);
  }
}

/** Of two docstrings for one signature in one module, the later replaces the earlier. */
function withoutReplaced(filed: readonly FiledDocstring[]): FiledDocstring[] {
  const replaced = new Set<FiledDocstring>();
  for (const group of groupBy(filed, ({ module, binding }) => `${module} ${binding.module}`).values()) {
    const last = new Map<string, FiledDocstring>();
    for (const each of group.length > 1 ? group : []) {
      const key = signatureKey(each.signature);
      const earlier = last.get(key);
      if (earlier && each.isCertain) replaced.add(earlier);
      else if (earlier) earlier.isCertain = false;
      last.set(key, each);
    }
  }
  return filed.filter((each) => !replaced.has(each));
}

function file(written: WrittenDocstring, resolver: NameResolver): FiledDocstring {
  const { name, qualifier, scope, source, docstring, head, isCertain } = written;
  const call = head && readCallHead(head);
  const meaning = resolver.target(scope.name, qualifier, name);
  const signature = lazy(() => new TypeReader((parts) => resolver.path(scope.name, parts)).signature(call));
  return {
    binding: meaning.binding,
    get signature() {
      return signature();
    },
    // A module keeps its own docstring.
    module: meaning.module ?? scope.name,
    source,
    docstring,
    isCertain,
    category: meaning.category,
    call,
  };
}
