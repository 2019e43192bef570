import type { Heading, PhrasingContent, Root } from "mdast";
import { addTo } from "../core/groups.js";
import { slugify } from "./slug.js";

/** A parsed Markdown file of a site. */
export interface ParsedPage {
  path: string;
  tree: Root;
}

export interface Anchor {
  path: string;
  heading: Heading;
}

/** The headings that an `@ref` can name, by slug. Ids and plain headings share one name space across the site. */
export type Anchors = ReadonlyMap<string, readonly Anchor[]>;

export function siteAnchors(pages: readonly ParsedPage[]): Anchors {
  const anchors = new Map<string, Anchor[]>();
  for (const { path, tree } of pages) {
    for (const heading of tree.children.filter((block) => block.type === "heading")) {
      addTo(anchors, headingSlug(heading), { path, heading });
    }
  }
  return anchors;
}

export function headingSlug(heading: Heading): string {
  return slugify(headingId(heading) ?? slugText(heading.children));
}

/** The name in `# [Title](@id name)`. The link must be the whole heading. */
export function headingId({ children: [link, ...rest] }: Heading): string | undefined {
  return link?.type === "link" && rest.length === 0 ? /^@id (.+)$/.exec(link.url)?.[1] : undefined;
}

/** The text from which Documenter makes a slug: Markdown again, so the marks that are punctuation survive. */
export function slugText(nodes: readonly PhrasingContent[]): string {
  return nodes.map(spelling).join("");
}

function spelling(node: PhrasingContent): string {
  switch (node.type) {
    case "emphasis":
      return `*${slugText(node.children)}*`;
    case "strong":
      return `**${slugText(node.children)}**`;
    case "link":
      return `[${slugText(node.children)}](${node.url})`;
    case "image":
      return `![${node.alt ?? ""}](${node.url})`;
    case "footnoteReference":
      return `[^${node.identifier}]`;
    default:
      return "value" in node ? node.value : " ";
  }
}
