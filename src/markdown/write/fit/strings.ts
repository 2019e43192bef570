import { excerpt } from "../../../core/excerpt.js";
import { asFootnoteLabel } from "../../footnote-label.js";
import type { Losses } from "./losses.js";

/** A zero-width space. It keeps a character that Julia has no escape for from being read as markup. */
export const GUARD = "\u200B";

/** Each line break, with the blanks around it, becomes a space. */
export function onOneLine(text: string): string {
  return /[\r\n]/.test(text) ? text.replace(/[ \t\r\n]+/g, (blanks) => (/[\r\n]/.test(blanks) ? " " : blanks)) : text;
}

/** Replaces each of the two `brackets` that has no partner. */
function replaceUnbalanced(text: string, brackets: "[]" | "()", replace: (bracket: string) => string): string {
  const pattern = brackets === "[]" ? /[[\]]/g : /[()]/g;
  if (text.search(pattern) < 0) return text;
  const open: number[] = [];
  const paired = new Set<number>();
  for (const { 0: bracket, index } of text.matchAll(pattern)) {
    if (bracket === brackets[0]) {
      open.push(index);
      continue;
    }
    const opener = open.pop();
    if (opener !== undefined) paired.add(opener).add(index);
  }
  return text.replace(pattern, (bracket, index: number) => (paired.has(index) ? bracket : replace(bracket)));
}

/** Julia counts every bracket in the text of a link, escaped or not. The result has the same length. */
export function fitLabel(label: string, losses: Losses): string {
  const fitted = replaceUnbalanced(label, "[]", (bracket) => (bracket === "[" ? "［" : "］"));
  if (fitted !== label)
    losses.add(`a bracket without a partner in "${excerpt(label)}" would end the link, so it is full-width`);
  return fitted;
}

const percentEncoded = (char: string) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;

const ABSOLUTE = /^[A-Za-z][A-Za-z\d+.-]+:/;
/** Documenter writes a backslash before `$` and `\`, and Julia 1.14 decodes an entity such as `&copy;`. */
const SPOILED = /[$\\]|;(?<=&#?[A-Za-z\d]{1,32};)/g;

/** Documenter does not decode a local path, so only an absolute URL or a fragment can be encoded for free. */
export function fitUrl(url: string, losses: Losses): string {
  const line = onOneLine(url);
  const balanced = replaceUnbalanced(replaceUnbalanced(line, "()", percentEncoded), "[]", percentEncoded);
  if (ABSOLUTE.test(url)) return balanced.replaceAll(" ", "%20").replace(SPOILED, percentEncoded);
  if (balanced !== line)
    losses.add(`the address "${excerpt(line)}" has a bracket without a partner, which is percent-encoded`);
  // What follows `@ref` or `@id` is a name, which Documenter looks up as it is written.
  if (url.startsWith("@")) return balanced;
  const [path = ""] = balanced.split("#", 1);
  const [spoiled] = path.match(SPOILED) ?? [];
  if (spoiled)
    losses.add(`Documenter cannot link to a file with "${spoiled}" in its name, so rename "${excerpt(path)}"`);
  return path + balanced.slice(path.length).replace(SPOILED, percentEncoded);
}

export function fitFootnoteLabel(identifier: string, losses: Losses): string {
  const label = asFootnoteLabel(identifier);
  if (label !== identifier)
    losses.add(`the footnote label "${identifier}" is not one word, so it became "${excerpt(label)}"`);
  return label;
}
