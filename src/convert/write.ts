import type { AlignedBlock } from "../core/change.js";
import { type Diagnostic, reporter } from "../core/diagnostic.js";
import { startOf } from "../core/location.js";
import { writePage } from "../markdown/write/page.js";
import type { Page } from "../sphinx/project.js";
import type { ConvertOptions } from "./context.js";
import { splitLargeBlocks } from "./large-blocks.js";
import { convertPage, type PageTree } from "./page.js";
import { convertRules } from "./rules.js";
import type { Site } from "./site/site.js";

export interface ConvertedPage extends Pick<PageTree, "assets" | "embedded"> {
  text: string;
  alignment: AlignedBlock[];
  /** From parsing, converting and checking, in the order of the source. */
  diagnostics: Diagnostic[];
  /** Whether Julia reads the text as it was meant. */
  isVerified: boolean;
}

/** A page that is converted, and not yet written. */
export interface UnwrittenPage extends PageTree {
  page: Page;
  diagnostics: Diagnostic[];
}

/** Converts a page, writes it, and reads it back as Julia would. */
export function pageToMarkdown(page: Page, site: Site, options: ConvertOptions): ConvertedPage {
  return writeDraft(draftPage(page, site, options));
}

export function draftPage(page: Page, site: Site, options: ConvertOptions): UnwrittenPage {
  const diagnostics = [...page.diagnostics];
  return { page, diagnostics, ...convertPage(page, site, options, diagnostics) };
}

export function writeDraft({ page, tree, assets, embedded, diagnostics }: UnwrittenPage): ConvertedPage {
  const report = reporter(convertRules, diagnostics);
  splitLargeBlocks(tree, startOf(page.path), report);
  const { text, losses, mismatches, alignment } = writePage(tree);
  for (const { source, message } of losses) report("nearest-form", source ?? startOf(page.path), message);
  for (const { source, message } of mismatches) report("self-check", source ?? startOf(page.path), message);
  return {
    text,
    assets,
    embedded,
    alignment: alignment
      .filter(({ source }) => source.file === page.path)
      .map(({ source, line }) => ({ sourceLine: source.line, outputLine: line })),
    diagnostics: diagnostics.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line),
    isVerified: mismatches.length === 0,
  };
}
