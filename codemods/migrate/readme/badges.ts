import type { Heading, Html, Nodes, PhrasingContent, Root, RootContent, Table } from "mdast";
import { type HtmlToken, htmlTokens } from "../../../src/commonmark/html.js";
import { replaceNodes } from "../../../src/commonmark/tree.js";
import type { Location } from "../../../src/core/location.js";
import { nodesIn } from "../../../src/markdown/walk.js";

/** Hosts and paths that serve badges, such as `img.shields.io/…`, `…/workflows/CI/badge.svg` and `…/status.svg`. */
const BADGE_ADDRESS =
  /shields\.io|badge|travis-ci\.|appveyor\.com|codecov\.io|coveralls\.io|circleci\.com|cirrus-ci\.com|buildkite\.com|pkg\.julialang\.org|juliahub\.com\/docs\/.*\.svg|\/_apis\/build\/|\/(?:status|pipeline|coverage|build)\.(?:svg|png)/i;
/** What a badge from any other host is called. */
const BADGE_NAME =
  /^(?:build|ci|tests?|status|coverage|docs|documentation|stable|dev|latest|licen[cs]e|doi|version|pkgeval)(?: status)?$/i;
/** What may stand beside badges: punctuation, or a short label such as "Build status:". */
const FILLER = /^[\s|·•,-]*(?:[^:.]{1,30}:[\s|·•,-]*)*$/;

/** The title of a section that may hold nothing but badges. */
const BADGE_SECTION = /^(?:(?:[\w/]+ )?(?:status|badges)|ci|builds?|coverage):?$/i;

function isBadge(url: string, alt: string | null | undefined): boolean {
  return /^(?:https?:)?\/\//.test(url) && (BADGE_ADDRESS.test(url) || BADGE_NAME.test(alt?.trim() ?? ""));
}

const isBadgeNode = (node: Nodes) => node.type === "image" && isBadge(node.url, node.alt);
const hasBadge = (node: Nodes) => nodesIn(node).some(isBadgeNode);

/** All that a node shows apart from its badges. */
function rest(node: Nodes): string {
  if ("children" in node) return node.children.map(rest).join("");
  if (node.type === "image") return isBadgeNode(node) ? "" : "image.";
  return "value" in node ? node.value : "";
}

/** Takes out the badges that stand by themselves or in a heading. One in a sentence or a list says something, and stays. */
export function dropBadges(tree: Root): Location[] {
  const places: Location[] = [];
  const emptied = new Set<RootContent | undefined>();
  const kept: RootContent[] = [];
  for (const block of tree.children) {
    const left = withoutBadges(block);
    if (left !== block && block.data?.source) places.push(block.data.source);
    if (left) kept.push(left);
    else emptied.add(kept.at(-1));
  }
  // A section that held only badges goes with them.
  const isEmptied = (node: RootContent, next: RootContent | undefined) =>
    node.type === "heading" &&
    BADGE_SECTION.test(rest(node).trim()) &&
    emptied.has(node) &&
    (!next || (next.type === "heading" && next.depth <= node.depth));
  tree.children = kept.filter((node, index) => !isEmptied(node, kept[index + 1]));
  return places;
}

/** The same node if it has none, and nothing if it has nothing else. */
function withoutBadges(block: RootContent): RootContent | undefined {
  if (block.type === "html") return inHtml(block);
  if (!hasBadge(block)) return block;
  if (block.type === "heading") return inHeading(block);
  if (block.type === "table") return isBadgeTable(block) ? undefined : block;
  if (block.type !== "paragraph") return block;
  const lines = linesOf(block.children);
  const left = lines.filter((line) => !line.some(hasBadge) || !FILLER.test(line.map(rest).join("")));
  if (left.length === lines.length) return block;
  return left.length > 0 ? { ...block, children: left.flat() } : undefined;
}

function linesOf(nodes: readonly PhrasingContent[]): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    const parts = node.type === "text" ? node.value.split(/(?<=\n)/).map((value) => ({ ...node, value })) : [node];
    for (const part of parts) {
      lines.at(-1)?.push(part);
      if (part.type === "break" || (part.type === "text" && part.value.endsWith("\n"))) lines.push([]);
    }
  }
  return lines;
}

function inHeading(heading: Heading): Heading {
  const copy = { ...heading };
  replaceNodes(copy, (node) =>
    isBadgeNode(node) || (node.type === "link" && node.children.length === 0) ? [] : undefined,
  );
  return copy;
}

/** One row of badges below their names, or one badge or more beside each name. */
function isBadgeTable({ children: [, ...rows] }: Table): boolean {
  const isBadges = (cell: Nodes) => FILLER.test(rest(cell));
  return rows.every(
    ({ children: [first, ...others] }) =>
      others.every(isBadges) &&
      (!first ||
        isBadges(first) ||
        (/^[^.]{1,30}$/.test(rest(first)) && !nodesIn(first).some(({ type }) => type === "link"))),
  );
}

function inHtml(block: Html): Html | undefined {
  const tokens = htmlTokens(block.value);
  const badges = tokens.filter(
    (token) =>
      token.kind === "open" &&
      token.name === "img" &&
      isBadge(token.attributes.get("src") ?? "", token.attributes.get("alt")),
  );
  if (badges.length === 0) return block;
  if (/<(?:td|li)\b/i.test(block.value)) {
    const isLabel = (token: HtmlToken, index: number) =>
      token.kind !== "text" || (token.text.trim().length <= 30 && (!token.text.trim() || tagAt(index - 1) !== "a"));
    const tagAt = (index: number) => (tokens[index]?.kind === "open" ? tokens[index].name : undefined);
    const images = tokens.filter((_, index) => tagAt(index) === "img");
    const isTable = /^<table\b.*<\/table>$/is.test(block.value.trim());
    return isTable && images.length === badges.length && tokens.every(isLabel) ? undefined : block;
  }
  const value = badges
    .reduceRight((html, { start, end }) => html.slice(0, start) + html.slice(end), block.value)
    .replace(/<a\s[^>]*href[^>]*>\s*<\/a>/gi, "")
    .replace(/<(p|div)\b[^>]*>(?:\s|&nbsp;|<br ?\/?>)*<\/\1>/gi, "")
    .replace(/\n\s*\n/g, "\n");
  return value.trim() ? { ...block, value } : undefined;
}
