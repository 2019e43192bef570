import { displayWidth } from "../../core/width.js";
import type { SourceLine } from "../extension.js";
import { locationIn, trimLine } from "../lines.js";
import type { Block, Section } from "../nodes.js";
import { normalizeName, textOf } from "../tree.js";
import type { Cursor } from "./cursor.js";
import { opensFence } from "./fence.js";

/** One punctuation character, repeated. */
export const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;

/** A shorter run, such as "..." or "::", is ordinary text unless it fits a title exactly. */
const LEAST_DELIBERATE = 4;

export function readUnderlinedTitle(cursor: Cursor, line: SourceLine): Block[] | undefined {
  const underline = cursor.peek(1);
  if (!underline || !ADORNMENT.test(underline.text) || opensFence(cursor, 1)) return undefined;
  if (displayWidth(line.text) > underline.text.length) {
    if (underline.text.length < LEAST_DELIBERATE) return undefined;
    cursor.parser.reportHarmless("invalid-title", underline, "the underline is shorter than its title");
  }
  cursor.index += 2;
  return openSection(cursor, line, underline.text.charAt(0));
}

export function readOverlineOrTransition(cursor: Cursor, overline: SourceLine): Block[] | undefined {
  const title = cursor.peek(1);
  const isDeliberate = overline.text.length >= LEAST_DELIBERATE;
  if (!isDeliberate && !cursor.body.allowsSections) return undefined;
  if (!title || title.text === "") return isDeliberate ? readTransition(cursor, overline) : undefined;

  const fault = overlineFault(overline.text, title.text, cursor.text(2));
  if (fault && !isDeliberate) return undefined;
  const hasUnderline = ADORNMENT.test(cursor.text(2));
  if (fault) cursor.parser[hasUnderline ? "reportHarmless" : "report"]("invalid-title", overline, fault);
  // A rule that runs into a paragraph, or into another rule, was not meant as an overline.
  if (ADORNMENT.test(title.text) || (!hasUnderline && cursor.text(2) !== "")) return readTransition(cursor, overline);
  cursor.index += hasUnderline ? 3 : 2;
  return openSection(cursor, trimLine(title), overline.text.charAt(0).repeat(2));
}

function overlineFault(overline: string, title: string, underline: string): string | undefined {
  if (ADORNMENT.test(title)) return "there is no title between these lines";
  if (!ADORNMENT.test(underline)) return "the overline has no matching underline";
  if (overline !== underline) return "the overline and the underline differ";
  return displayWidth(title) > overline.length ? "the overline is shorter than its title" : undefined;
}

function readTransition(cursor: Cursor, line: SourceLine): Block[] {
  if (!cursor.body.allowsSections) {
    cursor.parser.reportHarmless("misplaced-title", line, "a transition cannot stand inside another block");
  }
  cursor.index++;
  return [{ type: "transition", at: locationIn(line) }];
}

/** Where no section can start, the title is kept as a rubric. */
function openSection({ parser, body }: Cursor, line: SourceLine, style: string): Block[] {
  const at = locationIn(line);
  const children = parser.parseInlineLines([line]);
  if (!body.allowsSections) {
    parser.report("misplaced-title", at, "a section cannot start inside another block");
    return [{ type: "rubric", at, children }];
  }
  const names = [normalizeName(textOf(children))];
  const section: Section = { type: "section", at, names, title: { type: "title", at, children }, children: [] };
  if (style.length > 1) section.overline = true;
  if (!body.openSection(section, style)) {
    parser.reportHarmless("misplaced-title", at, "this title's underline skips a level");
  }
  return [];
}
