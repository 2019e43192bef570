import type { Code, InlineCode, Link, List, ListItem, Paragraph, PhrasingContent, Strong, Text } from "mdast";
import { unicodePattern } from "../core/unicode-pattern.js";
import type { MdBlock } from "../markdown/nodes.js";

// Short ways to build the nodes that the handlers make.

export type Phrase = PhrasingContent;
export type { MdBlock };

export const text = (value: string): Text => ({ type: "text", value });
export const inlineCode = (value: string): InlineCode => ({ type: "inlineCode", value });
export const strong = (children: Phrase[]): Strong => ({ type: "strong", children });
export const emphasis = (children: Phrase[]): Phrase => ({ type: "emphasis", children });
export const link = (url: string, children: Phrase[]): Link => ({ type: "link", url, children });
export const paragraph = (children: Phrase[]): Paragraph => ({ type: "paragraph", children });

/** `info` is all that follows the opening backticks. */
export function fence(info: string | undefined, value: string): Code {
  const [, lang = null, meta = null] = /^(\S+)(?: (.+))?$/.exec(info ?? "") ?? [];
  return { type: "code", lang, meta, value };
}

export function list(items: MdBlock[][], start?: number): List {
  const children = items.map((blocks): ListItem => ({ type: "listItem", children: blocks }));
  const spread = items.some((blocks) => blocks.filter((block) => block.type !== "list").length > 1);
  return { type: "list", ordered: start !== undefined, start: start ?? null, spread, children };
}

const wordPattern = unicodePattern(String.raw`[\p{L}\p{N}]`);

/** Code stands out as it is; other text is made bold. */
export function highlighted(phrases: Phrase[]): Phrase[] {
  return phrases.some((phrase) => phrase.type === "text" && wordPattern(phrase.value).test(phrase.value))
    ? [strong(phrases.flatMap((phrase) => (phrase.type === "strong" ? phrase.children : phrase)))]
    : phrases;
}

export function joined(parts: Phrase[][], separator: string): Phrase[] {
  return parts.flatMap((part, index) => (index > 0 ? [text(separator), ...part] : part));
}

/** `lead` opens the first paragraph of `blocks`, or stands before them. */
export function leadInto(lead: Phrase[], separator: string, blocks: MdBlock[]): MdBlock[] {
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [paragraph(lead), ...blocks];
  return [{ ...first, children: [...lead, text(separator), ...first.children] }, ...rest];
}

/** A visible stand-in for something that could not be carried over. */
export const remark = (message: string): Phrase => emphasis([text(`(${message})`)]);
