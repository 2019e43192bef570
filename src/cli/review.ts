import type { Diagnostic } from "../core/diagnostic.js";
import { addTo } from "../core/groups.js";
import { htmlReport, type ReviewedFile } from "../report/html/page.js";
import type { RunReport } from "../report/run-report.js";
import type { Operation } from "../workspace/operation.js";
import type { Result } from "./result.js";

/** The page of --html: every changed file, then every other that was examined or has diagnostics. */
export function reviewPage({ operations, disk }: Result, report: RunReport): string {
  const { displayPath, textOf } = report;
  const unclaimed = new Map<string, Diagnostic[]>(report.files.map((path) => [path, []]));
  for (const diagnostic of report.diagnostics) {
    addTo(unclaimed, diagnostic.file, { ...diagnostic, file: displayPath(diagnostic.file) });
  }

  function claim(path: string): Diagnostic[] {
    const diagnostics = unclaimed.get(path) ?? [];
    unclaimed.delete(path);
    return diagnostics;
  }

  function changedFile({ kind, change }: Operation): ReviewedFile {
    const from = "from" in change ? change.from : undefined;
    const source = from ?? change.path;
    const before = disk.decoded(source)?.text;
    if (kind === "delete") return { kind, path: displayPath(source), before, diagnostics: claim(source) };
    const after = "text" in change && !("encoding" in change) ? change.text : undefined;
    return {
      // A page that overwrites its earlier result is still shown beside its source.
      kind: kind === "edit" && change.kind !== "edit" ? "create" : kind,
      path: displayPath(change.path),
      from: from && displayPath(from),
      before: after === undefined ? undefined : before,
      after,
      alignment: "alignment" in change ? change.alignment : undefined,
      diagnostics: claim(source),
    };
  }

  const files = operations.map(changedFile);
  for (const [path, diagnostics] of unclaimed) {
    const before = diagnostics.length > 0 ? textOf(path) : undefined;
    files.push({ kind: "unchanged", path: displayPath(path), before, diagnostics });
  }
  return htmlReport({ title: `${report.tool.name} ${report.command}`, files, rules: report.rules });
}
