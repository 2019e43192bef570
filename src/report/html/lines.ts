import { toLf } from "../../core/edits.js";
import { type Content, html, type Markup } from "./markup.js";

export function linesOf(text: string): string[] {
  return toLf(text).replace(/\n$/, "").split("\n");
}

/** The number is drawn by the style sheet, so that it is not copied with the text. */
export function numberedLine(number: number, text: Content): Markup {
  return html`<div data-n="${number}">${text}</div>`;
}
