import type { Diagnostic, RuleTable } from "../../core/diagnostic.js";
import { groupBy } from "../../core/groups.js";
import { countBySeverity } from "../run-report.js";
import { plural } from "../summary.js";
import { whatHappened } from "./file-section.js";
import { badges, SEVERITIES } from "./findings.js";
import { html, type Markup } from "./markup.js";
import type { ReviewedFile } from "./reviewed-file.js";

const KEYS = [
  [["j", "k"], "Next and previous file"],
  [["n", "p"], "Next and previous finding, across files"],
  [["/"], "Filter the files by path or rule"],
  [["m"], "Rendered result or its Markdown"],
  [["i"], "Show or hide notes"],
  [["t"], "Light or dark"],
] as const;

/** The first screen: what the run did, and which rules it met. */
export function overview(files: readonly ReviewedFile[], rules: RuleTable): Markup {
  const diagnostics = files.flatMap((file) => file.diagnostics);
  const tiles = [...groupBy(files, whatHappened)].map(([verb, group]) => html`<li><b>${group.length}</b> ${verb}</li>`);
  const keys = KEYS.map(([keys, use]) => html`<dt>${keys.map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${use}</dd>`);
  return html`<section id="overview"><header><h2 tabindex="-1">Overview</h2><p>${plural(files.length, "file")}</p>
${badges(diagnostics, "words")}</header><div class="summary"><ul class="tiles">${tiles}</ul>
<h3>Findings</h3>${diagnostics.length > 0 ? ruleTable(diagnostics, rules) : html`<p>Nothing needs your attention.</p>`}
<h3>Keys</h3><dl>${keys}</dl></div></section>`;
}

function ruleTable(diagnostics: readonly Diagnostic[], rules: RuleTable): Markup {
  const gravity = (group: Diagnostic[]) => SEVERITIES.findIndex((name) => countBySeverity(group)[name] > 0);
  // A note tells of what has been done, so it needs no remedy.
  const remedy = (rule: string, group: Diagnostic[]) =>
    countBySeverity(group).note < group.length && html`<p class="remedy">${rules[rule]?.remedy}</p>`;
  const rows = [...groupBy(diagnostics, ({ rule }) => rule)]
    .toSorted(([, a], [, b]) => gravity(a) - gravity(b) || b.length - a.length)
    .map(
      ([rule, group]) => html`<tr><td><button data-filter="${rule}">${rule}</button></td>
<td>${badges(group, "words")}</td><td>${rules[rule]?.summary}${remedy(rule, group)}</td></tr>`,
    );
  return html`<table><tr><th>Rule</th><th>Found</th><th>Meaning and remedy</th></tr>${rows}</table>`;
}
