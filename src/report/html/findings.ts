import type { Diagnostic, RuleTable, Severity } from "../../core/diagnostic.js";
import { addTo } from "../../core/groups.js";
import { byLocation } from "../../core/location.js";
import { countBySeverity } from "../run-report.js";
import { plural } from "../summary.js";
import { html, type Markup } from "./markup.js";

export const SEVERITIES: readonly Severity[] = ["error", "warning", "note"];

/** A file's diagnostics as cards, by the line below which they stand. */
export type Findings = ReadonlyMap<number, Markup[]>;

export function findingsByLine(diagnostics: readonly Diagnostic[], rules: RuleTable, lineCount: number): Findings {
  const findings = new Map<number, Markup[]>();
  for (const diagnostic of diagnostics.toSorted(byLocation)) {
    const line = Math.max(1, Math.min(diagnostic.line, lineCount));
    addTo(findings, line, card(diagnostic, rules));
  }
  return findings;
}

function card({ severity, rule, message, line, column }: Diagnostic, rules: RuleTable): Markup {
  const remedy = severity !== "note" && rules[rule]?.remedy;
  return html`<aside class="finding ${severity}" tabindex="-1" data-rule="${rule}">
<b>${severity}</b> <code>${rule}</code> <small>${line}:${column}</small>
<p>${message}</p>${remedy && html`<p class="remedy">${remedy}</p>`}</aside>`;
}

/** A count for each severity that occurs: in words, or as bare numbers where there is little room. */
export function badges(diagnostics: readonly Diagnostic[], form: "words" | "numbers"): Markup[] {
  const counts = countBySeverity(diagnostics);
  return SEVERITIES.flatMap((severity) => {
    const count = counts[severity];
    const words = plural(count, severity);
    if (count === 0) return [];
    return html`<span class="badge ${severity}" title="${words}">${form === "words" ? words : count}</span>`;
  });
}
