import type { Code } from "mdast";
import { demoteUnusedFootnotes } from "../../src/convert/footnotes.js";
import { fence, inlineCode, joined, link, type MdBlock, paragraph, text } from "../../src/convert/mdast.js";
import { convertRules } from "../../src/convert/rules.js";
import type { Site } from "../../src/convert/site/site.js";
import type { UnwrittenPage } from "../../src/convert/write.js";
import { reporter } from "../../src/core/diagnostic.js";
import type { Location } from "../../src/core/location.js";
import type { ApiEntry } from "../../src/sphinx/nodes.js";
import type { ManualEntry } from "./entries.js";
import { relink, withoutArguments } from "./links.js";
import type { ApiPlan } from "./plan.js";

/** Puts `@docs` blocks in the place of the entries that a plan names. */
export class PageRewriter {
  /** The name that takes over from each id whose heading goes. */
  readonly successors = new Map<string, string>();
  private readonly replaced: Map<ApiEntry, ManualEntry>;
  private readonly undocumented: Map<MdBlock | undefined, MdBlock[]>;
  private readonly movedNotes: Set<MdBlock>;
  /** Documenter shows a docstring once in a site. */
  private readonly shown = new Set<string>();
  private lastShown: string | undefined;

  constructor(
    private readonly site: Site,
    private readonly plan: ApiPlan,
  ) {
    this.replaced = new Map([...plan.lines.keys()].map((entry) => [entry.node, entry]));
    this.undocumented = new Map(
      [...plan.signatures].map(([{ node, blocks }, signatures]) => {
        const isNews = node.signatures.length === 0 && signatures.some((each) => !node.objects.includes(each));
        // The first paragraph is the remark that points to a docstring.
        const remark = blocks.find(({ type }) => type === "paragraph");
        return [remark, isNews ? [{ ...fence("julia", signatures.join("\n")), data: { source: node.at } }] : []];
      }),
    );
    this.movedNotes = new Set(plan.moves.flatMap(({ entries }) => entries).flatMap(({ footnotes }) => footnotes));
    for (const [{ node }, [name]] of plan.lines) {
      const id = site.headings.get(node)?.id;
      if (id !== undefined && name !== undefined && this.losesHeading(node)) this.successors.set(id, linkTarget(name));
    }
  }

  /** Pages must come in the order in which their entries were planned. */
  rewrite(draft: UnwrittenPage): void {
    const blocks: MdBlock[] = [];
    const places = new Set<string>();
    for (const block of draft.tree.children as MdBlock[]) {
      const owner = draft.owners.get(block);
      const entry = owner && this.replaced.get(owner);
      const signatures = this.undocumented.get(block);
      if (signatures && owner) {
        blocks.push(...signatures);
        places.add(placeOf(owner.at));
        continue;
      }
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

  private replace(entry: ManualEntry, blocks: MdBlock[]): void {
    const { node, remains, body } = entry;
    const data = { source: node.at };
    const listedAbove = docsAtEnd(blocks) && this.lastShown;
    blocks.push(...remains.filter((block) => !this.movedNotes.has(block)));
    for (const name of this.plan.lines.get(entry) ?? []) {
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

/** Matches `Kelp.weigh(::Kelp.Tank, ::Vector{Int})`, which needs no escape in a link. */
const PLAIN_LINE = /^[\p{L}\p{N}_.!]+\([\p{L}\p{N}_.:,{} ]*\)$/u;

/** The bare name leads to the first of its docstrings on the site. */
const linkTarget = (line: string) => (PLAIN_LINE.test(line) ? line : withoutArguments(line));

const placeOf = ({ file, line }: Location) => `${file}:${line}`;

function docsAtEnd(blocks: readonly MdBlock[]): Code | undefined {
  const last = blocks.at(-1);
  return last?.type === "code" && last.lang === "@docs" ? last : undefined;
}

/** Stands for an entry whose docstring is shown elsewhere. */
function pointer({ signatures, objects }: ApiEntry, name: string): MdBlock {
  const forms = (signatures.length > 0 ? signatures : objects).map((form) => [
    link(`@ref ${linkTarget(name)}`, [inlineCode(form)]),
  ]);
  return paragraph([text("See "), ...joined(forms, ", "), text(".")]);
}
