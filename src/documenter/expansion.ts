import { addTo } from "../core/groups.js";
import { lazy } from "../core/lazy.js";
import { type Answer, anyOf, type Binding } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import { readAutodocs } from "./autodocs.js";
import { infoOf } from "./blocks.js";
import { docsLines, type FoundDocs, findDocs, readReference } from "./docs-lookup.js";
import {
  type DocsEntry,
  type ExpandedBlock,
  markRepeats,
  objectOfEntry,
  type ShownObject,
  takenObjects,
} from "./expanded.js";
import type { ScopedBlock } from "./scoped-blocks.js";

/** The `@` blocks that never show a docstring. One of a plugin's may. */
const SHOWS_NONE = /^@(?:meta|index|contents|eval|example|repl|setup|raw|bibliography)\b/;

// The work grows with the square of these, so past them nothing is judged. Both are far above real sites.
/** The entries of one name, and its docstrings. */
const MOST_NAMESAKES = 1000;
/** The `@autodocs` blocks times the package's docstrings. */
const MOST_AUTODOCS_PAIRS = 2_000_000;
const NOT_LOOKED_UP: FoundDocs = { answer: "unknown", shown: [], possible: [] };

/**
 * What the `@docs` and `@autodocs` blocks of a site show. Docstrings are looked up one name at a time, since one page
 * asks about few.
 */
export class Expansion {
  readonly blocks: ExpandedBlock[];
  private readonly autodocs: ExpandedBlock[];
  private readonly isTooLarge: boolean;
  private readonly ranks: ReadonlyMap<ExpandedBlock, number>;
  private readonly entries = new Map<string, [ExpandedBlock, DocsEntry][]>();
  private readonly objects = new Map<string, ShownObject[]>();
  /** The text of the entries whose meaning could not be told. */
  private unclear = "";

  /**
   * `blocks` are in the order in which Documenter expands them. `modules` are those that docstrings may come from:
   * none means all, and undefined that they cannot be told.
   */
  constructor(
    blocks: readonly ScopedBlock[],
    readonly model: PackageModel,
    private readonly modules: readonly string[] | undefined,
  ) {
    this.blocks = blocks.map((block) => this.read(block));
    const autodocs = this.blocks.filter(({ selection }) => selection);
    this.isTooLarge = autodocs.length > 20 && autodocs.length * model.docstrings.length > MOST_AUTODOCS_PAIRS;
    this.autodocs = this.isTooLarge ? [] : autodocs;
    this.ranks = new Map(this.blocks.map((block, rank) => [block, rank]));
  }

  /** The objects that may be of this binding, without those that Documenter leaves out. */
  objectsOf(binding: Binding): ShownObject[] {
    return this.named(binding.name).filter((it) => !it.repeats && this.model.sameBinding(it.binding, binding) !== "no");
  }

  /** Whether a line that we could not read, or did not, may show a docstring of this name. */
  mayList(name: string): boolean {
    return this.isTooLarge || this.isCrowded(name) || this.unclear.includes(name.replace(/^@|_(?:str|cmd)$/g, ""));
  }

  /** Whether the site shows some docstring of the binding, which is all that an `@ref` needs. */
  shows(binding: Binding): Answer {
    const listed = anyOf(
      this.objectsOf(binding).map((it) => (it.isCertain ? this.model.sameBinding(it.binding, binding) : "unknown")),
    );
    if (listed !== "no") return listed;
    const mayTake = ({ selection }: ExpandedBlock) =>
      selection?.modules?.length !== 0 && this.model.mayHideDocstring(binding, selection?.modules);
    return this.mayList(binding.name) || this.autodocs.some(mayTake) ? "unknown" : "no";
  }

  private isCrowded(name: string): boolean {
    return (this.entries.get(name)?.length ?? 0) + this.model.docstringsNamed(name).length > MOST_NAMESAKES;
  }

  private read(scoped: ScopedBlock): ExpandedBlock {
    const info = infoOf(scoped.node);
    const isCanonical = !/;.*\bcanonical\s*=\s*false\b/.test(info);
    const block: ExpandedBlock = { ...scoped, isCanonical, entries: [], objects: lazy(() => this.objectsIn(block)) };
    if (/^@docs\s*(?:;|$)/.test(info)) this.readEntries(block);
    else if (/^@autodocs\s*(?:;|$)/.test(info)) block.selection = readAutodocs(block, this.model);
    else if (!SHOWS_NONE.test(info)) this.unclear += `${block.node.value}\n`;
    return block;
  }

  private readEntries(block: ExpandedBlock): void {
    const { scope } = block;
    block.entries = docsLines(block.node.value).map((entry) => {
      const reference = readReference(this.model, scope ?? "Main", entry.text);
      if (scope === undefined && reference.fault !== "syntax") return entry;
      const isSkipped = () => this.isCrowded(reference.meaning?.binding.name ?? "");
      const found = lazy(() => (isSkipped() ? NOT_LOOKED_UP : findDocs(this.model, reference, this.modules ?? [])));
      return { ...entry, reference, found };
    });
    // Documenter drops the whole block at a syntax error. That is one fault, so we blame nothing else on it.
    const isDropped = block.entries.some(({ reference }) => reference?.fault === "syntax");
    for (const entry of block.entries) {
      const { meaning, fault } = entry.reference ?? {};
      if (isDropped || !(meaning || fault)) this.unclear += `${entry.text}\n`;
      else if (meaning) addTo(this.entries, meaning.binding.name, [block, entry]);
    }
  }

  private objectsIn(block: ExpandedBlock): ShownObject[] {
    const { selection, entries } = block;
    if (selection && this.isTooLarge) return [];
    const bindings = selection
      ? this.model.docstrings.filter((filed) => selection.takes(filed) !== "no").map(({ binding }) => binding)
      : entries.flatMap(({ reference }) => reference?.meaning?.binding ?? []);
    const names = new Set(bindings.map(({ name }) => name));
    return [...names].flatMap((name) => this.named(name).filter((object) => object.block === block));
  }

  private named(name: string): ShownObject[] {
    const known = this.objects.get(name);
    if (known || this.isCrowded(name)) return known ?? [];
    const objects = [
      ...(this.entries.get(name) ?? []).flatMap(([block, entry]) => objectOfEntry(block, entry) ?? []),
      ...this.autodocs.flatMap((block) => takenObjects(block, name, this.model)),
    ].sort((a, b) => (this.ranks.get(a.block) ?? 0) - (this.ranks.get(b.block) ?? 0));
    markRepeats(objects, this.model);
    this.objects.set(name, objects);
    return objects;
  }
}
