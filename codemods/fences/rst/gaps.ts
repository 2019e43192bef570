import type { Location } from "../../../src/core/location.js";
import { displayWidth } from "../../../src/core/width.js";
import { arePaired, canEndAt, canStartAt } from "../../../src/rst/inline/characters.js";
import type { Placed, RstPage } from "../../rst/page.js";

const ESCAPED_SPACE = "\\ ";

/** RST's markup must not touch a word. An escaped space parts them, and is not shown. */
export function gapsAround(first: Location, last: Location, table: Placed["table"], page: RstPage) {
  const { text } = page;
  const [start, end] = [page.offsetOf(first), page.offsetOf(last) + 1];
  const isBorder = (line: number, offset: number) =>
    table !== undefined &&
    text[offset] === "|" &&
    page.line(table.firstLine)[displayWidth(text.slice(page.startOf(line), offset))] === "+";
  const isQuoted = start > 0 && arePaired(text.charAt(start - 1), text.charAt(start + 1));
  return {
    before: (canStartAt(text, start, 0) && !isQuoted) || isBorder(first.line, start - 1) ? "" : ESCAPED_SPACE,
    after: canEndAt(text, end) || isBorder(last.line, end) ? "" : ESCAPED_SPACE,
  };
}
