import { type Diagnostic, type Report, reporter } from "../../src/core/diagnostic.js";
import { type Location, locator } from "../../src/core/location.js";
import { ancestors, dirname } from "../../src/core/paths.js";
import { suppressions } from "../../src/core/suppression.js";
import type { SiteRoot } from "../../src/documenter/site-root.js";
import { type Docstring, findDocstrings } from "../../src/julia/docstrings.js";
import type { JuliaSource } from "../../src/julia/tree.js";
import { checkBlockCode } from "./block-code.js";
import { checkBlocks } from "./blocks.js";
import { detachment } from "./detached-docstrings.js";
import { checkDocsBlocks } from "./docs-blocks.js";
import { checkDoctestEscapes } from "./doctest-escapes.js";
import { checkDoctests } from "./doctests.js";
import { type CheckedText, type Flag, readDocstring, readPage } from "./document.js";
import { checkFootnotes } from "./footnotes.js";
import { checkFormulas } from "./formulas.js";
import { checkLeftoverRst } from "./leftover-rst.js";
import { checkLinks } from "./links.js";
import { checkInterpolations, checkPlacement } from "./loading.js";
import { checkPageFilters } from "./page-filters.js";
import { checkPageSize } from "./page-size.js";
import { checkRawHtml } from "./raw-html.js";
import { checkIds, checkReferences } from "./references.js";
import { type CheckRule, checkRules } from "./rules.js";
import { checkScript } from "./script-findings.js";
import type { CheckedSite } from "./site.js";
import type { ShownAt } from "./site-docs.js";
import type { Sites } from "./sites.js";
import { checkVersionDependentText } from "./version-dependent-text.js";

/** The checks of any page or docstring. Some say more if they are given its site. */
const TEXT_CHECKS: readonly ((document: CheckedText, flag: Flag, site: CheckedSite | undefined) => void)[] = [
  checkIds,
  checkFootnotes,
  checkDoctests,
  checkBlocks,
  checkBlockCode,
  checkLeftoverRst,
  checkVersionDependentText,
  checkFormulas,
];

/** The checks of a page that a site builds. */
const PAGE_CHECKS = [checkDocsBlocks, checkPageFilters, checkRawHtml, checkPageSize];

export function pageFindings(text: string, path: string, sites: Sites): Diagnostic[] {
  const site = sites.at(sites.finder.ofPage(path));
  const built = site?.pages.get(path);
  const page = built ?? readPage(text, path);
  const diagnostics: Diagnostic[] = [];
  const flag = flagger(reporter(checkRules, diagnostics), locator(path, page.text));
  checkDocument(page, flag, site, built && site?.docs.placementOfPage(built));
  if (site && built) for (const check of PAGE_CHECKS) check(page, flag, site);
  return diagnostics;
}

export function sourceFindings(source: JuliaSource, sites: Sites): Diagnostic[] {
  const { file, text } = source;
  const diagnostics: Diagnostic[] = [];
  const report = reporter(checkRules, diagnostics);
  const locate = locator(file, text);
  const isSuppressed = suppressions(text);
  const root = sites.finder.ofSource(file);
  const docstrings = findDocstrings(source);
  for (const docstring of docstrings) {
    const fault = detachment(docstring, text);
    if (fault) report("detached-docstring", locate(docstring.start), fault);
    // No comment can stand inside a docstring, so one that covers its first line covers it all.
    const inDocstring: Report<CheckRule> = (rule, at, message) => {
      if (!isSuppressed(rule, locate(docstring.start).line)) report(rule, at, message);
    };
    checkDocstring(docstring, source, inDocstring, locate, sites.at(root));
  }
  const model = sites.modelAround(file, root);
  // A file outside any package is read by itself. Other files may define its globals.
  checkPlacement(
    source,
    docstrings,
    model ?? sites.packages.model({ root: file, name: "Script", mainFile: file }),
    report,
    locate,
  );
  if (model) checkInterpolations(source, docstrings, model, report, locate);
  const built = sites.at(siteScriptedBy(file, sites));
  if (built) checkScript(file, built, report);
  return diagnostics;
}

/** The site whose make.jl is the file at `path`, or includes it. */
export function siteScriptedBy(path: string, { finder }: Sites): SiteRoot | undefined {
  const roots = ancestors(dirname(path)).map((folder) => finder.builtIn(folder));
  return roots.find((root) => root?.script?.code.sources.some(({ file }) => file === path));
}

function checkDocstring(
  docstring: Docstring,
  source: JuliaSource,
  report: Report<CheckRule>,
  locate: (offset: number) => Location,
  site: CheckedSite | undefined,
): void {
  const document = docstring.detached ? undefined : readDocstring(docstring, source.file);
  const { value, start } = docstring;
  if (!document || !value) return;
  const flag = flagger(report, (at) => locate(value.offsets[at] ?? start));
  const hasLinks = document.nodes.some(({ type }) => type === "link" || type === "image");
  checkDocument(document, flag, site, hasLinks ? site?.docs.placementOf(docstring) : undefined);
  if (!source.text.slice(start, docstring.end).includes("\\n")) return;
  checkDoctestEscapes(document, flag, (at) => source.text.startsWith("\\n", value.offsets[at]));
}

/** Links are judged only where a page is sure to show the document. */
function checkDocument(document: CheckedText, flag: Flag, site?: CheckedSite, placement?: ShownAt): void {
  for (const check of TEXT_CHECKS) check(document, flag, site);
  if (!site || !placement) return;
  checkReferences(document, flag, site, placement);
  checkLinks(document, flag, site, placement.page);
}

function flagger(report: Report<CheckRule>, locate: (offset: number) => Location): Flag {
  return (rule, offset, message) => report(rule, locate(offset), message);
}
