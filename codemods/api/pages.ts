import type { Code } from "mdast";
import { demoteUnusedFootnotes } from "../../src/convert/footnotes.js";
import { fence, inlineCode, joined, link, type MdBlock, paragraph, text } from "../../src/convert/mdast.js";
import { convertRules } from "../../src/convert/rules.js";
import type { Site } from "../../src/convert/site/site.js";
import type { Draft } from "../../src/convert/write.js";
import { reporter } from "../../src/core/diagnostic.js";
import type { Location } from "../../src/core/location.js";
import type { ApiEntry } from "../../src/sphinx/nodes.js";
import type { Entry } from "./entries.js";
import { relink } from "./links.js";
import type { ApiPlan } from "./plan.js";

/** Puts `@docs` blocks in the place of the entries that a plan names. */
export class PageRewriter {
  /** The name that takes over from each id whose heading goes. */
  readonly successors = new Map<string, string>();
  private readonly replaced: Map<ApiEntry, Entry>;
  private readonly movedNotes: Set<MdBlock>;
  /** Documenter shows a docstring once in a site. */
  private readonly shown = new Set<string>();
  private lastShown: string | undefined;

  constructor(
    private readonly site: Site,
    private readonly plan: ApiPlan,
  ) {
    this.replaced = new Map([...plan.names.keys()].map((entry) => [entry.node, entry]));
    this.movedNotes = new Set([...plan.moved].flatMap(({ footnotes }) => footnotes));
    for (const [{ node }, [name]] of plan.names) {
      const id = site.headings.get(node)?.id;
      if (id !== undefined && name !== undefined && this.losesHeading(node)) this.successors.set(id, name);
    }
  }

  /** Pages must come in the order in which their entries were planned. */
  rewrite(draft: Draft): void {
    const blocks: MdBlock[] = [];
    const places = new Set<string>();
    for (const block of draft.tree.children as MdBlock[]) {
      const owner = draft.owners.get(block);
      const entry = owner && this.replaced.get(owner);
      if (!entry || (block.type === "heading" && !this.losesHeading(entry.node))) blocks.push(block);
      if (!entry || block !== entry.blocks[0]) continue;
      this.replace(entry, blocks);
      places.add(placeOf(entry.node.at));
    }
    draft.diagnostics = draft.diagnostics.filter(
      (found) => found.rule !== "automatic-entry" || !places.has(placeOf(found)),
    );
    draft.tree.children = blocks.filter((block) => !this.movedNotes.has(block));
    const file = this.site.fileOf(draft.page.name);
    relink(draft.tree, { from: file, to: file, successor: (id) => this.successors.get(id) });
    demoteUnusedFootnotes(draft.tree, { report: reporter(convertRules, draft.diagnostics) });
  }

  private losesHeading(node: ApiEntry): boolean {
    const heading = this.site.headings.get(node);
    return heading?.opener === node && heading.entries.every((entry) => this.replaced.has(entry));
  }

  private replace(entry: Entry, blocks: MdBlock[]): void {
    const { node, remains, body } = entry;
    const data = { source: node.at };
    const listedAbove = docsAtEnd(blocks) && this.lastShown;
    blocks.push(...remains.filter((block) => !this.movedNotes.has(block)));
    for (const name of this.plan.names.get(entry) ?? []) {
      if (this.shown.has(name)) {
        if (name !== listedAbove) blocks.push({ ...pointer(node, name), data });
        continue;
      }
      this.shown.add(name);
      this.lastShown = name;
      const open = docsAtEnd(blocks);
      if (open) open.value += `\n${name}`;
      else blocks.push({ ...fence("@docs", name), data });
    }
    if (node.automatic) blocks.push(...body);
  }
}

const placeOf = ({ file, line }: Location) => `${file}:${line}`;

function docsAtEnd(blocks: readonly MdBlock[]): Code | undefined {
  const last = blocks.at(-1);
  return last?.type === "code" && last.lang === "@docs" ? last : undefined;
}

/** Stands for an entry whose docstring is shown elsewhere. */
function pointer({ signatures, objects }: ApiEntry, name: string): MdBlock {
  const forms = (signatures.length > 0 ? signatures : objects).map((form) => [
    link(`@ref ${name}`, [inlineCode(form)]),
  ]);
  return paragraph([text("See "), ...joined(forms, ", "), text(".")]);
}
