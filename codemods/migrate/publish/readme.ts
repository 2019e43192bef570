import { applyLfEdits, insert, toLf } from "../../../src/core/edits.js";
import { dirname } from "../../../src/core/paths.js";
import { amend } from "../changes.js";
import { textOrNothing } from "../search.js";
import type { Migration } from "../source.js";

export const DOCS_BADGE = "https://img.shields.io/badge/docs-dev-blue.svg";

/** The package's README, in each of its formats and languages. One that cannot be read must not stop the run. */
export function readmes({ layout: { root }, files }: Migration): string[] {
  const isReadme = (path: string) => dirname(path) === root && /\/readme[\w.-]*$/i.test(path) && TEXT.test(path);
  return files.list(root).filter((path) => isReadme(path) && textOrNothing(path, files) !== "");
}

const TEXT = /\/readme$|\.(?:md|markdown|re?st|txt)$/i;
/** `shields.io/badge/docs-dev-blue` or `readthedocs.org/projects/kelp/badge`. */
const HAS_DOCS_BADGE = /shields\.io\/badge\/doc|readthedocs\.org\/projects\/[\w-]+\/badge/i;
/** `# Title`, or a line with `===` below it, at the start of the text. */
const TITLE = /^\s*(?:# .*|.+\n=+[ \t]*)(?=\n|$)/;

/** Gives a README that has no link to the site a badge: before its other badges, or else below its title. */
export function addBadge(readme: string, site: string, migration: Migration): void {
  if (!/\/readme\.(?:md|markdown)$/i.test(readme)) return;
  amend(readme, migration, (original) => {
    const text = toLf(original);
    const isLinked = text.toLowerCase().includes(site.toLowerCase().slice("https://".length, -1));
    if (isLinked || HAS_DOCS_BADGE.test(text) || text.startsWith("---\n")) return original;
    const badge = `[![Documentation](${DOCS_BADGE})](${site}dev/)`;
    const afterTitle = TITLE.exec(text)?.[0].length ?? 0;
    const rest = text.slice(afterTitle);
    // A row of a table can start with a badge too.
    const gap = /^\s*\n(?=\[!\[[^|\n]*(?:\n|$))/.exec(rest)?.[0] ?? (/^\[!\[[^|\n]*\n/.test(rest) ? "" : undefined);
    if (gap !== undefined) return applyLfEdits(original, [insert(afterTitle + gap.length, `${badge}\n`)]);
    const line = afterTitle > 0 ? `\n\n${badge}${/^\n./.test(rest) ? "\n" : ""}` : `${badge}\n\n`;
    return applyLfEdits(original, [insert(afterTitle, line)]);
  });
}
