import type { Rewrite } from "../../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../../src/core/diagnostic.js";
import { applyLfEdits, toLf } from "../../../src/core/edits.js";
import { byLocation, locator } from "../../../src/core/location.js";
import { suppressions } from "../../../src/core/suppression.js";
import { RstPage } from "../../rst/page.js";
import { type Language, mendInRounds } from "../rounds.js";
import { codeFences } from "./code-fences.js";
import type { RstFault, Step } from "./fault.js";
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

const STEPS: readonly Step[] = [staircases, codeFences, shortUnderlines, inlineMarkup];

const UNCLEAR = "unclear-rst-markup";

/** Mends the habits of GitHub's Markdown in the text of an RST file. */
export function mendRst(original: string, path: string, options: MendRstOptions = {}): Rewrite {
  const text = toLf(original);
  const locate = locator(path, text);
  const isSuppressed = suppressions(text);
  const isOn = (rule: string, offset: number, selection: RuleSelection = options) =>
    isSelected(rule, selection) && !isSuppressed(rule, locate(offset).line);
  const { edits, mended, left } = mendInRounds(text, path, rst(path, options), isOn);

  const diagnostics: Diagnostic[] = [];
  const report = reporter(rstFenceRules, diagnostics);
  for (const { rule, offset, message } of mended) report(rule, locate(offset), message);
  for (const { rule, offset, message } of left) {
    const isShown = isOn(UNCLEAR, offset) && isOn(rule, offset, { disable: options.disable });
    if (isShown) report(UNCLEAR, locate(offset), message);
  }
  return { text: applyLfEdits(original, edits), diagnostics: diagnostics.sort(byLocation) };
}

function rst(file: string, options: MendRstOptions): Language<Parameters<Step>, RstFault> {
  const { defaultRole, plainLiterals = false } = options;
  return {
    read: (text, isWanted) => [
      new RstPage(text, { file, githubMarkup: true, defaultRole }),
      { plainLiterals, isWanted: ({ rule, offset }) => isWanted(rule, offset) },
    ],
    steps: STEPS.map((step) => (read) => step(...read)),
  };
}
