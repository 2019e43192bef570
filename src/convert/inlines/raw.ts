import { characterEntities } from "character-entities";
import { excerpt } from "../../core/excerpt.js";
import type { Raw } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { type Phrase, text } from "../mdast.js";
import { scriptText } from "./scripts.js";

const TAG = /<[^<>]*>/g;
const SCRIPT = /<(su[bp])>((?:[^<]|<(?!\/?su[bp]>))*)<\/\1>/i;
const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w+));/gi;
const LAST_CODE_POINT = 0x10ffff;

/** Julia Markdown has no raw output within a line. */
export function raw({ format, value, at }: Raw, { report }: Context): Phrase[] {
  const isHtml = /\bhtml\b/.test(format);
  if (isHtml && /^\s*<br\s*\/?>\s*$/i.test(value)) return [{ type: "break" }];
  const shown = isHtml ? visibleText(value) : "";
  if (!isHtml || value.search(TAG) >= 0) {
    const result = shown ? "only its text is kept" : "it is left out";
    report("nearest-form", at, `raw ${format} cannot stand within a line, so ${result}: ${excerpt(value)}`);
  }
  return [text(shown)];
}

export function visibleText(html: string): string {
  // Splitting gives text, a tag's name and the tag's content, in turns.
  const parts = html.split(SCRIPT);
  const shown = parts.map((part, index) => {
    if (index % 3 === 1) return "";
    const plain = part.replace(TAG, "").replace(ENTITY, character);
    if (index % 3 === 0) return plain;
    return scriptText(plain, parts[index - 1]?.toLowerCase() === "sup" ? "superscript" : "subscript").written;
  });
  return shown.join("");
}

function character(entity: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return (Object.hasOwn(characterEntities, name) && characterEntities[name]) || entity;
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  const found = code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
  return found && !/[\p{Cc}\p{Cs}]/u.test(found) ? found : entity;
}
