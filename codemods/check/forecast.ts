import type { Files } from "../../src/core/files.js";
import { type Location, locator } from "../../src/core/location.js";
import { dirname } from "../../src/core/paths.js";
import { describe } from "../../src/documenter/docs-line.js";
import type { ExpandedBlock } from "../../src/documenter/expanded.js";
import type { ErrorClass } from "../../src/documenter/keywords.js";
import { resolveRef } from "../../src/documenter/references.js";
import { ifSound } from "../../src/julia/errors.js";
import type { FiledDocstring } from "../../src/julia/package/facts.js";
import { judgeDocstringRef } from "./docstring-refs.js";
import { type CheckedText, offsetOf, readDocstring } from "./document.js";
import { pageBytes } from "./page-size.js";
import { unshownDocstrings } from "./script-findings.js";
import type { CheckedSite } from "./site.js";
import { placementIn, type ShownAt } from "./site-docs.js";
import { Sites } from "./sites.js";

/** What a build will meet, beyond the sure faults that `check` reports. */
export interface Forecast {
  /** The docstrings that it will miss, each with the `@docs` line that shows it on a page without `CurrentModule`. */
  unshown: { filed: FiledDocstring; line: string }[];
  /** False if it may miss others too. */
  isUnshownCertain: boolean;
  /** For each class of error, the first place that may or may not raise one. */
  doubts: Map<ErrorClass, Location>;
  /** The least size of each page's HTML, without the output of its examples. */
  pageBytes: Map<string, number>;
}

type Doubt = (errorClass: ErrorClass, at: Location) => void;

/** Nothing if the script or one of its pages cannot be read. */
export function forecast(makeFile: string, files: Files): Forecast | undefined {
  const sites = new Sites(files, new Set());
  const site = sites.at(sites.finder.builtIn(dirname(makeFile)));
  if (!site) return undefined;
  const { model } = site.docs;
  const { docstrings, isComplete } = unshownDocstrings(site);
  const doubts = new Map<ErrorClass, Location>();
  const doubt: Doubt = (errorClass, at) => doubts.set(errorClass, doubts.get(errorClass) ?? at);
  if (!isComplete) doubt("missing_docs", { file: makeFile, line: 1, column: 1 });
  const pages = [...site.pages.values()];
  for (const page of pages) findDoubts(page, site, doubt);
  return {
    unshown: model ? docstrings.map((filed) => ({ filed, line: describe(model, filed) })) : [],
    isUnshownCertain: isComplete,
    doubts,
    pageBytes: new Map(pages.map((page) => [page.path, pageBytes(page, site)])),
  };
}

function findDoubts(page: CheckedText, site: CheckedSite, doubt: Doubt): void {
  const locate = locator(page.path, page.text);
  const link = doubtfulLink(page, site.docs.placementOfPage(page), site, true);
  if (link !== undefined) doubt("cross_references", locate(link));
  for (const { node, scope } of site.docs.blocksOf(page)) {
    if (node.lang === "@meta" && scope === undefined) doubt("meta_block", locate(offsetOf(node)));
    const errorClass = /^@(docs|autodocs)/.exec(node.lang ?? "")?.[1];
    if (errorClass && !site.docs.model)
      doubt(errorClass === "docs" ? "docs_block" : "autodocs_block", locate(offsetOf(node)));
  }
  for (const block of site.docs.expandedOn(page)) {
    if (mayFail(block)) doubt(block.selection ? "autodocs_block" : "docs_block", locate(offsetOf(block.node)));
    for (const { docstrings, possible } of block.objects()) {
      for (const filed of [...docstrings, ...possible]) {
        const { docstring, source } = filed;
        const document = ifSound(() => readDocstring(docstring, source.file));
        const at = document && doubtfulLink(document, placementIn(page.path, filed), site, docstrings.includes(filed));
        if (at !== undefined) doubt("cross_references", locator(source.file, source.text)(docstring.start));
      }
    }
  }
}

function mayFail({ entries, selection, objects }: ExpandedBlock): boolean {
  return (
    entries.some(({ found }) => !found || found().answer === "unknown") ||
    (selection !== undefined && selection.modules === undefined) ||
    objects().some(({ mayRepeat, repeats }) => mayRepeat && !repeats)
  );
}

/** The offset of an `@ref` that is not sure to work, and that `check` does not report. */
function doubtfulLink(document: CheckedText, placement: ShownAt, site: CheckedSite, isShown: boolean) {
  const found = document.nodes.find((node) => {
    const resolution = node.type === "link" ? resolveRef(node, site.anchors) : undefined;
    if (node.type !== "link" || resolution?.kind !== "docstring") return false;
    const { works, fault } = judgeDocstringRef(resolution.name, node, () => placement.scopeAt(offsetOf(node)), site);
    return !works && !(fault && isShown);
  });
  return found && offsetOf(found);
}
