import { unicodePattern } from "../core/unicode-pattern.js";
import type { Inventory, Located, Use } from "./inventory.js";
import { findPage } from "./toctree.js";

// Authors also link to the HTML that Sphinx builds, with the anchors that Sphinx makes.

export interface LocalAddress {
  path: string;
  fragment?: string;
  /** The page that `path` means, if it means one. */
  page?: string;
}

export function parseAddress(url: string, from: string, pageNames: ReadonlySet<string>): LocalAddress {
  const [, path = "", fragment] = /^([^#]*)(?:#(.+)?)?$/s.exec(url) ?? [];
  if (path === "") return { path, fragment, page: from };
  const name = path.replace(/\/$/, "");
  const mayBePage = !/\.\w+$/.test(path) || /\.(?:html?|rst|md)$/i.test(path);
  return {
    path,
    fragment,
    page: mayBePage ? (findPage(name, from, pageNames) ?? findPage(`${name}/index`, from, pageNames)) : undefined,
  };
}

/** Sphinx keeps only the letters and digits of a name, and authors guess at the rest. */
const looseId = (name: string) => name.toLowerCase().replace(ignoredPattern(name), "");
const ignoredPattern = unicodePattern(String.raw`%20|[^\p{L}\p{N}]`, "g");

/** The labels and titles of a project, by the anchors that Sphinx gave them. */
export class SphinxAnchors {
  private readonly byPageAndId = new Map<string, Located>();

  constructor(private readonly inventory: Inventory) {
    // In Markdown the second "Usage" of a page is `#usage-1`.
    for (const [name, targets] of inventory.titles) {
      const earlier = new Map<string, number>();
      for (const target of targets) {
        const count = earlier.get(target.page.name) ?? 0;
        if (count > 0) this.byPageAndId.set(`${target.page.name}#${looseId(name)}${count}`, target);
        earlier.set(target.page.name, count + 1);
      }
    }
    for (const [name, targets] of [...inventory.titles, ...inventory.labels]) {
      for (const target of targets.toReversed()) this.byPageAndId.set(`${target.page.name}#${looseId(name)}`, target);
    }
  }

  find({ page, path, fragment }: LocalAddress, from: Use): Located | undefined {
    const { objects, labels } = this.inventory;
    // MyST links to a label or an API entry as to a file: `[text](label)`.
    if (page === undefined && fragment === undefined) {
      const mayBeEntry = from.page.path.endsWith(".md") && !/[/:]/.test(path);
      const entry = () => (mayBeEntry ? objects.find(path, undefined, from.scope, from.page.name) : undefined);
      return labels.get(path.toLowerCase())?.[0] ?? entry();
    }
    if (page === undefined || fragment === undefined) return undefined;
    const named = looseId(fragment) ? this.byPageAndId.get(`${page}#${looseId(fragment)}`) : undefined;
    const exact = labels.get(fragment.toLowerCase())?.find((label) => label.page.name === page);
    const target = exact ?? named ?? objects.find(fragment, undefined, [], page);
    if (target?.page.name === page) return target;
    // A bare `#label` dates from when the manual was one page.
    return path === "" ? labels.get(fragment.toLowerCase())?.[0] : undefined;
  }
}
