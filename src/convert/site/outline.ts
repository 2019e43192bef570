import type { Block, BlockQuote, RstNode, Section } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { ApiEntry } from "../../sphinx/nodes.js";
import type { Page } from "../../sphinx/project.js";
import { isUnseen } from "../../sphinx/unseen.js";

/** A top-level heading of a converted page: the only thing that can carry an `@id`. */
export interface Heading {
  page: Page;
  depth: number;
  /** The node that writes it. */
  opener: Section | ApiEntry;
  /** The entries that it stands for. */
  entries: ApiEntry[];
  /** What an `@ref` calls it. */
  id?: string;
  /** Whether `id` is the heading's own slug, and so need not be written. */
  isIdImplicit?: boolean;
}

const MEMBER_TYPES = new Set(["attribute", "property", "member", "enumerator"]);
const ACCIDENTS = new Set<RstNode["type"]>([
  "bullet_list",
  "enumerated_list",
  "desc",
  "test_block",
  "table",
  "literal_block",
  "math_block",
  "doctest_block",
  "definition_list",
  "field_list",
  "option_list",
  "image",
  "figure",
  "toctree",
  ...(["attention", "caution", "danger", "error", "hint", "important", "note", "tip", "warning"] as const),
  "versionmodified",
  "admonition",
]);

/** A quote with no prose of its own is an accident of indentation. */
export function isAccidentalQuote({ children, attribution, classes }: BlockQuote): boolean {
  const isAccident = (child: Block) =>
    child.type === "block_quote" ? isAccidentalQuote(child) : ACCIDENTS.has(child.type) || isUnseen(child);
  return !attribution && !classes?.length && children.every(isAccident);
}

export function isMember(entry: ApiEntry): boolean {
  return MEMBER_TYPES.has(entry.objtype);
}

/** Finds the headings of a page, and adds them to `headings` under each section and entry that has one. */
export function outlinePage(page: Page, headings: Map<RstNode, Heading>): void {
  let last: Heading | undefined;
  const open = (opener: Section | ApiEntry, depth: number) => {
    last = { page, depth, opener, entries: [] };
    return last;
  };
  const walk = (blocks: readonly Block[], depth: number, isInEntry: boolean) => {
    for (const node of blocks) {
      if (node.type === "section") {
        headings.set(node, open(node, depth));
        walk(node.children, depth + 1, false);
      } else if (node.type === "desc" && !(isInEntry && isMember(node))) {
        const heading = last && !isInEntry && names(last, node) ? last : open(node, depth);
        heading.entries.push(node);
        headings.set(node, heading);
        walk(node.children, heading.depth + 1, true);
      } else if (
        node.type === "container" ||
        node.type === "compound" ||
        (node.type === "block_quote" && isAccidentalQuote(node))
      ) {
        walk(node.children, depth, isInEntry);
      }
    }
  };
  walk(page.document.children, 1, false);
}

/** Whether a heading has the entry's name already. */
function names({ opener }: Heading, entry: ApiEntry): boolean {
  const shown = opener.type === "section" ? textOf(opener.title).replace(/\(\)$/, "") : opener.objects[0];
  return shown === entry.objects[0];
}
