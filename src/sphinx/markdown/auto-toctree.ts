import type { List } from "mdast";
import { visibleText } from "../../commonmark/tree.js";
import type { Block } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { TocEntry } from "../nodes.js";
import type { MystPassage } from "./passage.js";

/** A link to a page's source, such as `guide/setup.md`. */
const PAGE_ADDRESS = /^[^:#]+\.(?:md|rst)$/i;

/** recommonmark's AutoStructify makes a toctree of a list of links to pages. The list stays, so this one is hidden. */
export function autoToctree(list: List, passage: MystPassage): Block[] {
  const { settings, section } = passage.page;
  const wanted = settings.autoToctree;
  if (!wanted || passage.parser.place !== "section") return [];
  if (wanted.section !== undefined && (!section || textOf(section.title) !== wanted.section)) return [];
  const entries = list.children.flatMap(({ children: [paragraph, ...more] }): TocEntry[] => {
    const [link, ...rest] = paragraph?.type === "paragraph" && more.length === 0 ? paragraph.children : [];
    if (link?.type !== "link" || rest.length > 0 || !PAGE_ADDRESS.test(link.url)) return [];
    return [{ target: link.url, title: visibleText(link), at: passage.at(link) }];
  });
  if (entries.length < list.children.length) return [];
  return [{ type: "toctree", at: passage.at(list), entries, glob: false, hidden: true, reversed: false }];
}
