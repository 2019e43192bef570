import { marginOf, type PageLine, widthOf } from "./lines.js";
import type { Leaf } from "./outline.js";
import { mayHoldBlocks } from "./unknown.js";

/** What the author meant by a line that goes on with a paragraph, but without the margin of its container. */
type Intent = "continues" | "new-paragraph" | "unclear";

const LABEL = /^(?:\p{Lu}.*:|[*_].*[*_]:?)\s*$/u;
/** `such that:`, above a second list. */
const LEAD_IN = /^[a-z].*:\s*$/;
const SENTENCE_END = /[.!?][)*_"'`]*\s*$/;
const MID_SENTENCE = /(?:[,(]|\b(?:an?|and|as|by|for|from|in|is|of|on|or|that|the|to|with))\s*$/;
const OPEN_BRACKET = /\[[^[\]]*$|\([^()]*$/;
const SENTENCE_START = /^(?:A|An|All|For|If|In|It|Note|Returns?|See|The|These|This|To|Use|When)\b/;
/** With these, the sentence that led into a list may go on below it. */
const ABOUT_ALL_ITEMS =
  /^(?:which|where(?:as)?|while|as well as|so|such that|then|and|or|but|because|depending|respectively|otherwise|in (?:order|which))\b/;
/** An item that ends so may be complete. */
const MAY_END_ITEM = /[`$);.]\s*$/;
/** A line of this length, not counting addresses, may have been wrapped. */
const FULL_LINE = 50;
/** Few authors wrap their text at less than this. */
const WRAP_WIDTH = 72;
const ADDRESS = /\]\([^()]*\)|https?:\S+/g;
const CODE_AND_COMMA = /^[^\p{L}`]*`[^`]*`,\s*$/u;
const ONLY_CODE = /^[^\p{L}`]*`[^`]*`\s*$/u;

/** The intent of the line with this `number` in `paragraph`. `next` is the block after the paragraph. */
export function intentOf(number: number, lines: readonly PageLine[], paragraph: Leaf, next: Leaf | undefined): Intent {
  const [above, line, container] = [lines[number - 1], lines[number], paragraph.containers.at(-1)];
  const opening = container && lines[container.first];
  if (!above || !line || !opening) return "new-paragraph";
  const margin = marginOf(line);
  const words = line.text.slice(margin.length);
  if ([words, above.text].some(mayHoldBlocks)) return "new-paragraph";
  const isIndented = widthOf(margin) > widthOf(opening.text.slice(0, container.start - opening.start));
  // Whoever has marked two lines of a quote may have left the third unmarked on purpose.
  if (container.kind === "quote" && number > paragraph.first + 1 && above.text.trimEnd().endsWith(","))
    return "unclear";
  const nextContainer = next?.containers[paragraph.containers.length - 1];
  const listGoesOn = container.kind === "item" && nextContainer?.siblings === container.siblings;
  if (!isIndented && !listGoesOn && startsAfresh(lines.slice(number, paragraph.last + 1))) return "unclear";
  // A sentence may run through a list of names, and go on below it.
  if (!isIndented && !listGoesOn && CODE_AND_COMMA.test(above.text)) return "unclear";
  if (!isIndented && listGoesOn && LEAD_IN.test(words) && MAY_END_ITEM.test(above.text)) return "unclear";
  if (!isIndented && !listGoesOn && /,\s*$/.test(above.text) && ABOUT_ALL_ITEMS.test(words)) return "unclear";
  if (isIndented || MID_SENTENCE.test(above.text) || OPEN_BRACKET.test(above.text)) return "continues";
  if (LABEL.test(words)) return "new-paragraph";
  if (words.trim().length === 1) return "unclear";
  return listGoesOn ? betweenItems(above.text, words) : afterLastLine(above.text, words);
}

/** Whether a later one of these lines starts a sentence that would have fitted on the line above it. */
function startsAfresh(lines: readonly PageLine[]): boolean {
  return lines.some(({ text }, index) => {
    const above = lines[index - 1]?.text ?? "";
    const isShort = above.length + text.search(/ |$/) < WRAP_WIDTH;
    return isShort && SENTENCE_END.test(above) && /^[A-Z]/.test(text);
  });
}

function isWrapped(line: string): boolean {
  return line.replace(ADDRESS, "").length >= FULL_LINE;
}

/** A new sentence, or a word or two below a short item, may be the lead-in of a second list. */
function betweenItems(above: string, words: string): Intent {
  const isNewSentence = SENTENCE_END.test(above) && /^\p{Lu}/u.test(words);
  return isNewSentence || (!isWrapped(above) && words.trim().split(/\s+/).length <= 2) ? "unclear" : "continues";
}

/** Julia's authors often go on with their text directly below a list, and Julia shows it as they meant it. */
function afterLastLine(above: string, words: string): Intent {
  if (ONLY_CODE.test(above) || SENTENCE_START.test(words)) return "new-paragraph";
  if (/^\p{Ll}/u.test(words)) {
    return isWrapped(above) && !MAY_END_ITEM.test(above) && !ABOUT_ALL_ITEMS.test(words) ? "continues" : "unclear";
  }
  if (SENTENCE_END.test(above)) return "new-paragraph";
  return isWrapped(above) && !MAY_END_ITEM.test(above) && !/^\p{Lu}/u.test(words) ? "continues" : "unclear";
}
