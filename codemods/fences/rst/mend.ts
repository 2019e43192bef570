import type { Rewrite } from "../../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../../src/core/diagnostic.js";
import { applyLfEdits, toLf } from "../../../src/core/edits.js";
import { FileError } from "../../../src/core/errors.js";
import { byLocation, locator, startOf } from "../../../src/core/location.js";
import { suppressions } from "../../../src/core/suppression.js";
import { Page } from "../../rst/page.js";
import { Draft, MOST_ROUNDS } from "../draft.js";
import { codeFences } from "./code-fences.js";
import type { Finding, Settings, Step } from "./finding.js";
import { inlineMarkup } from "./inline.js";
import { rstFenceRules } from "./rules.js";
import { staircases } from "./staircases.js";
import { shortUnderlines } from "./titles.js";

export interface MendRstOptions extends RuleSelection {
  /** Write every fence as a `::` block, even if it names a language. */
  plainLiterals?: boolean;
  /** The role of `` `text` `` at the start of the page. Where there is one, single backticks stay. */
  defaultRole?: string;
}

/** What a step mends changes how the rest is read, so each waits until those before it find nothing to edit. */
const STEPS: readonly Step[] = [staircases, codeFences, shortUnderlines, inlineMarkup];

const UNCLEAR = "unclear-rst-markup";

/** Mends the habits of GitHub's Markdown in the text of an RST file. */
export function mendRst(original: string, path: string, options: MendRstOptions = {}): Rewrite {
  const draft = new Draft(toLf(original));
  const locate = locator(path, draft.text);
  const isSuppressed = suppressions(draft.text);
  const at = (offset: number) => locate(draft.originOf(offset));
  const isOn = (rule: string, offset: number, selection: RuleSelection) =>
    isSelected(rule, selection) && !isSuppressed(rule, at(offset).line);
  const settings: Settings = {
    plainLiterals: options.plainLiterals ?? false,
    isWanted: ({ rule, offset }) => isOn(rule, offset, options),
  };
  const diagnostics: Diagnostic[] = [];
  const report = reporter(rstFenceRules, diagnostics);

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const page = new Page(draft.text, { file: path, githubMarkup: true, defaultRole: options.defaultRole });
    const { mends, warnings } = nextFindings(page, settings);
    for (const { rule, offset, message } of mends) report(rule, at(offset), message);
    if (mends.length > 0) {
      draft.apply(mends.flatMap(({ edits }) => edits));
      continue;
    }
    for (const { rule, offset, message } of warnings) {
      const isShown = isOn(UNCLEAR, offset, options) && isOn(rule, offset, { disable: options.disable });
      if (isShown) report(UNCLEAR, at(offset), message);
    }
    diagnostics.sort(byLocation);
    return { text: applyLfEdits(original, draft.edits()), diagnostics };
  }
  throw new FileError("limit-exceeded", startOf(path), `faults hide one another more than ${MOST_ROUNDS} deep`);
}

/** The mends of the first step that has any, or else the warnings of all steps. */
function nextFindings(page: Page, settings: Settings): { mends: Finding[]; warnings: Finding[] } {
  let warnings: Finding[] = [];
  for (const step of STEPS) {
    const found = step(page, settings);
    const mends = found.filter((finding) => finding.edits.length > 0 && settings.isWanted(finding));
    if (mends.length > 0) return { mends, warnings: [] };
    warnings = warnings.concat(found.filter(({ edits }) => edits.length === 0));
  }
  return { mends: [], warnings };
}
