import { insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import { type MarkdownFault, warning } from "./fault.js";
import { inPassages } from "./in-passages.js";
import type { Passage } from "./passage.js";
import { coverage, ofType } from "./spans.js";

/** `(@ref)`, `(@id name)` or `[@ref]`, unless it is the address of a link or a gap alone parts it from one. */
const LONE_TARGET = /(?<!\]\s{0,80}|\\)\(@(?:ref|id)(?: [^()]*)?\)|\[@(?:ref|id [^[\]]*)\](?!\()/;
/** A heading that ends in its `@id`: the title, and the blanks after it. */
const TITLE_AND_ID = /^([^[\]]*[^[\]\s])(\s*)\(@id [^()]+\)$/;

/** A target of Documenter's, with no text in square brackets before it. */
export const missingBrackets = inPassages(LONE_TARGET, (passage) => {
  const isProse = coverage(ofType(passage.julia, "text"));
  return passage
    .matches(new RegExp(LONE_TARGET, "g"))
    .filter(({ start }) => isProse(start))
    .map((target) => {
      const message = `Julia shows ${quoted(passage.slice(target))} as text, because it does not follow a text in square brackets`;
      return bracketTitle(passage, message) ?? warning("unclear-link", target.start, message);
    });
});

/** Only in a heading is it plain where the text starts. */
function bracketTitle({ text, start, kind }: Passage, message: string): MarkdownFault | undefined {
  const [, title, gap = ""] = (kind === "heading" && TITLE_AND_ID.exec(text)) || [];
  if (!title || LONE_TARGET.test(title)) return undefined;
  const end = start + title.length;
  const edits = [insert(start, "["), { start: end, end: end + gap.length, text: "]" }];
  return { rule: "id-without-brackets", offset: start, message, edits, makes: "link" };
}
