import type { Code, FootnoteDefinition, Parent, RootContent } from "mdast";
import type { Report } from "../core/diagnostic.js";
import { isUnseenBlock } from "./blocks/unseen.js";
import { visibleText } from "./inlines/raw.js";
import { paragraph, text } from "./mdast.js";
import type { ConvertRule } from "./rules.js";

/** Any tag but those that only give text its looks. */
const MORE_THAN_TEXT = /<(?!\/?(?:b|i|u|em|strong|span|small|code|tt|su[bp]|p|br)\b)[a-z]/i;

/** Documenter shows an `@` block inside a footnote as code. So it follows the footnote, or leaves only its text. */
export function withBlocksOutside(note: FootnoteDefinition, report: Report<ConvertRule>): RootContent[] {
  const outside: Code[] = [];
  const clear = (parent: Parent) => {
    parent.children = parent.children.flatMap((block): RootContent[] => {
      if ("children" in block) clear(block);
      if (block.type !== "code" || !block.lang?.startsWith("@")) return [block];
      const isShown = block.meta === "html" && !isUnseenBlock(block);
      const isText = isShown && !MORE_THAN_TEXT.test(block.value);
      const result = isText ? "only its text is kept" : "it is shown in the page, where the footnote is defined";
      const at = block.data?.source ?? note.data?.source;
      if (isShown && at) report("nearest-form", at, `Documenter runs no raw HTML in a footnote, so ${result}`);
      if (isText) return [{ ...paragraph([text(visibleText(block.value))]), data: block.data }];
      outside.push(block);
      return [];
    });
  };
  clear(note);
  return [note, ...outside];
}
