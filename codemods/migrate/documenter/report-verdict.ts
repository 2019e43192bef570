import { reporter } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import type { Location } from "../../../src/core/location.js";
import type { ErrorClass } from "../../../src/documenter/keywords.js";
import { ERROR_CLASS_OF } from "../../check/leniency.js";
import { originalLines } from "../in-place.js";
import type { Migration } from "../source.js";
import { upgradeRules } from "./rules.js";
import type { Verdict } from "./verdict.js";

/** Reports the faults of the site but for the `settled` rules, and each check that is made to warn only. */
export function reportVerdict(
  { findings, failing }: Verdict,
  tolerated: readonly ErrorClass[],
  settled: readonly string[],
  files: Files,
  migration: Migration,
): void {
  const { diagnostics } = migration.outcome;
  const report = reporter(upgradeRules, diagnostics);
  const origin = originFinder(migration.files, files);
  const keyOf = ({ file, line }: Location) => `${line} ${file}`;
  const reported = new Set(diagnostics.filter(({ severity }) => severity !== "note").map(keyOf));
  for (const found of findings) {
    const at = origin(found);
    if (settled.includes(found.rule) || (reported.has(keyOf(at)) && !(found.rule in ERROR_CLASS_OF))) continue;
    const stops = found.severity === "error" && !tolerated.some((name) => name === ERROR_CLASS_OF[found.rule]);
    report("old-site-fault", at, `${found.message} (${found.rule})${stops ? "; the build stops at this" : ""}`);
  }
  for (const [name, { at, isSure }] of failing) {
    const why = isSure ? "it fails here" : "only a build can tell whether it passes here";
    if (tolerated.includes(name))
      report("check-only-warns", origin(at), `the check :${name} only warns, because ${why}`);
  }
}

/** Turns a place in the edited files into one in the files as the run found them. */
function originFinder(found: Files, edited: Files): (at: Location) => Location {
  const lines = new Map<string, number[]>();
  return ({ file, line, column }) => {
    const isEdited = found.kind(file) === "file" && !lines.has(file);
    if (isEdited) lines.set(file, originalLines(found.read(file), edited.read(file)));
    return { file, line: lines.get(file)?.[line - 1] ?? line, column };
  };
}
