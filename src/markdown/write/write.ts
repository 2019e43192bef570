import type { Root } from "mdast";
import { writeBlocks } from "./blocks.js";
import { fitTree } from "./fit/blocks.js";
import { Losses } from "./fit/losses.js";

/** The tree as Julia Markdown. What that cannot say is written in the nearest form that keeps its text. */
export function toJuliaMarkdown(tree: Root): string {
  return writeBlocks(fitTree(tree, new Losses())).join("");
}
