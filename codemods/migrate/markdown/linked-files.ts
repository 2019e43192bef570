import { readGithubMarkdown } from "../../../src/commonmark/github.js";
import type { Change } from "../../../src/core/change.js";
import { attempt } from "../../../src/core/errors.js";
import { dirname, isInside, join, relative } from "../../../src/core/paths.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import type { Migration } from "../source.js";
import type { MarkdownPage, MarkdownSite } from "./page.js";
import { preparePage } from "./prepare.js";
import { convertMarkdownSite, pageReporter } from "./site.js";

/**
 * Documenter takes every .md in its folder for a page. So each one that `outcome` copies there, because the manual in
 * `root` links to it, is converted as GitHub showed it, with the files that it uses in turn.
 */
export function convertLinkedMarkdown(root: string, migration: Migration): void {
  const { layout, files, outcome, repository } = migration;
  const report = pageReporter(outcome.diagnostics);
  const isLinked = ({ kind, path }: Change) => kind === "copy" && path.endsWith(".md");
  const placed = new Map<string, string>();
  const waiting = new Map<string, string>();
  for (const change of outcome.changes) {
    const from = "from" in change ? change.from : undefined;
    if (from) (isLinked(change) ? waiting : placed).set(from, relative(layout.siteRoot, change.path));
  }
  if (waiting.size === 0) return;
  const pages: MarkdownPage[] = [];
  const read = (path: string, file: string) => {
    const page = { ...readGithubMarkdown(path, files.read(path), report), file };
    preparePage(page, migration, report);
    pages.push(page);
    for (const node of nodesIn(page.tree)) {
      const next = node.type === "link" ? join(dirname(path), node.url.replace(/#.*/, "")) : "";
      const isNew = next.endsWith(".md") && isInside(root, next) && !placed.has(next) && !waiting.has(next);
      if (isNew && files.kind(next) === "file") waiting.set(next, relative(root, next));
    }
  };
  // A Map's iterator also visits what is added on the way.
  for (const [path, file] of waiting) attempt(outcome.diagnostics, () => read(path, file), path);
  const site: MarkdownSite = {
    pages,
    placed,
    repository,
    isOnGitHub: true,
    candidates: (address, page) => [join(address.startsWith("/") ? layout.root : dirname(page.path), address)],
    placeOf(path, isEmbedded) {
      if (path.endsWith(".md")) return undefined;
      if (isInside(root, path)) return relative(root, path);
      return isEmbedded ? join("assets", relative(root, path).replace(/^(?:\.\.\/)+/, "")) : undefined;
    },
  };
  const { changes } = convertMarkdownSite(site, migration);
  // A file outside the manual is there for more than its sake, so it must not count as a page that `--replace` removes.
  const isBorrowed = (change: Change) => change.kind === "create" && change.from && !isInside(root, change.from);
  outcome.changes = [
    ...outcome.changes.filter((change) => !isLinked(change)),
    ...changes.map((change) =>
      isBorrowed(change) && change.kind === "create" ? { ...change, from: undefined } : change,
    ),
  ];
}
