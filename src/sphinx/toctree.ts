import type { Report } from "../core/diagnostic.js";
import { dirname, join, relative, withoutExtension } from "../core/paths.js";
import { GENERATED_PAGES } from "./generated-pages.js";
import type { Toctree } from "./nodes.js";
import { sphinxGlob } from "./patterns.js";
import type { Project } from "./project.js";
import type { SphinxRule } from "./rules.js";

/** A line of a table of contents: a page by its name, or an address. */
export type TocItem = { title?: string } & ({ page: string } | { url: string });

/** The names of all pages, those in Markdown too. */
export function allPageNames(project: Project): Set<string> {
  return new Set([
    ...project.pages.keys(),
    ...project.markdown.map((path) => relative(project.root, path).slice(0, -3)),
  ]);
}

/** The pages that nbsphinx or MyST-NB made from notebooks, by name. */
export function notebookNames({ files, root }: Project): Set<string> {
  const paths = files.kind(root) === "folder" ? files.list(root) : [];
  const notebooks = paths.filter(
    (path) => /\.(?:ipynb|nblink)$/.test(path) && !/\/(?:_build|\.ipynb_checkpoints)\//.test(path),
  );
  return new Set(notebooks.map((path) => withoutExtension(relative(root, path))));
}

/** The page that `target` means on the page `from`, with or without its suffix. */
export function findPage(target: string, from: string, names: ReadonlySet<string>): string | undefined {
  const name = absoluteName(target, from);
  return [name, name.replace(/\.\w+$/, "")].find((candidate) => names.has(candidate));
}

function absoluteName(target: string, from: string): string {
  return join(target.startsWith("/") ? "." : dirname(from), target);
}

export function tocItems(
  toctree: Toctree,
  from: string,
  names: ReadonlySet<string>,
  notebooks: () => ReadonlySet<string>,
  report: Report<SphinxRule>,
): TocItem[] {
  const items: TocItem[] = [];
  const listed = new Set([from]);
  for (const { target, title, at } of toctree.entries) {
    if (/^\w+:\/\//.test(target)) {
      items.push({ url: target, title });
      continue;
    }
    const isGlob = toctree.glob && !title && /[*?[]/.test(target);
    const pattern = isGlob ? sphinxGlob(absoluteName(target, from)) : undefined;
    const pages = pattern
      ? [...names].filter((name) => pattern.test(name) && !listed.has(name)).sort()
      : [target === "self" ? from : findPage(target, from, names)].filter((name) => name !== undefined);
    const named = pages.length > 0 ? [] : [findPage(target, from, notebooks())].filter((name) => name !== undefined);
    const asNotebooks = pattern ? [...notebooks()].filter((name) => pattern.test(name)) : named;
    for (const name of asNotebooks) report("notebook-page", at, `"${name}" is a notebook, and is left out of the site`);
    if (pages.length + asNotebooks.length === 0 && !GENERATED_PAGES.has(target)) {
      report(
        "missing-page",
        at,
        `the toctree names "${target}"${title ? ` as "${title}"` : ""}, but there is no such page`,
      );
    }
    for (const page of pages) {
      listed.add(page);
      items.push({ page, title });
    }
  }
  return toctree.reversed ? items.reverse() : items;
}
