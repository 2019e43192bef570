import { change, insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { MarkdownFault } from "./fault.js";
import { inPassages } from "./in-passages.js";
import { coverage, ofType } from "./spans.js";

const URL_START = /https?:\/\/|www\./;
/** `<a.md>` or `a.md "Title"`. Documenter's `@ref "A heading"` is neither. */
const DECORATED = /^\s*(?:<([^<>]*)>|([^\s@]\S*)(?=\s+["'(]))(?:\s+("[^"]*"|'[^']*'|\([^()]*\)))?\s*$/;
/** What GitHub takes in though it is prose: from a `[` that is no part of a query, a wide punctuation mark, or `'s`. */
const AFTER_URL =
  /(?<![.,;:!?])[.,;:!?]*(?:\[(?![^[\]]*\]=)|[\u2013\u2014\u2018-\u201F\u2026\u3000-\u303F\uFF01-\uFF20]|'s$).*/;
/** The URL is a value in a tag, the address of a link, or that of a definition: `src="`, `](` or `[name]: `. */
const BEFORE_VALUE = /(?:<|=["']?|\]\(|\[[^\]^]+\]: +)$/;
/** The URL is an argument in a command that lacks its backticks: `wget `, `git clone `, `pkg> add `, or after a flag. */
const BEFORE_ARGUMENT = /(?:\b(?:curl|wget|git clone|(?:pip3?|npm) install)|[>\]] ?(?:add|dev)|\s--?[A-Za-z][\w-]*) +$/;
/** A pattern, escaped text, or a URL that is cut short: `/a_(b`, `/a-`. */
const NO_LINK = /["\\`{}$*>|\uFFFC]|\.\.\.|\([^)]*$|[-=&]$/;
/** The reader's own machine, or a stand-in: `http://localhost`, `http://host/a`, `http://e.org:port`. */
const NO_HOST = /^https?:\/\/(?:(?:127\.0\.0\.1|0\.0\.0\.0)\b|[^./]*(?:\/|$)|[^/:]*:\D)/;
/** `<name>` or `[version]` directly after a slash, for the reader to fill in. */
const BLANK_TO_FILL = /^[/=_-][<[]\w/;
const LOOK_BEHIND = 80;

/** `url` as it can stand between parentheses. Documenter does not decode the escapes in a local path. */
export function asDestination(url: string): string {
  const isBalanced = /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(url);
  const paired = isBalanced ? url : url.replaceAll("(", "%28").replaceAll(")", "%29");
  return url.includes("://") ? paired.replaceAll(" ", "%20") : paired;
}

export const linkTitles = inPassages(/\]\(\s*<|["')]\s*\)/, (passage) =>
  ofType(passage.julia, "link", "image").flatMap(({ node, start, end }): MarkdownFault[] => {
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
  const isOlderLink = coverage(passage.text.includes("] ") ? ofType(passage.olderJulia, "link") : []);
  return ofType(passage.github, "link").flatMap((link): MarkdownFault[] => {
    const { start } = link;
    if (passage.slice(link).search(URL_START) !== 0 || !isText(start) || isOlderLink(start)) return [];
    const url = passage.slice(link).replace(AFTER_URL, "");
    if (!isMeantAsLink(url, passage.slice({ start: start - LOOK_BEHIND, end: start }))) return [];
    const end = start + url.length;
    if (BLANK_TO_FILL.test(passage.slice({ start: end - 1, end: end + 2 }))) return [];
    const edits = url.startsWith("www.")
      ? [insert(start, "["), insert(end, `](http://${asDestination(url)})`)]
      : [insert(start, "<"), insert(end, ">")];
    const message = `Julia does not link the bare URL ${quoted(url)}`;
    return [{ rule: "bare-url", offset: start, message, edits, makes: "link" }];
  });
});

/** An example in quotes becomes a link only if Julia spoils it. */
function isMeantAsLink(url: string, before: string): boolean {
  if (BEFORE_VALUE.test(before) || BEFORE_ARGUMENT.test(before)) return false;
  if (NO_LINK.test(url) || NO_HOST.test(url)) return false;
  return !/["']$/.test(before) || /_.*_|--/.test(url);
}
