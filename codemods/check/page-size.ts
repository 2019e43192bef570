import { relative } from "../../src/core/paths.js";
import type { ShownObject } from "../../src/documenter/expanded.js";
import { DOCSTRING_BYTES, LAYOUT_BYTES, leastHtmlBytes } from "../../src/documenter/page-size.js";
import { ifSound } from "../../src/julia/errors.js";
import { type CheckedText, type Flag, readDocstring } from "./document.js";
import { nameOf } from "./lookup-messages.js";
import type { CheckedSite } from "./site.js";

/** Real docstrings grow less than this as HTML, so those of a small page need not be read. */
const MOST_GROWTH = 3;

export function checkPageSize(page: CheckedText, flag: Flag, site: CheckedSite): void {
  const { script } = site;
  const limit = script?.isBefore1 ? undefined : script?.html?.sizeThreshold(relative(site.folder, page.path));
  if (limit === undefined || limit === Infinity) return;
  const bytes = pageBytes(page, site, limit);
  if (bytes <= limit) return;
  const kib = (count: number) => `${Math.floor(count / 102.4) / 10} KiB`;
  flag("oversized-page", 0, `this page gives at least ${kib(bytes)} of HTML, and size_threshold is ${kib(limit)}`);
}

/** The least size of a page's HTML. If it is plainly below `limit`, the text of its docstrings is not counted. */
export function pageBytes(page: CheckedText, site: CheckedSite, limit = 0): number {
  const objects = site.docs.expandedOn(page).flatMap((block) => block.objects().filter(isShown));
  const docstrings = objects.flatMap((object) => object.docstrings);
  // The name stands in the title, the id and the link.
  const frames = sum(objects.map(({ binding }) => DOCSTRING_BYTES + 3 * nameOf(binding).length));
  const own = LAYOUT_BYTES + leastHtmlBytes(page.tree, "page") + frames;
  if (own + MOST_GROWTH * sum(docstrings.map(({ docstring }) => docstring.end - docstring.start)) < limit) return own;
  const trees = docstrings.flatMap(
    ({ docstring, source }) => ifSound(() => readDocstring(docstring, source.file)) ?? [],
  );
  return own + sum(trees.map(({ tree }) => leastHtmlBytes(tree, "docstring")));
}

const isShown = ({ isCertain, repeats }: ShownObject) => isCertain && !repeats;
const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count, 0);
