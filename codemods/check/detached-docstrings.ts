import type { Detachment, Docstring } from "../../src/julia/docstrings.js";
import type { Block } from "../../src/julia/tree.js";

const REASONS: Readonly<Record<Detachment, (docstring: Docstring) => string>> = {
  gap: () => "an empty line, a comment or a semicolon parts it from its object",
  block: ({ block }) =>
    `a string ${block.keyword === "type" ? "on an inner constructor" : `in "${block.keyword}"`} needs @doc`,
  prefix: ({ literal }) => `a ${literal?.prefix}"..." string needs @doc`,
  "no-object": () => "no object follows it",
};

/** Why Julia ignores the docstring. A string above a local function is as good as a comment, and no fault. */
export function detachment(docstring: Docstring): string | undefined {
  const { detached, block, target } = docstring;
  if (!detached || isLocal(block)) return undefined;
  return `Julia ignores this docstring${target.name && ` of ${target.name}`}: ${REASONS[detached](docstring)}`;
}

function isLocal(block: Block | undefined): boolean {
  if (!block || block.keyword === "quote") return false;
  return block.keyword === "function" || block.keyword === "macro" || block.keyword === "do" || isLocal(block.parent);
}
