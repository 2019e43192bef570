import { unicodePattern } from "../core/unicode-pattern.js";

const droppedPattern = unicodePattern(String.raw`[^\p{L}\p{P}\p{Nd}]+`, "g");

/** The anchor that Documenter makes of a heading's text or an `@id`. */
export function slugify(text: string): string {
  return text
    .replace(/\s+/g, "-")
    .replaceAll("&", "-and-")
    .replace(droppedPattern(text), "")
    .replace(/--+/g, "-")
    .replace(/^-|-$/g, "");
}
