import { linkText } from "../../../src/convert/inlines/link-text.js";
import { type Phrase, text } from "../../../src/convert/mdast.js";
import type { Site } from "../../../src/convert/site/site.js";
import type { Report } from "../../../src/core/diagnostic.js";
import { addTo } from "../../../src/core/groups.js";
import { LIMITS } from "../../../src/core/limits.js";
import { basename, withoutExtension } from "../../../src/core/paths.js";
import { HOME, type NavItem } from "../../../src/documenter/make-file.js";
import type { RstNode } from "../../../src/rst/nodes.js";
import type { Toctree } from "../../../src/sphinx/nodes.js";
import type { MigrateRule } from "../rules.js";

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
  const isHidden = listed.length > 0;
  return [HOME, ...listed, ...navigator.unlisted().map((item) => ({ ...item, isHidden }))];
}

class Navigator {
  private readonly waiting: Set<string>;
  private readonly toctrees = new Map<string, Toctree[]>();
  private readonly names: Map<string, string>;

  constructor(
    private readonly site: Site,
    pageFiles: ReadonlySet<string>,
    private readonly report: Report<MigrateRule>,
  ) {
    this.waiting = new Set([...pageFiles].filter((file) => file !== "index.md"));
    this.names = new Map([...site.pageNames].map((name) => [site.fileOf(name), name]));
    for (const { page, node } of site.inventory.toctrees) addTo(this.toctrees, page.name, node);
  }

  below(name: string, depth: number): NavItem[] {
    if (depth > LIMITS.nestingDepth) return [];
    const toctrees = this.toctrees.get(name) ?? [];
    const sections = toctrees.length > 1 ? this.sectionTitles(name) : undefined;
    return toctrees.flatMap((toctree) => {
      const children = (this.site.tocs.get(toctree) ?? []).flatMap((item) => {
        if ("page" in item) return this.page(item.page, item.title, depth);
        // A toctree that is not hidden keeps its link in the page.
        if (toctree.hidden) this.report("sidebar-link", toctree.at, `the sidebar cannot link to ${item.url}`);
        return [];
      });
      const title = toctree.caption ? [text(toctree.caption)] : sections?.get(toctree);
      return title && children.length > 0 ? [{ title, children }] : children;
    });
  }

  /** Before toctrees had captions, authors gave each a section of its own. */
  private sectionTitles(name: string): Map<RstNode, Phrase[]> {
    const { pages, config } = this.site.project;
    const sections = (pages.get(name)?.document.children ?? []).filter((node) => node.type === "section");
    const subsections = sections.flatMap(({ children }) => children.filter((node) => node.type === "section"));
    return new Map(
      [...sections.slice(1), ...subsections].flatMap(({ title, children }) => {
        const [only, ...others] = children.filter((node) => node.type === "toctree");
        return only && others.length === 0 ? [[only, linkText(title.children, config.smartDashes)]] : [];
      }),
    );
  }

  unlisted(): NavItem[] {
    return [...this.waiting].sort().map((file) => this.entry(file, this.names.get(file)));
  }

  private page(name: string, given: string | undefined, depth: number): NavItem[] {
    const file = this.site.fileOf(name);
    if (!this.waiting.delete(file)) return [];
    const title = given ? [text(given)] : undefined;
    const children = this.below(name, depth + 1);
    if (children.length === 0) return [title ? { title, file } : this.entry(file, name)];
    // A part of Documenter's sidebar is no page, so the page opens the part.
    return [{ title: title ?? this.titleOf(name) ?? fileTitle(file), children: [this.entry(file, name), ...children] }];
  }

  /** Documenter shows a dash for a page that has no title. */
  private entry(file: string, name: string | undefined): NavItem {
    return name === undefined || this.titleOf(name) ? { file } : { title: fileTitle(file), file };
  }

  private titleOf(name: string): Phrase[] | undefined {
    const { project, markdownPages } = this.site;
    const section = project.pages.get(name)?.document.children.find((node) => node.type === "section");
    if (section) return linkText(section.title.children, project.config.smartDashes);
    const title = markdownPages.titles.get(name);
    return title ? [text(title)] : undefined;
  }
}

function fileTitle(file: string): Phrase[] {
  return [text(withoutExtension(basename(file)))];
}
