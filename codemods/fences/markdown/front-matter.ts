import { type MarkdownFault, warning } from "./fault.js";
import type { JuliaPage } from "./page.js";

/** YAML between two lines of `---`, whose first line has a key, or TOML between two of `+++`. */
const FRONT_MATTER =
  /^(?:---[ \t]*\n(?=(?:#.*\n)*[\w-]+:\s)[\s\S]*?\n(?:---|\.\.\.)|\+\+\+\n[\s\S]*?\n\+\+\+)[ \t]*(?:\n|$)/;

/** The offset at which the page's own text starts. */
export function frontMatterEnd(text: string): number {
  return FRONT_MATTER.exec(text)?.[0].length ?? 0;
}

/** It is not removed, since its values may be wanted elsewhere. */
export function frontMatter({ text, documents }: JuliaPage): MarkdownFault[] {
  if (documents !== undefined || frontMatterEnd(text) === 0) return [];
  return [warning("front-matter", 0, "Julia knows no front matter, and shows these lines at the top of the page")];
}
