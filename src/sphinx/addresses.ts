import { unicodePattern } from "../core/unicode-pattern.js";
import type { Inventory, Located } from "./inventory.js";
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
    for (const [name, targets] of [...inventory.titles, ...inventory.labels]) {
      for (const target of targets.toReversed()) this.byPageAndId.set(`${target.page.name}#${looseId(name)}`, target);
    }
  }

  find({ page, path, fragment }: LocalAddress): Located | undefined {
    const { objects, labels } = this.inventory;
    // MyST links to a label as to a file: `[text](label)`.
    if (page === undefined && fragment === undefined) return labels.get(path.toLowerCase())?.[0];
    if (page === undefined || fragment === undefined) return undefined;
    const named = looseId(fragment) ? this.byPageAndId.get(`${page}#${looseId(fragment)}`) : undefined;
    const exact = labels.get(fragment.toLowerCase())?.find((label) => label.page.name === page);
    const target = exact ?? named ?? objects.find(fragment, undefined, [], page);
    if (target?.page.name === page) return target;
    // A bare `#label` dates from when the manual was one page.
    return path === "" ? labels.get(fragment.toLowerCase())?.[0] : undefined;
  }
}
