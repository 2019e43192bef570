import { excerpt } from "../../../core/excerpt.js";
import { FUTURE_MARKUP, struckOut } from "../../future-markup.js";
import { Delimiters } from "../../read/delimiters.js";
import { spellInline } from "../inline.js";
import type { Losses } from "./losses.js";
import { type InlineRun, pushText } from "./run.js";
import { onOneLine } from "./strings.js";

const HINT = /[<&~]/;
const MARKUP = new RegExp(FUTURE_MARKUP.map(([pattern]) => pattern.source).join("|"), "g");
/** `y~x`, `~/bin` or `~2.5`, without a full stop after it. */
const WORD_WITH_TILDE = /(?<![\w/])[\w/]*~(?:[\w/~]|\.(?=\w))*/g;

/** Text that Julia 1.14 would read as markup becomes code, which is the only form that all releases read alike. */
export function shieldFutureMarkup(run: InlineRun, losses: Losses): InlineRun {
  if (!run.some((node) => node.type === "text" && HINT.test(node.value))) return run;
  const shielded = asCode(run, MARKUP, () => true, losses);
  const strikes = strikingTildes(shielded);
  if (strikes.size === 0) return shielded;
  const strikesOut = (word: string, start: number) =>
    [...word.matchAll(/~/g)].some(({ index }) => strikes.has(start + index));
  return asCode(shielded, WORD_WITH_TILDE, strikesOut, losses);
}

/** A text is not escaped here, so that its offsets are those of its value. */
const sourceOf = (node: InlineRun[number]) => (node.type === "text" ? node.value : spellInline([node]));

/** The offsets, in the source of the run, of the tildes that open or close struck-out text. */
function strikingTildes(run: InlineRun): Set<number> {
  const sources = run.map(sourceOf);
  const text = sources.join("");
  const delimiters = new Delimiters(text);
  const strikes = new Set<number>();
  let start = 0;
  for (const [number, source] of sources.entries()) {
    for (const { index } of run[number]?.type === "text" ? source.matchAll(/~/g) : []) {
      const span = struckOut(delimiters, start + index, text.length);
      if (span) strikes.add(span.start).add(span.end - 1);
    }
    start += source.length;
  }
  return strikes;
}

function asCode(
  run: InlineRun,
  pattern: RegExp,
  isMeant: (found: string, start: number) => boolean,
  losses: Losses,
): InlineRun {
  const result: InlineRun = [];
  let start = 0;
  for (const node of run) {
    if (node.type === "text") {
      let done = 0;
      for (const { 0: found, index } of node.value.matchAll(pattern)) {
        if (!isMeant(found, start + index)) continue;
        const value = onOneLine(found);
        losses.add(`${excerpt(value)} is written as code, since Julia 1.14 would read it as markup`);
        pushText(result, node.value.slice(done, index));
        result.push({ type: "inlineCode", value });
        done = index + found.length;
      }
      pushText(result, node.value.slice(done));
    } else {
      result.push(node);
    }
    start += sourceOf(node).length;
  }
  return result;
}
