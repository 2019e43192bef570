import { addTo } from "../core/groups.js";
import { type Answer, anyOf, type Binding, type FiledDocstring } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import { type AutodocsSelection, readAutodocs } from "./autodocs.js";
import { infoOf } from "./blocks.js";
import { type DocsReference, docsLines, type FoundDocs, findDocs, readReference } from "./docs-lookup.js";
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
  found?: FoundDocs;
}

export interface ExpandedBlock extends ScopedBlock {
  isCanonical: boolean;
  entries: DocsEntry[];
  selection?: AutodocsSelection | undefined;
  objects: ShownObject[];
}

/** The `@` blocks that never show a docstring. One of a plugin's may. */
const SHOWS_NONE = /^@(?:meta|index|contents|eval|example|repl|setup|raw|bibliography)\b/;

/** What the `@docs` and `@autodocs` blocks of a site show, in the order in which Documenter expands them. */
export class Expansion {
  readonly blocks: ExpandedBlock[];
  private readonly objects = new Map<string, ShownObject[]>();
  /** The text of the entries whose meaning could not be told. */
  private unclear = "";

  /** `modules` are those that docstrings may come from. None means all, and undefined that they cannot be told. */
  constructor(
    blocks: readonly ScopedBlock[],
    readonly model: PackageModel,
    private readonly modules: readonly string[] | undefined,
  ) {
    this.blocks = blocks.map((block) => this.expand(block));
  }

  /** The objects that may be of this binding, without those that Documenter leaves out. */
  objectsOf(binding: Binding): ShownObject[] {
    return (this.objects.get(binding.name) ?? []).filter((it) => this.model.sameBinding(it.binding, binding) !== "no");
  }

  /** Whether a line that we could not read may show a docstring of this name. */
  mayList(name: string): boolean {
    return this.unclear.includes(name.replace(/^@|_(?:str|cmd)$/g, ""));
  }

  /** Whether the site shows some docstring of the binding, which is all that an `@ref` needs. */
  shows(binding: Binding): Answer {
    const listed = anyOf(
      this.objectsOf(binding).map((it) => (it.isCertain ? this.model.sameBinding(it.binding, binding) : "unknown")),
    );
    if (listed !== "no") return listed;
    const mayTake = ({ selection }: ExpandedBlock) =>
      selection && selection.modules?.length !== 0 && this.model.mayHideDocstring(binding, selection.modules);
    return this.mayList(binding.name) || this.blocks.some(mayTake) ? "unknown" : "no";
  }

  private expand(scoped: ScopedBlock): ExpandedBlock {
    const info = infoOf(scoped.node);
    const isCanonical = !/;.*\bcanonical\s*=\s*false\b/.test(info);
    const block: ExpandedBlock = { ...scoped, isCanonical, entries: [], objects: [] };
    if (/^@docs\s*(?:;|$)/.test(info)) this.expandDocs(block);
    else if (/^@autodocs\s*(?:;|$)/.test(info)) this.expandAutodocs(block);
    else if (!SHOWS_NONE.test(info)) this.unclear += `${block.node.value}\n`;
    return block;
  }

  private expandDocs(block: ExpandedBlock): void {
    const { scope } = block;
    block.entries = docsLines(block.node.value).map((entry) => {
      const reference = readReference(this.model, scope ?? "Main", entry.text);
      if (scope === undefined && reference.fault !== "syntax") return entry;
      return { ...entry, reference, found: findDocs(this.model, reference, this.modules ?? []) };
    });
    // Documenter drops the whole block at a syntax error. That is one fault, so we blame nothing else on it.
    const isDropped = block.entries.some(({ reference }) => reference?.fault === "syntax");
    for (const { text, line, reference, found } of block.entries) {
      if (isDropped || !found || (!reference?.meaning && found.answer !== "no")) this.unclear += `${text}\n`;
      else if (reference?.meaning && found.answer !== "no") {
        const { meaning, signature } = reference;
        const { shown: docstrings, possible } = found;
        const isCertain = found.answer === "yes";
        this.add({ block, line, origin: text, binding: meaning.binding, signature, isCertain, docstrings, possible });
      }
    }
  }

  private expandAutodocs(block: ExpandedBlock): void {
    const selection = readAutodocs(block, this.model);
    block.selection = selection;
    for (const filed of selection ? this.model.docstrings : []) {
      const taken = selection?.takes(filed);
      if (taken === "no") continue;
      const isCertain = taken === "yes";
      const { binding, signature } = filed;
      const [docstrings, possible] = isCertain ? [[filed], []] : [[], [filed]];
      this.add({ block, line: -1, origin: filed, binding, signature, isCertain, docstrings, possible });
    }
  }

  private add(object: ShownObject): void {
    const { block, binding } = object;
    block.objects.push(object);
    const earlier = block.isCanonical ? this.objectsOf(binding).filter((it) => it.block.isCanonical) : [];
    for (const other of earlier) {
      const same = isSameObject(object, other, this.model);
      if (same !== "no") object.mayRepeat = true;
      if (same === "yes" && other.isCertain && object.isCertain) object.repeats ??= other;
    }
    if (!object.repeats) addTo(this.objects, object.binding.name, object);
  }
}
