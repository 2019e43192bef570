import { UNKNOWN } from "./finding.js";
import { type Line, marginOf, widthOf } from "./lines.js";
import type { Leaf } from "./outline.js";

/** What the author meant by a line that goes on with a paragraph, but without the margin of its container. */
export type Intent = "continues" | "new-paragraph" | "unclear";

const LABEL = /^(?:\p{Lu}.*:|[*_].*[*_]:?)\s*$/u;
const SENTENCE_END = /[.!?][)*_"'`]*\s*$/;
const MID_SENTENCE = /(?:[,(]|\b(?:an?|and|as|by|for|from|in|is|of|on|or|that|the|to|with))\s*$/;
/** A line of this length was probably wrapped. */
const FULL_LINE = 70;

/** The intent of the line with this `number` in `paragraph`. `next` is the block after the paragraph. */
export function intentOf(number: number, lines: readonly Line[], paragraph: Leaf, next: Leaf | undefined): Intent {
  const [above, line, container] = [lines[number - 1], lines[number], paragraph.containers.at(-1)];
  const opening = container && lines[container.first];
  if (!above || !line || !opening) return "new-paragraph";
  const margin = marginOf(line);
  const words = line.text.slice(margin.length);
  // An interpolation on a line of its own may well hold blocks.
  if ([words, above.text.trim()].some((text) => text.replaceAll(UNKNOWN, "").trim() === "")) return "new-paragraph";
  const isIndented = widthOf(margin) > widthOf(opening.text.slice(0, container.start - opening.start));
  if (isIndented || MID_SENTENCE.test(above.text)) return "continues";
  if (LABEL.test(words)) return "new-paragraph";
  const containerGoesOn = next?.containers[paragraph.containers.length - 1]?.siblings === container.siblings;
  if (containerGoesOn || /^\p{Ll}/u.test(words)) return "continues";
  if (SENTENCE_END.test(above.text)) return "new-paragraph";
  return above.text.length >= FULL_LINE ? "continues" : "unclear";
}
