import type { TextEdit } from "../../../src/core/edits.js";
import { FileError } from "../../../src/core/errors.js";
import { startOf } from "../../../src/core/location.js";
import { Draft, MOST_ROUNDS } from "../draft.js";
import { accidentalLists } from "./accidental-lists.js";
import { emptyAdmonitions } from "./admonitions.js";
import { alerts } from "./alerts.js";
import { blocks } from "./blocks.js";
import { closingFences, runawayFences } from "./closing-fences.js";
import { dollarMath, literalDollars, paddedFormulas } from "./dollars.js";
import { emphasisMarks, underscoresInWords } from "./emphasis.js";
import { fenceLanguages } from "./fence-languages.js";
import type { Finding } from "./finding.js";
import { flagDashes } from "./flags.js";
import { accidentalLinks, spacedLinks } from "./link-gaps.js";
import { bareUrls, linkTitles } from "./links.js";
import { type IsWanted, type Page, readPage } from "./page.js";
import { referenceLinks } from "./references.js";
import { signatures } from "./signatures.js";
import { swallowedFences } from "./swallowed-fences.js";

/** What a step mends changes how the rest is read, so each waits until those before it find nothing to edit. */
const STEPS: readonly ((page: Page) => Finding[])[] = [
  closingFences,
  emptyAdmonitions,
  dollarMath,
  accidentalLists,
  blocks,
  signatures,
  swallowedFences,
  runawayFences,
  fenceLanguages,
  alerts,
  referenceLinks,
  linkTitles,
  spacedLinks,
  bareUrls,
  emphasisMarks,
  underscoresInWords,
  accidentalLinks,
  literalDollars,
  paddedFormulas,
  flagDashes,
];

export interface Mended {
  edits: TextEdit[];
  findings: Omit<Finding, "edits">[];
}

/** Mends Markdown with LF line ends, reading it again after each step. All offsets are those of `text`. */
export function mendMarkdown(text: string, isWanted: IsWanted): Mended {
  const draft = new Draft(text);
  const findings = new Map<string, Omit<Finding, "edits">>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = nextFindings(readPage(draft.text, (rule, offset) => isWanted(rule, draft.originOf(offset))));
    for (const { rule, offset, message } of found) {
      const origin = draft.originOf(offset);
      findings.set(`${rule} ${origin}`, { rule, offset: origin, message });
    }
    const edits = found.flatMap((finding) => finding.edits);
    if (edits.length === 0) return { edits: draft.edits(), findings: [...findings.values()] };
    draft.apply(edits);
  }
  throw new FileError("limit-exceeded", startOf("markdown"), `faults hide one another more than ${MOST_ROUNDS} deep`);
}

/** The mends of the first step that has any, or else the warnings of all steps. */
function nextFindings(page: Page): Finding[] {
  let warnings: Finding[] = [];
  for (const step of STEPS) {
    const found = step(page).filter(({ rule, offset }) => page.isWanted(rule, offset));
    const mends = found.filter(({ edits }) => edits.length > 0);
    if (mends.length > 0) return withoutOverlaps(mends);
    warnings = warnings.concat(found);
  }
  return warnings;
}

/** Leaves for the next round a mend whose edits meet those of another. */
function withoutOverlaps(mends: readonly Finding[]): Finding[] {
  const edits = mends.flatMap((mend) => mend.edits.map((edit) => ({ ...edit, mend })));
  const postponed = new Set<Finding>();
  let done = 0;
  for (const { start, end, mend } of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) postponed.add(mend);
    else if (!postponed.has(mend)) done = end;
  }
  return mends.filter((mend) => !postponed.has(mend));
}
