import { parse } from "node:path";
import { pageContents } from "./page.js";
import { codeText, decodedAddress, htmlText, squash, tokens, withoutSpace } from "./text.js";

/** A Markdown link that was left in RST, `[text](https://...)`, which the conversion makes a link. */
const MARKDOWN_LINK = /\[([^\]]+)\]\(\w+:[^)\s]+\)/g;
const REPL_SESSION = /^(?:#.*\n\s*)*julia>/;
const MARKUP_CHARACTER = /[`*\\|$<>]/;

/** The items of `wanted` that `present` lacks, counting repeats. */
function lacking(wanted, present) {
  const left = new Map();
  for (const item of present) left.set(item, (left.get(item) ?? 0) + 1);
  return wanted.filter((item) => left.set(item, (left.get(item) ?? 0) - 1).get(item) < 0);
}

/** For each kind, all that Sphinx found on a page, and what of it the converted page has lost. */
function comparePage(facts, page) {
  const html = htmlText(page.html);
  const blocks = [...facts.code, ...facts.doctests].map(codeText);
  const allMath = withoutSpace(page.math.join("") + html);
  const allImages = decodedAddress(page.images.join() + page.html);
  const kind = (found, findLost) => ({ found: found.length, lost: findLost(found) });
  const unless = (isKept) => (found) => found.filter((item) => !isKept(item));
  const counted = (found, kept) => ({ found, lost: Array(Math.max(0, found - kept)).fill("(one)") });
  return {
    words: kind(tokens([facts.prose.replace(MARKDOWN_LINK, "$1"), ...blocks].join("\n")), (found) =>
      lacking(found, tokens([page.text, html, ...page.code].join("\n"))),
    ),
    headings: kind(facts.headings.map(squash), (found) => lacking(found, page.headings)),
    "code blocks": kind(
      blocks,
      unless(
        (code) => page.code.some((kept) => kept.includes(code)) || withoutSpace(html).includes(withoutSpace(code)),
      ),
    ),
    doctests: kind(
      facts.doctests.map(codeText).filter((code) => REPL_SESSION.test(code)),
      unless((code) => page.doctests.some((kept) => kept.includes(code))),
    ),
    literals: kind(facts.literals.map(squash), (found) =>
      lacking(found, page.literals).filter((code) => !squash(html).includes(code)),
    ),
    formulas: kind(
      facts.math.flatMap((math) => math.split(/\n\s*\n/)).map(withoutSpace),
      unless((math) => allMath.includes(math)),
    ),
    urls: kind(facts.urls.map(decodedAddress), (found) =>
      lacking(found, page.urls).filter((url) => !page.html.includes(url.split("&")[0])),
    ),
    images: kind(
      facts.images,
      unless((url) => allImages.includes(parse(url).name)),
    ),
    tables: counted(facts.tables.length, page.tables),
    references: counted(facts.references, page.references),
  };
}

/** Marks that the page shows as text and Sphinx did not, and each `$x` that Julia takes for code. */
function strayMarkup(facts, page) {
  const added = lacking(tokens(page.text), tokens([facts.prose, ...facts.unparsed].join("\n")));
  return [...added.filter((token) => MARKUP_CHARACTER.test(token)), ...page.interpolations.map((code) => `$${code}`)];
}

/** Compares what sphinx_facts.py found with the converted pages. `treeOf` gives Julia's reading of a page by its name. */
export function compareManual(factsByPage, treeOf) {
  const totals = {};
  const misses = [];
  let strayCount = 0;
  for (const [name, facts] of Object.entries(factsByPage)) {
    const page = pageContents(treeOf(name), facts.prose);
    for (const [kind, { found, lost }] of Object.entries(comparePage(facts, page))) {
      totals[kind] ??= { found: 0, kept: 0 };
      totals[kind].found += found;
      totals[kind].kept += found - lost.length;
      if (lost.length > 0) misses.push({ page: name, what: `lost ${kind}`, items: lost });
    }
    const stray = strayMarkup(facts, page);
    strayCount += stray.length;
    if (stray.length > 0) misses.push({ page: name, what: "stray markup", items: stray });
  }
  return { totals, strayCount, misses };
}
