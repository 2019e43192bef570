import type { Root } from "mdast";
import { convertRules } from "../../src/convert/rules.js";
import type { Create } from "../../src/core/change.js";
import { type Diagnostic, reporter } from "../../src/core/diagnostic.js";
import { startOf } from "../../src/core/location.js";
import { writePage } from "../../src/markdown/write/page.js";

interface SitePage {
  path: string;
  /** The page that it is made from. */
  from?: string;
  /** A block's `data.source` says where it came from, for reports and the review page. */
  tree: Root;
}

/** Writes a page as Julia Markdown, and reports what Julia cannot say or would not read as it was meant. */
export function writeSitePage({ path, from, tree }: SitePage, diagnostics: Diagnostic[]): Create {
  const report = reporter(convertRules, diagnostics);
  const { text, losses, mismatches, alignment } = writePage(tree);
  for (const { source, message } of losses) report("nearest-form", source ?? startOf(from ?? path), message);
  for (const { source, message } of mismatches) report("self-check", source ?? startOf(from ?? path), message);
  const blocks = alignment.filter(({ source }) => source.file === from);
  return {
    kind: "create",
    path,
    text,
    from,
    alignment: blocks.map(({ source, line }) => ({ sourceLine: source.line, outputLine: line })),
  };
}
