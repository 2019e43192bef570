import { lazy } from "../../core/lazy.js";
import type { Location } from "../../core/location.js";
import { FUTURE_MARKUP } from "../../markdown/future-markup.js";
import { plainText } from "../../markdown/text.js";
import type { Text } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { inlineCode, type Phrase, text } from "../mdast.js";
import { smartDashes } from "./dashes.js";
import { strayMarkup } from "./stray-markup.js";

const ANY_FUTURE_MARKUP = new RegExp(`(${FUTURE_MARKUP.map(([pattern]) => pattern.source).join("|")})`);

/** A dash, a slip or markup of a later Julia has one of these. Most text has none. */
const NEEDS_A_LOOK = /--|:[a-z\n]|``|[<&~]/;

export function runningText(node: Text, { site, report }: Context): Phrase[] {
  if (!NEEDS_A_LOOK.test(node.value)) return [text(node.value)];
  const value = site.project.config.smartDashes ? smartDashes(node) : node.value;
  // An author who escapes a mark means it as text. A backslash before a letter is rather LaTeX.
  const escapesMark = node.escaped?.some((offset) => !/[A-Za-z]/.test(node.value[offset] ?? ""));
  for (const { offset, message } of escapesMark ? [] : strayMarkup(node.value))
    report("markup-as-text", after(node.at, node.value.slice(0, offset)), message);
  if (!/[<&~]/.test(value)) return [text(value)];
  let { at } = node;
  return value.split(ANY_FUTURE_MARKUP).map((part, index) => {
    const start = at;
    at = after(at, part);
    if (index % 2 === 0) return text(part);
    report("nearest-form", start, `${part} is written as code, since Julia 1.14 would read it as markup`);
    return inlineCode(part);
  });
}

/** Where `part` ends if it starts at `at`. The indent of a later line is not known here. */
function after({ file, line, column }: Location, part: string): Location {
  const lines = part.split("\n");
  return { file, line: line + lines.length - 1, column: (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0) };
}

// Scripts that put no space between words. Korean does.
const WIDE = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3001-\u303F\u30FB\u30FC\uFF01-\uFF60]`;
const breakInWideText = lazy(() => new RegExp(`(?<=${WIDE})\\n(?=${WIDE})`, "gu"));
/** A line break with a wide character, or the end of its text, on both sides. */
const MAY_BE_WIDE_BREAK = /(?<![^\u3001-\uFFFF])\n(?![^\u3001-\uFFFF])/;
const mayHaveWideBreak = (phrase: Phrase) => phrase.type === "text" && MAY_BE_WIDE_BREAK.test(phrase.value);

/** Julia reads a line break as a space, which Chinese and Japanese must not get. Markup may stand between. */
export function joinWideLines(phrases: Phrase[]): Phrase[] {
  if (!phrases.some(mayHaveWideBreak)) return phrases;
  const characters = (phrase: Phrase | undefined) => Array.from(phrase ? plainText(phrase) : "");
  return phrases.map((phrase, index) => {
    if (phrase.type !== "text") return phrase;
    const before = characters(phrases[index - 1]).at(-1) ?? "";
    const after = characters(phrases[index + 1])[0] ?? "";
    const padded = `${before}${phrase.value}${after}`.replace(breakInWideText(), (lineBreak, offset) =>
      offset < before.length || offset >= before.length + phrase.value.length ? lineBreak : "",
    );
    return { ...phrase, value: padded.slice(before.length, padded.length - after.length) };
  });
}
