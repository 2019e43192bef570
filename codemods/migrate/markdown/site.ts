import { markdownRules } from "../../../src/commonmark/rules.js";
import { replaceNodes } from "../../../src/commonmark/tree.js";
import { withBlocksOutside } from "../../../src/convert/footnote-blocks.js";
import { splitLargeBlocks } from "../../../src/convert/large-blocks.js";
import { fence } from "../../../src/convert/mdast.js";
import { contextRules } from "../../../src/convert/rules.js";
import type { Change } from "../../../src/core/change.js";
import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import { attempt } from "../../../src/core/errors.js";
import { startOf } from "../../../src/core/location.js";
import { afterWrites } from "../../../src/core/overlay.js";
import { isInside, join, relative } from "../../../src/core/paths.js";
import { siteAnchors } from "../../../src/documenter/anchors.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import { SiteKatex } from "../maths.js";
import type { Migration } from "../source.js";
import { writeSitePage } from "../write-page.js";
import { SiteAddresses } from "./addresses.js";
import { SiteFragments } from "./anchors.js";
import { withHtmlJoined } from "./block-html.js";
import { convertLinks } from "./links.js";
import type { MarkdownPage, MarkdownSite, PageReport } from "./page.js";

export interface ConvertedSite {
  changes: Change[];
  /** For each page, the HTML id that each old `#fragment` has there. */
  anchors: Map<string, Map<string, string>>;
  macros: ReadonlyMap<string, string>;
}

export function pageReporter(diagnostics: Diagnostic[]): PageReport {
  return reporter({ ...contextRules, ...markdownRules }, diagnostics);
}

/** Links the prepared pages to each other and writes them. `others` are files that come along though no page names them. */
export function convertMarkdownSite(
  site: MarkdownSite,
  migration: Migration,
  others: readonly string[] = [],
): ConvertedSite {
  const { layout, outcome } = migration;
  const report = pageReporter(outcome.diagnostics);
  const fragments = new SiteFragments(site.pages, slugsOfOtherPages(site, migration));
  const addresses = new SiteAddresses(site, fragments, migration, report);
  for (const path of others) addresses.copy(path, site.placeOf(path, true) ?? relative(layout.root, path));
  for (const page of site.pages)
    attempt(outcome.diagnostics, () => convertLinks(page, site, addresses, report), page.path);
  const katex = new SiteKatex();
  const { changes, anchors }: Omit<ConvertedSite, "macros"> = { changes: [], anchors: new Map() };
  for (const page of site.pages) {
    const write = () => {
      anchors.set(page.file, fragments.finish(page));
      changes.push(writeOne(page, katex, migration, report));
    };
    attempt(outcome.diagnostics, write, page.path);
    outcome.files.push(page.path);
  }
  for (const [from, file] of addresses.copies) {
    const path = join(layout.siteRoot, file);
    if (path !== from) changes.push({ kind: "copy", path, from });
  }
  for (const [file, text] of addresses.embedded)
    changes.push({ kind: "create", path: join(layout.siteRoot, file), text, encoding: "base64" });
  return { changes, anchors, macros: katex.macros };
}

function writeOne(page: MarkdownPage, katex: SiteKatex, { layout, outcome }: Migration, report: PageReport): Change {
  const { tree } = page;
  for (const node of nodesIn(tree)) {
    const fault =
      (node.type === "math" || node.type === "inlineMath") && katex.faultOf(node.value, node.type === "math", page);
    if (fault)
      report(
        "unsupported-math",
        node.data?.source ?? startOf(page.path),
        `KaTeX cannot typeset this formula: ${fault}`,
      );
  }
  tree.children = withHtmlJoined(tree.children);
  replaceNodes(tree, (node) => {
    if (node.type === "html") return { ...fence("@raw html", node.value.replace(/^\n+|\s+$/g, "")), data: node.data };
    return node.type === "footnoteDefinition" ? withBlocksOutside(node, report) : undefined;
  });
  splitLargeBlocks(tree, startOf(page.path), report);
  const path = join(layout.siteRoot, page.file);
  const written = writeSitePage({ path, from: page.path, tree }, outcome.diagnostics);
  return path === page.path ? { kind: "edit", path, text: written.text } : written;
}

/** An `@ref` must not be ambiguous with a heading of a page that docs/src had before, or gets from another source. */
function slugsOfOtherPages({ pages }: MarkdownSite, { layout, files, outcome }: Migration): Iterable<string> {
  const own = new Set(pages.map(({ path }) => path));
  const present = layout.site === "ours" ? [] : files.list(layout.siteRoot).filter((path) => !own.has(path));
  const written = outcome.changes.filter(({ kind, path }) => kind === "create" && isInside(layout.siteRoot, path));
  const after = afterWrites(files, written);
  const others = [...present, ...written.map(({ path }) => path)].filter((path) => path.endsWith(".md"));
  const read = (path: string) => attempt([], () => ({ path, tree: fromJuliaMarkdown(after.read(path)) })) ?? [];
  return siteAnchors(others.flatMap(read)).keys();
}
