import type { AlignedBlock, Change } from "../../core/change.js";
import type { Diagnostic } from "../../core/diagnostic.js";

/** One file on the review page. Paths are as they are to be shown; a binary file has no texts. */
export interface ReviewedFile {
  path: string;
  kind: Change["kind"] | "unchanged";
  from?: string;
  /** For a converted page, its source. */
  before?: string;
  after?: string;
  alignment?: AlignedBlock[];
  /** Their lines are lines of `before`, or of `after` where that is the only text. */
  diagnostics: Diagnostic[];
}

export function isConverted({ path, from, alignment }: ReviewedFile): boolean {
  return from !== undefined && path.endsWith(".md") && (!from.endsWith(".md") || Boolean(alignment?.length));
}
