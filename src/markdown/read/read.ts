import type { Root } from "mdast";
import { readBlocks } from "./blocks.js";
import { Excerpt } from "./excerpt.js";
import { Reading } from "./reading.js";

export interface ReadOptions {
  /** Whether nodes get a `position`. They do by default. */
  positions?: boolean;
  /** The name of the text in an error. */
  file?: string;
  /** The release of Julia to follow, 1.12 by default. They differ in one thing: for 1.10, `[a] (b)` is a link. */
  release?: "1.10" | "1.12";
}

/**
 * The tree that Julia's `Markdown.parse` makes of `text`, as mdast. Throws a `FileError` if the text passes a limit.
 */
export function fromJuliaMarkdown(text: string, options: ReadOptions = {}): Root {
  const { positions = true, file = "markdown", release } = options;
  const whole = Excerpt.whole(new Reading(text, file, positions, release === "1.10"));
  return whole.place({ type: "root", children: readBlocks(whole) }, 0, text.length);
}
