import type { Root } from "mdast";
import { readBlocks } from "./blocks.js";
import { Excerpt } from "./excerpt.js";

export interface ReadOptions {
  /** Whether nodes get a `position`. They do by default. */
  positions?: boolean;
  /** The name of the text in an error. */
  file?: string;
}

/**
 * The tree that Julia's `Markdown.parse` makes of `text`, as mdast. Throws a `FileError` if the text is nested
 * more deeply than the limit.
 */
export function fromJuliaMarkdown(text: string, { positions = true, file = "markdown" }: ReadOptions = {}): Root {
  const whole = Excerpt.whole(text, file, positions);
  return whole.place({ type: "root", children: readBlocks(whole) }, 0, text.length);
}
