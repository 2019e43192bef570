import { isBlank, marginOf, type PageLine, widthOf } from "./lines.js";
import type { Container, Leaf } from "./outline.js";
import { mayHoldBlocks } from "./unknown.js";

/** What the author meant by a line that goes on with a paragraph, but without the margin of its container. */
type Intent = "continues" | "new-paragraph" | "unclear";

/** `Keywords:` or `**Returns**`. */
const LABEL = /^(?:\p{Lu}.*:|[*_].*[*_]:?)\s*$/u;
/** `such that:`, above a second list. */
const LEAD_IN = /^[a-z].*:\s*$/;
/** `• ` or `^ ` was meant to start an item, though neither reader takes it so. */
const FALSE_BULLET = /^[•·◦▪–^] /;
const SENTENCE_END = /[.!?][)*_"'`]*\s*$/;
/** A line that cannot end a sentence: `the height of`, `first,`. */
export const MID_SENTENCE = /(?:[,(]|\b(?:an?|and|as|by|for|from|in|is|of|on|or|that|the|to|with))\s*$/;
const OPEN_BRACKET = /\[[^[\]]*$|\([^()]*$/;
/** `The heights`, `Returns a`. */
const SENTENCE_START = /^(?:A|An|All|For|If|In|It|Note|Returns?|See|The|These|This|To|Use|When)\b/;
/** The sentence that led into a list goes on below it: `so that`, `where x is`. */
const ABOUT_ALL_ITEMS =
  /^(?:which|where|whereas|while|as well as|so|such that|then|and|or|but|because|depending|respectively|otherwise)\b/;
/** An item that ends so may be complete. */
const MAY_END_ITEM = /[`$);.]\s*$/;
/** An item that is no part of a longer sentence: `- The range`, or `` - `port`: the name ``. */
const STANDS_ALONE = /^\S+\s+(?:[[*_"]*\p{Lu}|(?:`[^`]*`|\S+)\s*(?::|--?\s|–))/u;
/** A line of this length, not counting addresses, may have been wrapped. */
const FULL_LINE = 50;
/** Few authors wrap their text at less than this. */
const WRAP_WIDTH = 72;
const ADDRESS = /\]\([^()]*\)|https?:\S+/g;
/** `` * `Ebb`, `` and `` * `Ebb` ``. */
const CODE_AND_COMMA = /^[^\p{L}`]*`[^`]*`,\s*$/u;
const ONLY_CODE = /^[^\p{L}`]*`[^`]*`\s*$/u;

/** The intent of the line with this `number` in `paragraph`. `next` is the block after the paragraph. */
export function intentOf(number: number, lines: readonly PageLine[], paragraph: Leaf, next: Leaf | undefined): Intent {
  const [above, line, container] = [lines[number - 1]?.text, lines[number], paragraph.containers.at(-1)];
  if (above === undefined || !line || !container) return "new-paragraph";
  const words = line.text.slice(marginOf(line).length);
  if ([words, above].some(mayHoldBlocks)) return "new-paragraph";
  // Whoever has marked two lines of a quote may have left the third unmarked on purpose.
  if (container.kind === "quote" && number > paragraph.first + 1 && above.trimEnd().endsWith(",")) return "unclear";
  if (FALSE_BULLET.test(words)) return "unclear";
  if (isIndented(line, container, lines)) return "continues";
  const nextContainer = next?.containers[paragraph.containers.length - 1];
  if (container.kind === "item" && nextContainer?.siblings === container.siblings) return betweenItems(above, words);
  if (startsAfresh(lines.slice(number, paragraph.last + 1))) return "unclear";
  return afterLastLine(above, words, container.kind === "item" && mayBeInSentence(container, lines));
}

/** A new sentence, or a word or two below a short item, may be the lead-in of a second list. */
function betweenItems(above: string, words: string): Intent {
  if (LEAD_IN.test(words) && MAY_END_ITEM.test(above)) return "unclear";
  if (isCutShort(above)) return "continues";
  if (LABEL.test(words)) return "new-paragraph";
  if (ABOUT_ALL_ITEMS.test(words) && MAY_END_ITEM.test(above) && !isWrapped(above)) return "unclear";
  const isNewSentence = SENTENCE_END.test(above) || (/^\p{Lu}/u.test(words) && !isWrapped(above));
  const isBrief = words.trim().length === 1 || (!isWrapped(above) && words.trim().split(/\s+/).length <= 2);
  return isNewSentence || isBrief ? "unclear" : "continues";
}

/** Julia's authors often go on with their text directly below a list, and Julia shows it as they meant it. */
function afterLastLine(above: string, words: string, isInSentence: boolean): Intent {
  const isAboutAll = ABOUT_ALL_ITEMS.test(words);
  if (/,\s*$/.test(above) && (isAboutAll || isInSentence || CODE_AND_COMMA.test(above))) return "unclear";
  if (isCutShort(above)) return "continues";
  if (LABEL.test(words) || ONLY_CODE.test(above) || SENTENCE_START.test(words)) return "new-paragraph";
  if (SENTENCE_END.test(above) && !/^\p{Ll}/u.test(words)) return "new-paragraph";
  const mayBeApart = isInSentence || isAboutAll || MAY_END_ITEM.test(above) || /^\p{Lu}|^.\s*$/u.test(words);
  return isWrapped(above) && !mayBeApart ? "continues" : "unclear";
}

const isCutShort = (line: string) => MID_SENTENCE.test(line) || OPEN_BRACKET.test(line);
const isWrapped = (line: string) => line.replace(ADDRESS, "").length >= FULL_LINE;

/** Whether a line starts to the right of the container's marker. */
function isIndented(line: PageLine, { first, start }: Container, lines: readonly PageLine[]): boolean {
  const { text = "", start: lineStart = 0 } = lines[first] ?? {};
  return widthOf(marginOf(line)) > widthOf(text.slice(0, start - lineStart));
}

/** Whether a sentence may run through the list of this last item. If an earlier item lacks an indent too, it is a habit. */
function mayBeInSentence(item: Container, lines: readonly PageLine[]): boolean {
  const { text = "", start = 0 } = lines[item.first] ?? {};
  if (STANDS_ALONE.test(text.slice(item.start - start))) return false;
  return item.siblings.every((sibling, index) => {
    const rest = lines.slice(sibling.first + 1, item.siblings[index + 1]?.first ?? 0);
    return rest.every((line) => isBlank(line) || isIndented(line, sibling, lines));
  });
}

/** Whether a later one of these lines starts a sentence that would have fitted on the line above it. */
function startsAfresh(lines: readonly PageLine[]): boolean {
  return lines.some(({ text }, index) => {
    const above = lines[index - 1]?.text ?? "";
    return above.length + text.search(/ |$/) < WRAP_WIDTH && SENTENCE_END.test(above) && /^[A-Z]/.test(text);
  });
}
