import type { Change } from "../core/change.js";
import { countBySeverity, type RunReport } from "./run-report.js";

const VERBS: Readonly<Record<Change["kind"], { done: string; planned: string }>> = {
  create: { done: "created", planned: "create" },
  edit: { done: "edited", planned: "edit" },
  rename: { done: "renamed", planned: "rename" },
  copy: { done: "copied", planned: "copy" },
  delete: { done: "deleted", planned: "delete" },
};

/** Warnings which mean that there is something to do, although nothing was changed. */
const LEAVES_WORK = ["uncertain-edit", "merge-conflict", "interrupted-run"];

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "edited" or "would edit". */
export function verbFor(kind: Change["kind"], { mode }: RunReport): string {
  return mode === "preview" ? `would ${VERBS[kind].planned}` : VERBS[kind].done;
}

/** Such as "rst2md: 87 files examined; created 87, copied 2; 3 warnings". */
export function summaryLine(report: RunReport): string {
  const counts = Object.entries(countBySeverity(report.diagnostics)).filter(([, count]) => count > 0);
  const findings = counts.map(([severity, count]) => plural(count, severity)).join(", ");
  const outcome = report.mode === "inspect" ? [findings || "no problems"] : [changeSummary(report), findings];
  return `${report.command}: ${[`${plural(report.files.length, "file")} examined`, ...outcome].filter(Boolean).join("; ")}`;
}

function changeSummary(report: RunReport): string {
  if (report.changes.length === 0) {
    return report.diagnostics.some(({ severity, rule }) => severity === "error" || LEAVES_WORK.includes(rule))
      ? "nothing changed"
      : "nothing to do";
  }
  if (report.mode === "filter") return "text changed";
  const kinds = report.changes.map(({ kind }) => kind);
  return [...new Set(kinds)]
    .map((kind) => `${verbFor(kind, report)} ${kinds.filter((other) => other === kind).length}`)
    .join(", ");
}
