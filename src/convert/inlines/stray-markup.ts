import { excerpt } from "../../core/excerpt.js";

/** Markup that docutils takes for text without a word, each with what keeps it from working. */
const SLIPS: readonly [pattern: RegExp, cause: string][] = [
  [/(?<![\w:]):[a-z]{2,}(?::[a-z]+)?:$/, "a role needs a space before it and single backticks after it"],
  [/:[a-z]{2,}:`[^`]+`|``[^`]+``/, "markup cannot touch a word or stand inside other markup"],
  [/(?<![\w:]):[a-z]{2,}`[^`]+`/, "a role's name needs a colon after it"],
  [/(?<=\n):(?:param|type|returns?|rtype|raises?)\b[^:\n]*:(?= )/, "a field list needs a blank line before it"],
  [/(?<=:\n)(?:[-*+]|1\.)(?= )/, "a list needs a blank line before it"],
];

const ANY_SLIP = new RegExp(SLIPS.map(([pattern]) => pattern.source).join("|"));

/** The slips in a run of text, with their offsets. */
export function strayMarkup(text: string): { offset: number; message: string }[] {
  if (!ANY_SLIP.test(text)) return [];
  return SLIPS.flatMap(([pattern, cause]) => {
    const match = pattern.exec(text);
    return match
      ? { offset: match.index, message: `"${excerpt(match[0].replaceAll("\n", " "))}" stays as text: ${cause}` }
      : [];
  });
}
