import type { TextEdit } from "../../../src/core/edits.js";
import type { MarkdownRule } from "../rules.js";

/** Something that Julia misreads. Without edits it is a warning. */
export interface Finding {
  rule: MarkdownRule;
  offset: number;
  message: string;
  edits: TextEdit[];
}
