import { type IsWanted, type Language, type Mended, mendInRounds } from "../rounds.js";
import type { MarkdownRule } from "../rules.js";
import { accidentalLists } from "./accidental-lists.js";
import { admonitionHeads } from "./admonition-heads.js";
import { emptyAdmonitions } from "./admonitions.js";
import { alerts } from "./alerts.js";
import { unpairedBackticks } from "./backticks.js";
import { blocks } from "./blocks.js";
import { closingFences, runawayFences } from "./closing-fences.js";
import { dollarMath, literalDollars, paddedFormulas } from "./dollars.js";
import { emphasisMarks } from "./emphasis.js";
import type { MarkdownFault } from "./fault.js";
import { fenceLanguages } from "./fence-languages.js";
import { flagDashes } from "./flags.js";
import { frontMatter, frontMatterEnd } from "./front-matter.js";
import { missingBrackets } from "./link-brackets.js";
import { accidentalLinks, spacedLinks } from "./link-gaps.js";
import { bareUrls, linkTitles } from "./links.js";
import { type JuliaPage, readPage, type Surroundings } from "./page.js";
import { referenceLinks } from "./references.js";
import { refuseSideEffects } from "./side-effects.js";
import { signatures, textInSignature } from "./signatures.js";
import { swallowedFences } from "./swallowed-fences.js";
import { extraCells } from "./table-cells.js";
import { trailingSpaces } from "./trailing-spaces.js";
import { underscoresInWords } from "./underscores.js";

/** Blocks come before the text in them, and what is mended before what is only reported. */
const STEPS: readonly ((page: JuliaPage) => MarkdownFault[])[] = [
  closingFences,
  admonitionHeads,
  emptyAdmonitions,
  dollarMath,
  accidentalLists,
  extraCells,
  signatures,
  blocks,
  swallowedFences,
  runawayFences,
  fenceLanguages,
  alerts,
  referenceLinks,
  missingBrackets,
  linkTitles,
  spacedLinks,
  bareUrls,
  emphasisMarks,
  underscoresInWords,
  accidentalLinks,
  literalDollars,
  paddedFormulas,
  flagDashes,
  trailingSpaces,
  unpairedBackticks,
  textInSignature,
  frontMatter,
];

/** Mends Markdown with LF line ends. Front matter is data for some other tool, so it stays as it is. */
export function mendMarkdown(
  text: string,
  isWanted: IsWanted<MarkdownRule>,
  surroundings: Surroundings,
): Mended<MarkdownRule> {
  const markdown: Language<JuliaPage, MarkdownFault> = {
    read: (edited, isWantedThere) => readPage(edited, isWantedThere, surroundings),
    steps: STEPS,
    refuse: refuseSideEffects,
  };
  const body = surroundings.documents === undefined ? frontMatterEnd(text) : 0;
  const isOn: typeof isWanted = (rule, offset) => (offset >= body || rule === "front-matter") && isWanted(rule, offset);
  const { edits, mended, left } = mendInRounds(text, "markdown", markdown, isOn);
  // Several steps may warn of one place. The first knows the cause best.
  const warnings = new Map(left.toReversed().map((fault) => [`${fault.rule} ${fault.offset}`, fault]));
  return { edits, mended, left: [...warnings.values()].reverse().filter(({ rule, offset }) => isOn(rule, offset)) };
}
