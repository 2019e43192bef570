import type { FiledDocstring } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import type { AutodocsSelection } from "./autodocs.js";
import type { DocsReference, FoundDocs } from "./docs-lookup.js";
import { isSameObject, type ObjectKey } from "./same-object.js";
import type { ScopedBlock } from "./scoped-blocks.js";

/** What Documenter calls an object: a binding and a signature that a block brings into the site. */
export interface ShownObject extends ObjectKey {
  block: ExpandedBlock;
  /** The index of its line in the block. -1 in `@autodocs`. */
  line: number;
  /** Whether the build is sure to show it. */
  isCertain: boolean;
  /** Those that it is sure to show, and those that it may show too. */
  docstrings: FiledDocstring[];
  possible: FiledDocstring[];
  /** The earlier object that it surely repeats. Documenter then leaves it out. */
  repeats?: ShownObject | undefined;
  mayRepeat?: boolean;
}

/** A line of a `@docs` block. It has no `reference` if its `CurrentModule` cannot be told. */
export interface DocsEntry {
  text: string;
  line: number;
  reference?: DocsReference;
  found?: () => FoundDocs;
}

export interface ExpandedBlock extends ScopedBlock {
  isCanonical: boolean;
  entries: DocsEntry[];
  selection?: AutodocsSelection | undefined;
  objects(): ShownObject[];
}

/** Nothing for a line that surely shows no docstring. */
export function objectOfEntry(
  block: ExpandedBlock,
  { text, line, reference, found }: DocsEntry,
): ShownObject | undefined {
  const { answer, shown: docstrings = [], possible = [] } = found?.() ?? {};
  if (!reference?.meaning || answer === "no") return undefined;
  const { meaning, signature } = reference;
  const isCertain = answer === "yes";
  return { block, line, origin: text, binding: meaning.binding, signature, isCertain, docstrings, possible };
}

/** The objects of one name that an `@autodocs` block may show. */
export function takenObjects(block: ExpandedBlock, name: string, model: PackageModel): ShownObject[] {
  return model.docstringsNamed(name).flatMap((filed) => {
    const taken = block.selection?.takes(filed) ?? "no";
    if (taken === "no") return [];
    const isCertain = taken === "yes";
    const { binding, signature } = filed;
    const [docstrings, possible] = isCertain ? [[filed], []] : [[], [filed]];
    return { block, line: -1, origin: filed, binding, signature, isCertain, docstrings, possible };
  });
}

/** Sets `repeats` and `mayRepeat` on objects that are in the order of the site. */
export function markRepeats(objects: readonly ShownObject[], model: PackageModel): void {
  const earlier: ShownObject[] = [];
  for (const object of objects.filter(({ block }) => block.isCanonical)) {
    for (const other of earlier) {
      const same = isSameObject(object, other, model);
      if (same !== "no") object.mayRepeat = true;
      if (same === "yes" && other.isCertain && object.isCertain) object.repeats ??= other;
      if (object.repeats) break;
    }
    if (!object.repeats) earlier.push(object);
  }
}
