import type { Nodes } from "mdast";
import type { TextRange } from "../../../src/markdown/syntax.js";
import type { Fault } from "../rounds.js";
import type { MarkdownRule } from "../rules.js";
import type { NodeSpan } from "./spans.js";

/**
 * Something that Julia misreads, and what its edits are meant to change. Unless a field says otherwise, that is any
 * of the lines around the edits, up to the nearest empty ones. `side-effects.ts` holds the edits to this.
 */
export interface MarkdownFault extends Fault<MarkdownRule> {
  /** The node that Julia must find at `offset` after the edits. */
  makes?: Nodes["type"];
  /** More text that is meant to be read differently. */
  reach?: TextRange;
  /** For an edit within one passage. Only its inline nodes may change, and only into those that the author meant. */
  within?: TextRange & { isMeant(span: NodeSpan): boolean };
  /** Mends without which this one must not be made. */
  needs?: readonly MarkdownFault[];
}

export function warning(rule: MarkdownRule, offset: number, message: string): MarkdownFault {
  return { rule, offset, message, edits: [] };
}
