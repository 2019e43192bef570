import type { Heading } from "mdast";
import { anchorTag, htmlTokens } from "../../../src/commonmark/html.js";
import { replaceNodes, visibleText } from "../../../src/commonmark/tree.js";
import { link } from "../../../src/convert/mdast.js";
import { IdSpace, plainId } from "../../../src/convert/site/ids.js";
import { basename, withoutExtension } from "../../../src/core/paths.js";
import { headingSlug } from "../../../src/documenter/anchors.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import type { MarkdownPage } from "./page.js";

/** What a `#fragment` leads to: a heading that Documenter knows, or an id in raw HTML. */
type Target = Heading | string;

/** Renderers differ in case and punctuation, and authors often wrote for another one. */
const loosely = (fragment: string) =>
  fragment
    .replace(/^user-content-/, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Follows the old site's `#fragments` to Documenter's anchors. */
export class SiteFragments {
  private readonly exact = new Map<MarkdownPage, Map<string, Target>>();
  /** Nothing stands for a key that fits several targets. */
  private readonly loose = new Map<MarkdownPage, Map<string, Target | undefined>>();
  private readonly ids = new IdSpace();
  private readonly named = new Map<Heading, string>();
  /** The ids that links lead to, other than those of Documenter's headings. */
  private readonly used = new Set<string>();

  /** `taken` are the slugs of the pages that the site has besides. */
  constructor(pages: readonly MarkdownPage[], taken: Iterable<string>) {
    for (const slug of taken) this.ids.reserve(slug);
    for (const page of pages) this.addPage(page);
  }

  private addPage(page: MarkdownPage): void {
    const exact = new Map<string, Target>();
    const loose = new Map<string, Target | undefined>();
    const add = (fragment: string, target: Target, isExact = true) => {
      if (isExact && !exact.has(fragment)) exact.set(fragment, target);
      const key = loosely(fragment);
      loose.set(key, loose.has(key) && loose.get(key) !== target ? undefined : target);
    };
    const top = new Set(page.tree.children);
    for (const node of nodesIn(page.tree)) {
      if (node.type === "html") for (const id of idsIn(node.value)) add(id, id);
      if (node.type !== "heading") continue;
      const fragments = node.data?.fragments ?? [];
      const target = top.has(node) ? node : fragments[0];
      if (top.has(node)) this.ids.reserve(headingSlug(node));
      if (target === undefined) continue;
      for (const fragment of fragments) add(fragment, target);
      if (fragments.length === 0 || !loose.has(loosely(visibleText(node)))) add(visibleText(node), target, false);
    }
    this.exact.set(page, exact);
    this.loose.set(page, loose);
  }

  find(page: MarkdownPage, fragment: string): { target: Target; isExact: boolean } | undefined {
    const exact = this.exact.get(page)?.get(fragment.replace(/^user-content-/, ""));
    const target = exact ?? this.loose.get(page)?.get(loosely(fragment));
    if (typeof target === "string") this.used.add(target);
    return target === undefined ? undefined : { target, isExact: exact !== undefined };
  }

  /** The name by which an `@ref` finds a heading, which is its HTML id too. The heading gets an `@id` if it needs one. */
  nameOf(heading: Heading, page: MarkdownPage): string {
    const known = this.named.get(heading);
    if (known !== undefined) return known;
    const slug = headingSlug(heading);
    if (this.ids.isUnique(slug) && plainId(slug.replaceAll("-", " ")) === slug && slug !== "" && !heading.data?.id)
      return slug;
    const own = heading.data?.id ?? (plainId(heading.data?.fragments?.[0] ?? visibleText(heading)) || "section");
    const id = this.ids.claim([own, `${plainId(withoutExtension(basename(page.file))) || "page"}-${own}`]);
    this.named.set(heading, id);
    return id;
  }

  /** Writes the ids into a page once all links are known. Gives the HTML id that each old fragment has now. */
  finish(page: MarkdownPage): Map<string, string> {
    const { tree } = page;
    const htmlIds = new Map<Target, string>();
    const counts = new Map<string, number>();
    for (const heading of tree.children.filter((node) => node.type === "heading")) {
      const id = this.named.get(heading);
      if (id !== undefined) heading.children = [link(`@id ${id}`, heading.children)];
      const slug = headingSlug(heading);
      const count = (counts.get(slug) ?? 0) + 1;
      counts.set(slug, count);
      htmlIds.set(heading, count > 1 ? `${slug}-${count}` : slug);
    }
    // Documenter gives no anchor to a heading within another block.
    replaceNodes(tree, (node, parent) => {
      const id = node.type === "heading" && parent !== tree ? node.data?.fragments?.[0] : undefined;
      return id !== undefined && this.used.has(id) ? [{ type: "html", value: anchorTag(id) }, node] : undefined;
    });
    const all = [...(this.exact.get(page) ?? [])];
    return new Map(all.map(([fragment, target]) => [fragment, htmlIds.get(target) ?? String(target)]));
  }
}

function idsIn(html: string): string[] {
  return htmlTokens(html).flatMap((token) => {
    if (token.kind !== "open") return [];
    return [token.attributes.get("id") ?? [], (token.name === "a" && token.attributes.get("name")) || []].flat();
  });
}
