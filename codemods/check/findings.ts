import { type Diagnostic, reporter } from "../../src/core/diagnostic.js";
import { type Location, locator } from "../../src/core/location.js";
import { basename, dirname, join } from "../../src/core/paths.js";
import { suppressions } from "../../src/core/suppression.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import { checkBlocks } from "./blocks.js";
import { detachment } from "./detached-docstrings.js";
import { checkDoctests } from "./doctests.js";
import { type Document, type Flag, readDocstring, readPage } from "./document.js";
import { checkFootnotes } from "./footnotes.js";
import { checkLeftoverRst } from "./leftover-rst.js";
import { checkLinks } from "./links.js";
import { checkIds, checkReferences } from "./references.js";
import { checkRules } from "./rules.js";
import type { Site } from "./site.js";
import type { Sites } from "./sites.js";
import { checkVersionDependentText } from "./version-dependent-text.js";

/** The checks that need nothing but the text. */
const TEXT_CHECKS = [checkIds, checkFootnotes, checkDoctests, checkBlocks, checkLeftoverRst, checkVersionDependentText];

export function pageFindings(text: string, path: string, sites: Sites): Diagnostic[] {
  const site = sites.at(sites.finder.ofPage(path));
  const page = site?.pages.get(path) ?? readPage(text, path);
  const shownOn = site?.pages.has(path) ? path : undefined;
  return documentFindings(page, locator(path, page.text), site, shownOn);
}

/** `text` has LF line ends, and `docstrings` are all of its own. */
export function sourceFindings(
  text: string,
  docstrings: readonly Docstring[],
  path: string,
  sites: Sites,
): Diagnostic[] {
  const locate = locator(path, text);
  const isSuppressed = suppressions(text);
  const site = sites.at(sites.finder.ofSource(path));
  const diagnostics = basename(path) === "make.jl" ? unknownPages(path, sites) : [];
  const inDocstrings = docstrings.flatMap((docstring) => {
    const { value, detached, start } = docstring;
    const fault = detachment(docstring, text);
    if (fault) reporter(checkRules, diagnostics)("detached-docstring", locate(start), fault);
    if (!value || detached) return [];
    const document = readDocstring(value, path);
    const hasLinks = document.nodes.some(({ type }) => type === "link" || type === "image");
    const shownOn = hasLinks ? site?.docstrings.pageOf(docstring, path, site.code) : undefined;
    const found = documentFindings(document, (at) => locate(value.offsets[at] ?? start), site, shownOn);
    // No comment can stand inside a docstring, so one that covers its first line covers it all.
    return found.filter(({ rule }) => !isSuppressed(rule, locate(start).line));
  });
  return [...diagnostics, ...inDocstrings];
}

/** Links are judged only where a page is sure to show the document. */
function documentFindings(
  document: Document,
  locate: (offset: number) => Location,
  site: Site | undefined,
  shownOn: string | undefined,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report = reporter(checkRules, diagnostics);
  const flag: Flag = (rule, offset, message) => report(rule, locate(offset), message);
  for (const check of TEXT_CHECKS) check(document, flag);
  if (site && shownOn !== undefined) {
    checkReferences(document, flag, site);
    checkLinks(document, flag, site, shownOn);
  }
  return diagnostics;
}

function unknownPages(scriptPath: string, sites: Sites): Diagnostic[] {
  const site = sites.at(sites.finder.builtIn(dirname(scriptPath)));
  const diagnostics: Diagnostic[] = [];
  for (const { path, at } of site?.script?.pages ?? []) {
    const page = join(site?.folder ?? "", path);
    if (site?.files.kind(page) !== "missing" || site.generated.mayWrite(page)) continue;
    reporter(checkRules, diagnostics)("unknown-page", at, `${path} does not exist`);
  }
  return diagnostics;
}
