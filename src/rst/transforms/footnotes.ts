import type { Report } from "../../core/diagnostic.js";
import type { Footnote, FootnoteReference } from "../nodes.js";
import type { RstRule } from "../rules.js";
import type { PageReferences } from "./inventory.js";
import type { Names } from "./names.js";

const SYMBOLS = "*†‡§¶#♠♥♦♣";

/** Labels the automatic footnotes, and links each reference to its footnote or citation. */
export function linkFootnotes(
  { footnotes, footnoteReferences }: PageReferences,
  names: Names,
  report: Report<RstRule>,
): void {
  const numbered = footnotes.filter(({ auto }) => auto === "1");
  const symbolic = footnotes.filter(({ auto }) => auto === "*");
  let number = 0;
  for (const footnote of numbered) {
    do number++;
    while (names.has(String(number)));
    footnote.label = String(number);
  }
  for (const [index, footnote] of symbolic.entries()) {
    footnote.label = SYMBOLS.charAt(index % SYMBOLS.length).repeat(Math.floor(index / SYMBOLS.length) + 1);
  }

  // `[#]_` and `[*]_` take the footnotes of their kind in order. `[2]_` may name one by the number that it got.
  const unnamed = numbered.filter((footnote) => !footnote.names && !footnote.dupnames);
  const queues = { "1": unnamed.values(), "*": symbolic.values() };
  const byName = new Map<string | undefined, Footnote>(unnamed.map((footnote) => [footnote.label, footnote]));
  for (const footnote of footnotes.toReversed()) {
    for (const name of [...(footnote.names ?? []), ...(footnote.dupnames ?? [])]) byName.set(name, footnote);
  }
  for (const reference of footnoteReferences) {
    const { refname, auto } = reference;
    link(reference, refname === undefined && auto ? queues[auto].next().value : byName.get(refname), report);
  }
}

function link(reference: FootnoteReference, footnote: Footnote | undefined, report: Report<RstRule>): void {
  const { at, auto, refname = "" } = reference;
  const written = auto === "*" ? "*" : auto ? `#${refname}` : refname;
  if (auto) reference.children = [{ type: "text", at, value: footnote?.label ?? written }];
  if (footnote) reference.target = footnote;
  else if (reference.type === "footnote_reference") report("unknown-target", at, `there is no footnote [${written}]`);
}
