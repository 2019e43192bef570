import type { Location } from "../../core/location.js";
import type { Text } from "../nodes.js";

// While markup is sought, a NUL stands for each escaping backslash. Offsets stay, and `\\` escapes nothing after it.

export function markEscapes(text: string): string {
  return text.includes("\\") ? text.replace(/\\(.?)/gs, "\0$1") : text;
}

/** The text as it was written. */
export function restoreEscapes(marked: string): string {
  return marked.includes("\0") ? marked.replaceAll("\0", "\\") : marked;
}

/** The text as it is shown. An escaped space or line break vanishes. */
export function resolveEscapes(marked: string): string {
  return marked.includes("\0") ? marked.replace(/\0[ \n]?/g, "") : marked;
}

export function textNode(marked: string, at: Location): Text {
  if (!marked.includes("\0")) return { type: "text", at, value: marked };
  const [first = "", ...parts] = marked.replace(/\0(?:[ \n]|$)/g, "").split("\0");
  const escaped: number[] = [];
  let value = first;
  for (const part of parts) {
    escaped.push(value.length);
    value += part;
  }
  return escaped.length > 0 ? { type: "text", at, value, escaped } : { type: "text", at, value };
}
