import type { SourceLine } from "../extension.js";
import { locationIn, sliceLine } from "../lines.js";
import type { Block, Field, ListItem, OptionListItem } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { withLazyLines } from "./slips.js";

export const BULLET = /^[-+*•‣⁃](?: +|$)/;

/** `:name: `. A colon inside the name is not followed by a space or a backtick, so a role is no field. */
export const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;

const ARGUMENT = "[a-zA-Z][\\w-]*|<[^<>]+>";
const OPTION = `([-+][a-zA-Z0-9])(?:( ?)(${ARGUMENT}))?|((?:--|/)[a-zA-Z0-9][\\w-]*)(?:([ =])(${ARGUMENT}))?`;

/** `-o FILE, --output=FILE`, and two spaces. */
export const OPTION_MARKER = new RegExp(`^(?:${OPTION})(?:, (?:${OPTION}))*(?:  +|$)`);

export function readListItem(cursor: Cursor, line: SourceLine, markerLength: number): ListItem {
  const children = cursor.parser.parseBlocks(withLazyLines(cursor, cursor.takeItem(line, markerLength)));
  return { type: "list_item", at: locationIn(line), children };
}

export function readBulletList(cursor: Cursor, first: SourceLine): Block[] {
  const bullet = first.text.charAt(0);
  const children = cursor.repeat((line) => {
    const marker = BULLET.exec(line.text)?.[0];
    return marker?.startsWith(bullet) ? readListItem(cursor, line, marker.length) : undefined;
  });
  cursor.expectBlankLine("the list");
  return [{ type: "bullet_list", at: locationIn(first), bullet, children }];
}

export function readFieldList(cursor: Cursor, first: SourceLine): Block[] {
  const children = cursor.repeat((line): Field | undefined => {
    const [marker, nameText = ""] = FIELD_MARKER.exec(line.text) ?? [];
    if (marker === undefined) return undefined;
    const name = cursor.parser.parseInlineLines([sliceLine(line, 1, 1 + nameText.length)]);
    const body = cursor.parser.parseBlocks(cursor.takeAfterMarker(line, marker.length));
    return { type: "field", at: locationIn(line), name, children: body };
  });
  cursor.expectBlankLine("the field list");
  return [{ type: "field_list", at: locationIn(first), children }];
}

export function readOptionList(cursor: Cursor, first: SourceLine): Block[] | undefined {
  const children = cursor.repeat((line) => readOptionItem(cursor, line));
  if (children.length === 0) return undefined;
  cursor.expectBlankLine("the option list");
  return [{ type: "option_list", at: locationIn(first), children }];
}

function readOptionItem(cursor: Cursor, line: SourceLine): OptionListItem | undefined {
  const marker = OPTION_MARKER.exec(line.text)?.[0];
  if (marker === undefined) return undefined;
  const start = cursor.index;
  const description = cursor.takeAfterMarker(line, marker.length);
  if (description.every(({ text }) => text === "")) {
    cursor.index = start;
    return undefined;
  }
  const options = [...marker.matchAll(new RegExp(OPTION, "g"))].map((match) => {
    const [name = "", delimiter, argument] = match[1] ? match.slice(1) : match.slice(4);
    return argument === undefined ? { name } : { name, delimiter, argument };
  });
  return { type: "option_list_item", at: locationIn(line), options, children: cursor.parser.parseBlocks(description) };
}
