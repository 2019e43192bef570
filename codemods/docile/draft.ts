import type { TextEdit } from "../../src/core/edits.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import type { StringValue } from "../../src/julia/string-value.js";
import { spanOf, textOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";

/** What the rules have decided for one docstring. `spell` and `layOut` then turn it into edits. */
export interface Draft {
  readonly doc: Docstring;
  /** The text that the author meant. Absent where it is computed. */
  value: StringValue | undefined;
  /** New text for spans of `value.text`. */
  passages: TextEdit[];
  /** Offsets of the `\` and `$` in a plain string that are to be escaped. */
  escapes: number[];
  /** Edits between `@doc` and the arrow, outside the literal. */
  headEdits: TextEdit[];
  /** Edits of the object. */
  codeEdits: TextEdit[];
  /** The code that is documented in the end. */
  object: string;
  commentLines: string[];
  /** Whether the text is a string literal and nothing more. */
  isLiteral: boolean;
  /** The literal loses its `doc` or `md`. */
  dropsPrefix: boolean;
  /** A rule cannot or may not replace syntax that only Docile reads, so half a rewrite would only do harm. */
  staysWhole: boolean;
  /** It is to stand directly above its object, with `@doc` only if that is needed. */
  isModernised: boolean;
}

/** Decides on one aspect of a docstring. */
export type DocstringRule = (draft: Draft, context: DocileContext) => void;

export function draftOf(doc: Docstring, { source }: DocileContext): Draft {
  return {
    doc,
    value: doc.value,
    passages: [],
    escapes: [],
    headEdits: [],
    codeEdits: [],
    object: textOf(source, doc.object),
    commentLines: [],
    isLiteral: doc.literal !== undefined && (!doc.call || spanOf(doc.call.argument).start === doc.literal.start),
    dropsPrefix: false,
    staysWhole: false,
    isModernised: false,
  };
}

export function hasLegacyPrefix({ literal }: Docstring): boolean {
  return literal?.prefix === "doc" || literal?.prefix === "md";
}

/** Whether `doc"text"` or `Markdown.doc"text"` is a string that today's Julia can make in this package. */
export function hasWorkingPrefix({ literal }: Docstring, { pkg }: DocileContext): boolean {
  const qualifier = /^[\w.]*\./.exec(literal?.text ?? "")?.[0];
  return qualifier === undefined ? pkg.loadsMarkdown : qualifier === "Markdown." && pkg.namesMarkdown;
}

/** Whether it was written for Docile or for Julia before 1.0, and means what it meant then. */
export function isLegacy(doc: Docstring, context: DocileContext): boolean {
  if (doc.form === "arrow" || doc.form === "prefixed") return true;
  return context.pkg.loadsDocile || (hasLegacyPrefix(doc) && !hasWorkingPrefix(doc, context));
}
