/** The anchor that Documenter makes of a heading's text or an `@id`. */
export function slugify(text: string): string {
  return text
    .replace(/\s+/g, "-")
    .replaceAll("&", "-and-")
    .replace(/[^\p{L}\p{P}\p{Nd}-]+/gu, "")
    .replace(/--+/g, "-")
    .replace(/^-|-$/g, "");
}
