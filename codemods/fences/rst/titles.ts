import { applyEdits, insert, type TextEdit } from "../../../src/core/edits.js";
import { displayWidth } from "../../../src/core/width.js";
import { ADORNMENT } from "../../../src/rst/block/titles.js";
import { expandTabs, type Placed, type RstPage } from "../../rst/page.js";
import type { RstFault } from "./fault.js";

/** The lines of a title. */
interface Heading {
  text: number;
  adornments: number[];
}

/** Too short for RST to take for an underline at all, but enough for Markdown. */
const STUB = /^(?:==|([-=~^*#+])\1\1)\s*$/;
const SENTENCE_END = /[.,:;]\s*$/;

/** Lengthens each underline and overline to the width of its title. */
export function shortUnderlines(page: RstPage): RstFault[] {
  const findingsOf = (headingOf: typeof sectionHeading) =>
    page.nodes.flatMap((placed): RstFault[] => {
      const heading = headingOf(placed, page);
      const edits = heading ? fitAdornments(heading, page) : [];
      if (!heading || edits.length === 0) return [];
      const message = "the title is longer than its underline or overline";
      return [
        {
          rule: "short-underline",
          offset: page.startOf(Math.min(heading.text, ...heading.adornments)),
          message,
          edits,
        },
      ];
    });
  const stubs = findingsOf(stubHeading);
  if (stubs.length > 0 && upsetsLevels(stubs, page)) {
    const message = "this underline is too short for a title, and new titles would skip a level; underline it by hand";
    return [...findingsOf(sectionHeading), ...stubs.map((stub) => ({ ...stub, message, edits: [] }))];
  }
  return [...findingsOf(sectionHeading), ...stubs];
}

export function sectionHeading({ node }: Placed, page: RstPage): Heading | undefined {
  if (node.type !== "section") return undefined;
  const text = node.at.line;
  const adornments = node.overline ? [text - 1, text + 1] : [text + 1];
  return adornments.every((line) => ADORNMENT.test(page.line(line).trim())) ? { text, adornments } : undefined;
}

function stubHeading({ node, parent }: Placed, page: RstPage): Heading | undefined {
  const isAtTop = node.at.column === 1 && ["document", "section"].includes(parent?.node.type ?? "");
  if (node.type !== "paragraph" || !isAtTop) return undefined;
  const first = node.at.line;
  const hasOverline = STUB.test(page.line(first)) && page.line(first).trim() === page.line(first + 2).trim();
  const text = hasOverline ? first + 1 : first;
  const isTitle = /[\p{L}\p{N}]/u.test(page.line(text)) && !SENTENCE_END.test(page.line(text));
  if (!isTitle || !STUB.test(page.line(text + 1))) return undefined;
  return { text, adornments: hasOverline ? [first, text + 1] : [text + 1] };
}

function upsetsLevels(stubs: readonly RstFault[], page: RstPage): boolean {
  const faults = ({ diagnostics }: RstPage) => diagnostics.filter(({ rule }) => rule === "misplaced-title").length;
  const edits = stubs.flatMap((stub) => stub.edits);
  return faults(page.withText(applyEdits(page.text, edits))) > faults(page);
}

/** Makes the adornments equally long, and no shorter than the title once it has grown by `growth` columns. */
export function fitAdornments({ text, adornments }: Heading, page: RstPage, growth = 0): TextEdit[] {
  const endOf = (line: number) => displayWidth(expandTabs(page.line(line)));
  const width = Math.max(endOf(text) + growth, ...adornments.map(endOf));
  return adornments
    .filter((line) => endOf(line) < width)
    .map((line) => {
      const written = page.line(line).trimEnd();
      return insert(page.startOf(line) + written.length, written.slice(-1).repeat(width - endOf(line)));
    });
}
