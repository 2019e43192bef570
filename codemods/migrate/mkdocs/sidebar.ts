import type { PhrasingContent, Root } from "mdast";
import { text } from "../../../src/convert/mdast.js";
import type { Diagnostic } from "../../../src/core/diagnostic.js";
import { groupBy } from "../../../src/core/groups.js";
import { basename, dirname, join, withoutExtension } from "../../../src/core/paths.js";
import { HOME, type NavItem } from "../../../src/documenter/make-file.js";
import { defaultTitle } from "../../../src/markdown/nodes.js";
import type { MarkdownPage } from "../markdown/page.js";
import { sidebarGroup } from "../sidebar.js";
import type { MkdocsConfig } from "./config.js";
import { mkdocsNavigation } from "./navigation.js";

/** `pages` for make.jl. MkDocs built a page that the navigation does not list, and kept it out of the sidebar. */
export function sidebar(config: MkdocsConfig, pages: readonly MarkdownPage[], diagnostics: Diagnostic[]): NavItem[] {
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const unlisted = new Map(pages.map((page) => [page.file, page]));
  const titles = new Map(pages.map(({ file, tree }) => [file, firstTitle(tree)]));
  const named = (item: NavItem): NavItem | NavItem[] => {
    if ("children" in item) return sidebarGroup(item.title, item.children.flatMap(named), (file) => titles.get(file));
    const page = unlisted.get(item.file);
    unlisted.delete(item.file);
    return page ? { ...entry(page), ...item } : item;
  };
  const given = mkdocsNavigation(config, (name) => byPath.get(join(config.docsDir, name))?.file, diagnostics);
  const listed = (given?.length ? given : byFolder(pages, "")).flatMap(named);
  const hasHome = pages.some(({ file }) => file === "index.md") && !unlisted.delete("index.md");
  return [
    ...(hasHome ? [] : [HOME]),
    ...listed,
    ...[...unlisted.values()].map((page) => ({ ...entry(page), isHidden: true })),
  ];
}

function firstTitle({ children }: Root): PhrasingContent[] | undefined {
  return children.filter((node) => node.type === "heading").find(({ depth }) => depth === 1)?.children;
}

/** `user_guide` as "User guide". */
function titleFrom(name: string): string {
  const words = name.replace(/[-_]/g, " ");
  return words === words.toLowerCase() ? defaultTitle(words) : words;
}

/** Documenter finds a page's first title itself. */
function entry({ file, title, tree }: MarkdownPage): NavItem & { file: string } {
  if (title) return { title: [text(title)], file };
  if (firstTitle(tree)) return { file };
  const stem = withoutExtension(basename(file));
  return {
    title: [text(file === "index.md" ? "Home" : titleFrom(stem === "index" ? basename(dirname(file)) : stem))],
    file,
  };
}

/** Without `nav`: a folder's index, its other pages, and then a section for each folder in it. */
function byFolder(pages: readonly MarkdownPage[], prefix: string): NavItem[] {
  const folders = groupBy(pages, ({ file }) => /^[^/]*(?=\/)/.exec(file.slice(prefix.length))?.[0] ?? "");
  const isIndex = ({ file }: MarkdownPage) => Number(file === `${prefix}index.md`);
  const own = (folders.get("") ?? []).toSorted((a, b) => isIndex(b) - isIndex(a)).map(({ file }) => ({ file }));
  folders.delete("");
  return [
    ...own,
    ...[...folders].map(([name, below]) => ({
      title: [text(titleFrom(name))],
      children: byFolder(below, `${prefix}${name}/`),
    })),
  ];
}
