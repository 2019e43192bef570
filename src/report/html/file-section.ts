import type { RuleTable } from "../../core/diagnostic.js";
import { convertedView } from "./converted-view.js";
import { diffView, singleView } from "./diff-view.js";
import { badges, findingsByLine } from "./findings.js";
import { linesOf } from "./lines.js";
import { html, type Markup } from "./markup.js";
import { isConverted, type ReviewedFile } from "./reviewed-file.js";

const VERBS: Readonly<Record<ReviewedFile["kind"], string>> = {
  create: "created",
  edit: "edited",
  rename: "moved",
  copy: "copied",
  delete: "deleted",
  unchanged: "unchanged",
};

export function whatHappened(file: ReviewedFile): string {
  return isConverted(file) ? "converted" : VERBS[file.kind];
}

const MARKS = { created: "added", edited: "changed", deleted: "removed" } as const;

/** Says whether the file is created, edited or deleted. A moved or converted file is created at its new path. */
export function markOf({ kind }: ReviewedFile): Markup | false {
  if (kind === "unchanged") return false;
  const verb = kind === "edit" ? "edited" : kind === "delete" ? "deleted" : "created";
  return html`<span class="mark ${MARKS[verb]}">${verb}</span>`;
}

export function fileSection(file: ReviewedFile, id: string, rules: RuleTable): Markup {
  const fate = isConverted(file) && file.kind === "rename" && ", which is deleted";
  const origin = file.from !== undefined && html`${whatHappened(file)} from <code>${file.from}</code>${fate}`;
  return html`<section id="${id}"><header><h2 tabindex="-1">${file.path}</h2>
${markOf(file)}<p>${file.kind === "unchanged" ? VERBS.unchanged : origin}</p>${badges(file.diagnostics, "words")}</header>${view(file, rules)}</section>`;
}

function view(file: ReviewedFile, rules: RuleTable): Markup {
  const { before, after, kind } = file;
  const text = before ?? after;
  const findings = findingsByLine(file.diagnostics, rules, text === undefined ? 1 : linesOf(text).length);
  if (text === undefined) return html`<p class="gap">No text to show</p>${[...findings.values()]}`;
  if (before === undefined) return singleView(text, kind === "unchanged" ? "same" : "added", findings);
  if (after === undefined || after === before)
    return singleView(text, kind === "delete" ? "removed" : "same", findings);
  if (isConverted(file)) return convertedView(before, after, file.alignment ?? [], findings);
  return diffView(before, after, findings);
}
