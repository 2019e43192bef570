import { escapeHtml } from "../../markdown/html.js";

/** HTML that is safe to write as it is. Any other string is a user's text. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

// Control characters would be unseen, and direction marks could show the reviewer other text than is there.
const UNSEEN = /[\u202A-\u202E\u2066-\u2069]|[^\P{Cc}\t\n]/gu;

function spelledOut(character: string): string {
  return `‹U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}›`;
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escapeHtml(content).replace(UNSEEN, spelledOut);
  if (typeof content === "number") return String(content);
  return content ? content.map(sourceOf).join("") : "";
}

/** A template in which every value is escaped unless it is `Markup`. Attribute values need double quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + sourceOf(values[index])).join(""));
}
