import type { Literal } from "mdast";
import { footnoteLabelAt } from "../../footnote-label.js";
import { spellInline } from "../inline.js";
import type { Losses } from "./losses.js";
import type { InlineRun } from "./run.js";
import { fitLabel, GUARD } from "./strings.js";

/** Changes fitted text so that it can stand between the square brackets of a link. */
export function fitLinkText(label: InlineRun, losses: Losses): void {
  balanceBrackets(label, losses);
  const [first] = label;
  if (first?.type === "text" && first.value.startsWith("^") && isFootnoteMark(`[${spellInline(label)}]`)) {
    first.value = GUARD + first.value;
  }
}

function balanceBrackets(label: InlineRun, losses: Losses): void {
  const literals = literalsOf(label);
  const text = literals.map(({ value }) => value).join("");
  if (!/[[\]]/.test(text)) return;
  const balanced = fitLabel(text, losses);
  let offset = 0;
  for (const literal of literals) {
    literal.value = balanced.slice(offset, offset + literal.value.length);
    offset += literal.value.length;
  }
}

function literalsOf(run: InlineRun): Literal[] {
  return run.flatMap((node) => ("children" in node ? literalsOf(node.children) : "value" in node ? node : []));
}

function isFootnoteMark(text: string): boolean {
  const label = footnoteLabelAt(text, 0);
  return label !== undefined && text === `[^${label}]`;
}
