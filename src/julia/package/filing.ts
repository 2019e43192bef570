import { groupBy } from "../../core/groups.js";
import { lazy } from "../../core/lazy.js";
import type { FiledDocstring } from "./facts.js";
import type { WrittenDocstring } from "./place.js";
import type { NameResolver } from "./resolver.js";
import { TypeReader } from "./signatures.js";
import { signatureKey } from "./subtypes.js";

/** The entries of `Docs.meta`. Of two docstrings for one signature in one module, the later replaces the earlier. */
export function fileDocstrings(written: readonly WrittenDocstring[], resolver: NameResolver): FiledDocstring[] {
  const filed = written.map((each) => file(each, resolver));
  const replaced = new Set<FiledDocstring>();
  for (const group of groupBy(filed, ({ module, binding }) => `${module} ${binding.module} ${binding.name}`).values()) {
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
  const { name, qualifier, scope, source, docstring, call, isCertain } = written;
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
