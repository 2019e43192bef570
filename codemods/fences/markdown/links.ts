import { change, insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { Finding } from "./finding.js";
import { inPassages } from "./in-passages.js";
import type { Passage } from "./passage.js";
import { coverage, ofType, type Span } from "./spans.js";

const URL_START = /https?:\/\/|www\./;
/** An address in angle brackets, or one before a title. Documenter's `@ref "A heading"` is neither. */
const DECORATED = /^\s*(?:<([^<>]*)>|([^\s@]\S*)(?=\s+["'(]))(?:\s+("[^"]*"|'[^']*'|\([^()]*\)))?\s*$/;
const LOOK_BEHIND = 80;

/** `url` as it can stand between parentheses. Documenter does not decode the escapes in a local path. */
export function asDestination(url: string): string {
  const isBalanced = /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(url);
  const paired = isBalanced ? url : url.replaceAll("(", "%28").replaceAll(")", "%29");
  return url.includes("://") ? paired.replaceAll(" ", "%20") : paired;
}

export const linkTitles = inPassages(/\]\(\s*<|["')]\s*\)/, (passage) =>
  ofType(passage.julia, "link", "image").flatMap(({ node, start, end }): Finding[] => {
    const [, angled, bare, title] = DECORATED.exec(node.url) ?? [];
    const address = angled ?? bare;
    const github = address ? ofType(passage.github, "link", "image") : [];
    if (!address || !github.some((span) => span.start === start && span.end === end)) return [];
    const source = passage.slice({ start, end });
    const from = source.lastIndexOf(
      angled === undefined ? `${address} ` : `<${address}>`,
      source.lastIndexOf(title ?? ")"),
    );
    const opener = source.lastIndexOf("(", from - 1) + 1;
    const message = title
      ? `Julia takes the title ${quoted(title.slice(1, -1))} for part of the link's address; it has no link titles`
      : "Julia takes the angle brackets for part of the link's address";
    const edits = change(start + opener, source.slice(opener, -1), asDestination(address));
    return [{ rule: "link-title", offset: start, message, edits }];
  }),
);

export const bareUrls = inPassages(URL_START, (passage) => {
  const linked = coverage(ofType(passage.julia, "link", "inlineCode", "inlineMath"));
  const texts = ofType(passage.julia, "text").filter(({ start }) => !linked(start));
  if (!texts.some(({ node }) => URL_START.test(node.value))) return [];
  const isText = coverage(texts);
  const isOlderLink = coverage(ofType(passage.olderJulia, "link"));
  return ofType(passage.github, "link").flatMap((link): Finding[] => {
    const source = passage.slice(link);
    if (
      source.search(URL_START) !== 0 ||
      !isText(link.start) ||
      isOlderLink(link.start) ||
      !isMeantAsLink(link, passage)
    )
      return [];
    const edits = source.startsWith("www.")
      ? [insert(link.start, "["), insert(link.end, `](${asDestination(link.node.url)})`)]
      : [insert(link.start, "<"), insert(link.end, ">")];
    return [
      { rule: "bare-url", offset: link.start, message: `Julia does not link the bare URL ${quoted(source)}`, edits },
    ];
  });
});

/** Not a pattern, a value in a tag or a definition, or escaped text. An example in quotes only if Julia spoils it. */
function isMeantAsLink(link: Span, passage: Passage): boolean {
  const before = passage.slice({ start: link.start - LOOK_BEHIND, end: link.start });
  const url = passage.slice(link);
  if (/(?:<|=["']?|\]\(|\[[^\]^]+\]: +)$/.test(before) || /["\\`{}$*>|\uFFFC]|\.\.\./.test(url)) return false;
  return !/["']$/.test(before) || /_.*_|--/.test(url);
}
