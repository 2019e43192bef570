import { toLf } from "../../core/edits.js";
import { type Content, html, type Markup } from "./markup.js";

/** A long line wraps at its own indent, up to this one. */
const DEEPEST_HANG = 16;

export function linesOf(text: string): string[] {
  return toLf(text).replace(/\n$/, "").split("\n");
}

/** The number is drawn by the style sheet, so that it is not copied with the text. */
export function numberedLine(number: number, text: string, marked: Content = text): Markup {
  const indent = Math.min(text.search(/[^ ]/), DEEPEST_HANG);
  return html`<div data-n="${number}"${indent > 0 && html` style="--hang:${indent}ch"`}>${marked}</div>`;
}
