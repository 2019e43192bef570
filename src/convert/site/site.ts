import { reporter } from "../../core/diagnostic.js";
import { addTo } from "../../core/groups.js";
import { lazy } from "../../core/lazy.js";
import { slugText } from "../../documenter/anchors.js";
import { slugify } from "../../documenter/slug.js";
import type { RstNode, Section } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import { parseAddress, SphinxAnchors } from "../../sphinx/addresses.js";
import type { Work } from "../../sphinx/bibtex.js";
import { captionOf, Inventory, type Located } from "../../sphinx/inventory.js";
import { lookUp } from "../../sphinx/lookup.js";
import type { ApiEntry, Toctree } from "../../sphinx/nodes.js";
import type { Page, Project } from "../../sphinx/project.js";
import { sphinxRules } from "../../sphinx/rules.js";
import { nameParts } from "../../sphinx/signature.js";
import { allPageNames, notebookNames, type TocItem, tocItems } from "../../sphinx/toctree.js";
import { loadWorks } from "../../sphinx/works.js";
import { linkText } from "../inlines/link-text.js";
import { IdSpace, nameId, plainId } from "./ids.js";
import { type MarkdownPages, readMarkdownPages } from "./markdown-pages.js";
import { numberNodes } from "./numbers.js";
import { type Heading, outlinePage } from "./outline.js";
import { withLinkableNames } from "./page-files.js";

/** What typesets the site's formulas. */
export interface MathEngine {
  /** Why the formula is not typeset. Formulas must come in the order of their page. */
  faultOf(tex: string, isDisplayed: boolean, page: Page): string | undefined;
}

/** Where everything will be in the Documenter site. It is settled before any page is converted. */
export class Site {
  readonly inventory: Inventory;
  readonly pageNames: ReadonlySet<string>;
  readonly markdownPages: MarkdownPages;
  readonly works: ReadonlyMap<string, Work>;
  readonly tocs = new Map<Toctree, TocItem[]>();
  /** The pages that the toctrees of each page list. */
  readonly subpages = new Map<string, string[]>();
  /** What each reference leads to. */
  readonly targets = new Map<RstNode, Located>();
  readonly headings = new Map<RstNode, Heading>();
  /** The HTML anchors of targets that have no heading. */
  readonly anchors = new Map<RstNode, string>();
  /** Of equations, and of figures, tables and listings. */
  readonly numbers: ReadonlyMap<RstNode, number>;
  /** By name. They are not pages of the site. */
  readonly notebooks = lazy(() => notebookNames(this.project));
  private readonly renames: ReadonlyMap<string, string>;
  private readonly ids = new IdSpace();

  /**
   * `renames` gives pages another name in the site than they have in the manual. `mathEngine` is known only to
   * whoever writes the site's make.jl.
   */
  constructor(
    readonly project: Project,
    renames: ReadonlyMap<string, string> = new Map(),
    readonly mathEngine?: MathEngine,
  ) {
    this.inventory = new Inventory(project);
    this.pageNames = allPageNames(project);
    this.renames = withLinkableNames(this.pageNames, renames);
    this.markdownPages = readMarkdownPages(project, this.ids);
    this.works = loadWorks(project, this.inventory);
    for (const page of project.pages.values()) outlinePage(page, this.headings);
    for (const toctree of this.inventory.toctrees) this.listToctree(toctree);
    this.resolveUses();
    this.numbers = numberNodes(this);
    this.assignIds();
  }

  /** The page's file, from the site's root. */
  fileOf(pageName: string): string {
    return `${this.renames.get(pageName) ?? pageName}.md`;
  }

  private resolveUses(): void {
    const anchors = new SphinxAnchors(this.inventory);
    for (const use of this.inventory.uses) {
      const address = use.node.type === "reference" ? use.node.refuri : use.node.address;
      const addressed =
        address === undefined ? undefined : anchors.find(parseAddress(address, use.page.name, this.pageNames), use);
      const target = addressed ?? lookUp(use, this.inventory);
      if (target) this.targets.set(use.node, target);
    }
  }

  private listToctree({ page, node }: Located<Toctree>): void {
    const items = tocItems(node, page.name, this.pageNames, this.notebooks, reporter(sphinxRules, page.diagnostics));
    this.tocs.set(node, items);
    for (const item of items) if ("page" in item && item.page !== page.name) addTo(this.subpages, page.name, item.page);
  }

  /** Plain headings keep their slugs, then labels have first choice, then entries, then the rest. */
  private assignIds(): void {
    const labelled = new Map<Heading | RstNode, { page: Page; label: string }>();
    for (const [label, targets] of this.inventory.labels) {
      for (const { page, node } of targets) {
        const heading = this.headings.get(node);
        // A later entry of the same name may stand far below the heading that it shares.
        const bearer = heading && (heading.opener === node || heading.entries[0] === node) ? heading : node;
        if (!labelled.has(bearer) && (plainId(label) || node.type !== "desc")) labelled.set(bearer, { page, label });
      }
    }
    const unlabelled = [...new Set(this.headings.values())].filter((heading) => !labelled.has(heading));
    for (const { opener, entries } of unlabelled) {
      if (opener.type === "section" && entries.length === 0) this.ids.reserve(titleSlug(opener));
    }
    for (const [bearer, { page, label }] of labelled) {
      const id = this.claim(page, nameId(label));
      if ("opener" in bearer) bearer.id = id;
      else this.anchors.set(bearer, id);
    }
    for (const heading of unlabelled) {
      const [entry] = heading.entries;
      if (entry) heading.id = this.claim(heading.page, ...this.entryIds(entry));
    }
    for (const target of this.targets.values()) this.makeLinkable(target);
  }

  private makeLinkable({ page, node }: Located): void {
    const heading = this.headings.get(node);
    if (heading?.id !== undefined || this.anchors.has(node) || node.type === "module") return;
    if (heading?.opener.type !== "section") {
      this.anchors.set(
        node,
        this.claim(page, ...(node.type === "desc" ? this.entryIds(node).reverse() : [anchorName(node)])),
      );
      return;
    }
    const { title } = heading.opener;
    const id = plainId(textOf(title));
    const isPlainText = title.children.every((child) => child.type === "text") && id === slugify(textOf(title));
    heading.isIdImplicit = isPlainText && id !== "" && this.ids.isUnique(id);
    heading.id = heading.isIdImplicit ? id : this.claim(page, id || "section");
  }

  /** The name as written, then qualified by its owner. */
  private entryIds(entry: ApiEntry): string[] {
    const parts = entry.domain === "std" ? entry.objects.slice(0, 1) : nameParts(entry.objects[0] ?? "");
    const owner = parts.length === 1 ? this.inventory.scopes.get(entry)?.slice(-1) : undefined;
    return [parts, [...(owner ?? []), ...parts]].map((path) => path.map(nameId).join(".") || "entry");
  }

  private claim(page: Page, ...ids: string[]): string {
    return this.ids.claim([...ids, plainId(`${page.name}-${ids[0]}`)]);
  }
}

function titleSlug({ title }: Section): string {
  return slugify(slugText(linkText(title.children)));
}

function anchorName(node: RstNode): string {
  if (node.type === "math_block") return plainId(`equation-${node.label ?? ""}`);
  const prefix = node.type === "glossary_entry" ? "term" : "target";
  return plainId(`${prefix}-${textOf(captionOf(node) ?? [])}`);
}
