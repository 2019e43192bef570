import type { Detachment, Docstring } from "../../src/julia/docstrings.js";
import { type KeywordBlock, spanOf } from "../../src/julia/tree.js";

const REASONS: Readonly<Record<Detachment, (docstring: Docstring) => string>> = {
  gap: () => "an empty line, a comment or a semicolon parts it from its object",
  block: ({ block }) =>
    `a string ${block.keyword === "type" ? "on an inner constructor" : `in "${block.keyword}"`} needs @doc`,
  prefix: ({ literal }) => `a ${literal?.prefix}"..." string needs @doc`,
  "no-object": () => "no object follows it",
};

/** Why Julia ignores the docstring. A string above a local function is as good as a comment, and no fault. */
export function detachment(docstring: Docstring, source: string): string | undefined {
  const { detached, block, target } = docstring;
  if (!detached || isLocal(block) || isValue(docstring, source)) return undefined;
  if (detached === "gap" && isFileHeader(docstring)) return undefined;
  // A script or a test may have a string for a title, and go on to set its variables.
  if (docstring.form === "bare" && target.kind === "global" && block.keyword !== "if") return undefined;
  return `Julia ignores this docstring${target.name && ` of ${target.name}`}: ${REASONS[detached](docstring)}`;
}

/** A string that opens its file and does not name the definition below it, such as a licence. */
function isFileHeader({ form, block, start, target, value }: Docstring): boolean {
  if (form !== "bare" || block.keyword !== "file" || block.statements[0]?.start !== start) return false;
  return !value?.text.split(/[^\p{L}\p{N}_!@]+/u).includes(target.name);
}

/** A cell of a Pluto notebook, which is `md"text"` on its own, or a title, as in `@testset begin "title"`. */
function isValue({ form, literal, block, start, end, object }: Docstring, source: string): boolean {
  if (form === "prefixed" && literal?.prefix === "md") return /\n\s*\n/.test(source.slice(end, spanOf(object).start));
  return (
    form === "bare" &&
    block.keyword === "begin" &&
    /^begin[ \t]*$/.test(source.slice(block.start, Math.min(start, block.start + 80)))
  );
}

function isLocal(block: KeywordBlock | undefined): boolean {
  if (!block || block.keyword === "quote") return false;
  return block.keyword === "function" || block.keyword === "macro" || block.keyword === "do" || isLocal(block.parent);
}
