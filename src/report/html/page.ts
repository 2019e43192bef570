import { createHash } from "node:crypto";
import type { RuleTable } from "../../core/diagnostic.js";
import { countBySeverity } from "../run-report.js";
import { fileSection, markOf, whatHappened } from "./file-section.js";
import { badges } from "./findings.js";
import { html, Markup } from "./markup.js";
import { overview } from "./overview.js";
import type { ReviewedFile } from "./reviewed-file.js";
import { EARLY_SCRIPT, SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

export type { ReviewedFile };

const GROUPS = ["Needs attention", "Changed", "Unchanged"] as const;

interface Entry {
  file: ReviewedFile;
  id: string;
  group: (typeof GROUPS)[number];
}

/** The review page: one document that loads nothing else. */
export function htmlReport(input: { title: string; files: ReviewedFile[]; rules: RuleTable }): string {
  const { title, files, rules } = input;
  const entries = inReviewOrder(files);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${new Markup(STYLE)}</style><script>${new Markup(EARLY_SCRIPT)}</script></head>
<body>${sidebar(title, entries)}
<main>${overview(files, rules)}${entries.map(({ file, id }) => fileSection(file, id, rules))}</main>
<script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}

/** A second guard behind the escaping: the browser runs only our scripts, and fetches nothing. */
function securityPolicy(): string {
  const hashes = [EARLY_SCRIPT, SCRIPT].map(
    (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return `default-src 'none'; style-src 'unsafe-inline'; script-src ${hashes.join(" ")}`;
}

function inReviewOrder(files: readonly ReviewedFile[]): Entry[] {
  return files
    .map((file) => {
      const { error: errors, warning: warnings } = countBySeverity(file.diagnostics);
      const rank = errors + warnings > 0 ? 0 : file.kind === "unchanged" ? 2 : 1;
      return { file, errors, warnings, rank } as const;
    })
    .sort(
      (a, b) =>
        a.rank - b.rank || b.errors - a.errors || b.warnings - a.warnings || (a.file.path < b.file.path ? -1 : 1),
    )
    .map(({ file, rank }, index) => ({ file, id: `file-${index + 1}`, group: GROUPS[rank] }));
}

function sidebar(title: string, entries: readonly Entry[]): Markup {
  const groups = GROUPS.map((name) => {
    const links = entries.filter(({ group }) => group === name).map(fileLink);
    return links.length > 0 && html`<div role="group" aria-label="${name}"><h2>${name}</h2>${links}</div>`;
  });
  return html`<nav aria-label="Files"><h1>${title}</h1>
<div class="controls"><input type="search" placeholder="Filter by path or rule" aria-label="Filter by path or rule">
<button data-toggle="markdown" aria-pressed="false" title="Show the result as Markdown (m)">Markdown</button>
<button data-toggle="notes" aria-pressed="true" title="Show notes (i)">Notes</button>
<button data-toggle="dark" aria-pressed="false" title="Dark colours (t)">Dark</button></div>
<div class="files"><a href="#overview"><span>Overview</span></a>${groups}</div></nav>`;
}

function fileLink({ file, id }: Entry): Markup {
  const nameStart = file.path.lastIndexOf("/") + 1;
  const rules = [...new Set(file.diagnostics.map(({ rule }) => rule))].join(" ");
  return html`<a href="#${id}" data-path="${file.path}" data-rules="${rules}" title="${whatHappened(file)}">
<span><small>${file.path.slice(0, nameStart)}</small><span>${file.path.slice(nameStart)}</span></span>${badges(file.diagnostics, "numbers")}${markOf(file)}</a>`;
}
