import { linkText } from "../../../src/convert/inlines/link-text.js";
import { type Phrase, text } from "../../../src/convert/mdast.js";
import type { Site } from "../../../src/convert/site/site.js";
import type { Report } from "../../../src/core/diagnostic.js";
import { LIMITS } from "../../../src/core/limits.js";
import { basename, withoutExtension } from "../../../src/core/paths.js";
import { HOME, type NavItem } from "../../../src/documenter/make-file.js";
import type { Block, RstNode } from "../../../src/rst/nodes.js";
import { visit } from "../../../src/rst/tree.js";
import type { Toctree } from "../../../src/sphinx/nodes.js";
import { isUnseen } from "../../../src/sphinx/unseen.js";
import type { MigrateRule } from "../rules.js";
import { sidebarGroup } from "../sidebar.js";

/** `pages` for make.jl: each of the site's `pageFiles` once, in the order and the nesting of the toctrees. */
export function navigation(
  site: Site,
  master: string | undefined,
  pageFiles: ReadonlySet<string>,
  report: Report<MigrateRule>,
): NavItem[] {
  const navigator = new Navigator(site, pageFiles, report);
  const listed = master === undefined ? [] : navigator.below(master, 0);
  // Sphinx builds a page that no toctree names, and keeps it out of the sidebar. With no toctree, that would be all.
  const unlisted = navigator.unlisted().map((item) => (listed.length > 0 ? { ...item, isHidden: true } : item));
  return [HOME, ...listed, ...unlisted];
}

class Navigator {
  private readonly waiting: Set<string>;
  private readonly names: Map<string, string>;

  constructor(
    private readonly site: Site,
    pageFiles: ReadonlySet<string>,
    private readonly report: Report<MigrateRule>,
  ) {
    this.waiting = new Set([...pageFiles].filter((file) => file !== "index.md"));
    this.names = new Map([...site.pageNames].map((name) => [site.fileOf(name), name]));
  }

  /** The entries that the toctrees of a page give. */
  below(name: string, depth: number): NavItem[] {
    const blocks = depth > LIMITS.nestingDepth ? [] : (this.site.project.pages.get(name)?.document.children ?? []);
    const heading = blocks.find((node) => node.type === "section");
    const total = blocks.flatMap((block) => this.toctreesIn(block)).length;
    const entriesOf = (block: Block): NavItem[] => {
      const toctrees = this.toctreesIn(block);
      if (block.type !== "section") return toctrees.flatMap((toctree) => this.toctree(toctree, depth));
      const children = toctrees.length > 0 ? block.children.flatMap(entriesOf) : [];
      // Before toctrees had captions, authors gave them sections. One that holds them all divides nothing.
      const isGroup = block !== heading && toctrees.length < total && toctrees.some(({ caption }) => !caption);
      return isGroup ? this.group(this.phrases(block), children) : children;
    };
    return blocks.flatMap(entriesOf);
  }

  unlisted(): NavItem[] {
    return [...this.waiting].sort().map((file) => this.entry(file, false));
  }

  private toctreesIn(block: RstNode): Toctree[] {
    const found: Toctree[] = [];
    visit(block, (node) => {
      if (node.type === "toctree" && this.site.tocs.has(node)) found.push(node);
    });
    return found;
  }

  private toctree(toctree: Toctree, depth: number): NavItem[] {
    const children = (this.site.tocs.get(toctree) ?? []).flatMap((item) => {
      if ("page" in item) return this.page(item.page, item.title, depth);
      // A toctree that is not hidden keeps its link in the page.
      if (toctree.hidden) this.report("sidebar-link", toctree.at, `the sidebar cannot link to ${item.url}`);
      return [];
    });
    return toctree.caption ? this.group([text(toctree.caption.replace(/:$/, ""))], children) : children;
  }

  private page(name: string, given: string | undefined, depth: number): NavItem[] {
    const file = this.site.fileOf(name);
    if (!this.waiting.delete(file)) return [];
    const children = this.below(name, depth + 1);
    const title = given ? [text(given)] : undefined;
    const own = this.entry(file, children.length > 0, title);
    // A part of Documenter's sidebar is no page, so the page opens the part.
    return children.length === 0
      ? [own]
      : this.group(title ?? this.titleOf(file) ?? fileTitle(file), [own, ...children]);
  }

  /** Documenter shows a dash for a page that has no title. A page that only lists a group's others adds nothing to it. */
  private entry(file: string, opensGroup: boolean, given?: Phrase[]): NavItem {
    const name = this.names.get(file);
    const blocks = this.site.project.pages.get(name ?? "")?.document.children;
    const saysNothing = (block: Block): boolean =>
      isUnseen(block) ||
      (opensGroup && (block.type === "toctree" || (block.type === "section" && block.children.every(saysNothing))));
    const title = given ?? (name === undefined || this.titleOf(file) ? undefined : fileTitle(file));
    return { file, title, isHidden: blocks?.every(saysNothing) };
  }

  private group(title: Phrase[], children: NavItem[]): NavItem[] {
    return sidebarGroup(title, children, (file) => this.titleOf(file));
  }

  private titleOf(file: string): Phrase[] | undefined {
    const name = this.names.get(file) ?? "";
    const section = this.site.project.pages.get(name)?.document.children.find((node) => node.type === "section");
    if (section) return this.phrases(section);
    const title = this.site.markdownPages.titles.get(name);
    return title ? [text(title)] : undefined;
  }

  private phrases({ title }: Extract<Block, { type: "section" }>): Phrase[] {
    return linkText(title.children, this.site.project.config.smartDashes);
  }
}

function fileTitle(file: string): Phrase[] {
  return [text(withoutExtension(basename(file)))];
}
