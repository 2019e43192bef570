import type { FootnoteDefinition, Nodes, RootContent } from "mdast";
import { isUnseenBlock } from "../../src/convert/blocks/unseen.js";
import type { MdBlock } from "../../src/convert/mdast.js";
import { isMember } from "../../src/convert/site/outline.js";
import type { Site } from "../../src/convert/site/site.js";
import type { UnwrittenPage } from "../../src/convert/write.js";
import { addTo } from "../../src/core/groups.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { visit } from "../../src/rst/tree.js";
import type { ApiEntry } from "../../src/sphinx/nodes.js";

/** An API entry of a converted page, taken apart. The page itself is not changed. */
export interface ManualEntry {
  node: ApiEntry;
  draft: UnwrittenPage;
  /** The module that the manual describes it in. */
  scope: readonly string[];
  /** Its top-level blocks in the page. It has none if it is within a list or a note. */
  blocks: MdBlock[];
  /** What it says below its signatures. */
  body: MdBlock[];
  /** Its anchors, comments and footnotes, which can stay in the page when it goes. */
  remains: MdBlock[];
  /** The footnotes that only it refers to, wherever on the page they are. */
  footnotes: FootnoteDefinition[];
  /** Why a docstring could not say the same. */
  obstacle: string | undefined;
}

const JULIA_DOMAINS = new Set([undefined, "jl", "py"]);

export function hasAutomaticEntries({ project }: Site): boolean {
  let found = false;
  for (const { document } of project.pages.values()) {
    visit(document, (node) => {
      found ||= node.type === "desc" && node.automatic !== undefined && JULIA_DOMAINS.has(node.domain);
    });
  }
  return found;
}

/** The entries of a page that can describe something in Julia, in their order. */
export function entriesOf(draft: UnwrittenPage, site: Site): ManualEntry[] {
  const owned = new Map<ApiEntry, MdBlock[]>();
  const footnoteUsers = new Map<string, Set<ApiEntry | undefined>>();
  for (const block of draft.tree.children as MdBlock[]) {
    const owner = draft.owners.get(block);
    if (owner) addTo(owned, owner, block);
    for (const label of footnoteLabels([block])) {
      const user = block.type === "footnoteDefinition" ? undefined : owner;
      footnoteUsers.set(label, (footnoteUsers.get(label) ?? new Set()).add(user));
    }
  }
  const pageNotes = new Map(draft.tree.children.filter(isFootnote).map((note) => [note.identifier, note]));

  return describedIn(draft, site).map(({ node, scope }) => {
    const blocks = owned.get(node) ?? [];
    const remains: MdBlock[] = [];
    const belowHeading = blocks.filter(({ type }) => type !== "heading");
    const body = withoutRemains(belowHeading, remains).slice(openingLength(node, blocks));
    const ownNotes = remains.filter(isFootnote);
    const notes = footnoteLabels(body).map((label) => {
      const note = pageNotes.get(label) ?? ownNotes.find(({ identifier }) => identifier === label);
      return note && footnoteUsers.get(label)?.size === 1 && footnoteLabels([note]).length === 0 ? note : undefined;
    });
    const footnotes = notes.filter((note) => note !== undefined);
    const obstacle = footnotes.length < notes.length ? "it shares a footnote with other text" : pageOnlyPart(blocks);
    return { node, draft, scope, blocks, body, remains, footnotes, obstacle };
  });
}

function describedIn({ page }: UnwrittenPage, site: Site): Pick<ManualEntry, "node" | "scope">[] {
  const scopes = new Map<ApiEntry, readonly string[]>();
  visit(page.document, (outer) => {
    if (outer.type !== "desc" || scopes.has(outer)) return;
    // The scope of an inner entry has the type around it too.
    const scope = site.inventory.scopes.get(outer) ?? [];
    visit(outer, (node) => void (node.type === "desc" && scopes.set(node, scope)));
  });
  return [...scopes]
    .filter(
      ([node]) => JULIA_DOMAINS.has(node.domain) && !isMember(node) && !/^(?:describe|object)$/.test(node.objtype),
    )
    .map(([node, scope]) => ({ node, scope }));
}

/** The blocks before the text: the signatures, and the remark that stands in for an automatic entry's docstring. */
function openingLength({ at, automatic }: ApiEntry, blocks: readonly MdBlock[]): number {
  // A signature that only repeats the heading has no block.
  const hasSignatures = blocks.some(
    (block) => block.type === "code" && block.data?.source === at && !isUnseenBlock(block),
  );
  return Number(hasSignatures) + Number(automatic !== undefined);
}

const CONTAINERS = new Set<Nodes["type"]>(["list", "listItem", "admonition", "blockquote"]);

function withoutRemains<Node extends RootContent>(nodes: readonly Node[], remains: MdBlock[]): Node[] {
  return nodes.flatMap((node) => {
    if (isFootnote(node) || (node.type === "code" && (node.lang === "@meta" || isUnseenBlock(node)))) {
      remains.push(node);
      return [];
    }
    const isContainer = CONTAINERS.has(node.type) && "children" in node;
    return isContainer ? { ...node, children: withoutRemains<RootContent>(node.children, remains) } : node;
  });
}

function pageOnlyPart(blocks: readonly MdBlock[]): string | undefined {
  for (const node of blocks.flatMap(nodesIn)) {
    if (node.type !== "code" || !node.lang?.startsWith("@") || isUnseenBlock(node)) continue;
    if (node.lang !== "@meta") return `its ${node.lang} block works only in a page`;
    if (/^[^#\n]/m.test(node.value)) return "its doctest needs the page's hidden set-up";
  }
  return undefined;
}

function isFootnote(node: Nodes): node is FootnoteDefinition {
  return node.type === "footnoteDefinition";
}

function footnoteLabels(blocks: readonly MdBlock[]): string[] {
  return [
    ...new Set(blocks.flatMap(nodesIn).flatMap((node) => (node.type === "footnoteReference" ? node.identifier : []))),
  ];
}
