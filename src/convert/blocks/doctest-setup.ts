import type { Code } from "mdast";
import { writeDocstring, writeString } from "../../julia/write-string.js";
import { nodesIn } from "../../markdown/walk.js";
import { fence, type MdBlock } from "../mdast.js";

/** Hidden code that is to run once, before or after a doctest. */
export interface Preparation {
  doctest: Code;
  kind: keyof typeof VARIABLES;
  code: string;
}

const VARIABLES = { setup: "DocTestSetup", teardown: "DocTestTeardown" };

/**
 * Gives the doctests within one top-level block their hidden code. `@meta` works at top level only and holds for
 * every doctest below it, so where a block has several, each gets its own code as a keyword.
 */
export function withPreparations(blocks: MdBlock[], preparations: readonly Preparation[]): MdBlock[] {
  const doctests = blocks.flatMap(nodesIn).filter((node) => node.type === "code" && node.lang?.startsWith("jldoctest"));
  if (doctests.length > 1) {
    for (const preparation of preparations) addKeyword(preparation);
    return blocks;
  }
  return [
    ...preparations.map(({ kind, code }) => fence("@meta", `${VARIABLES[kind]} = ${quoted(code)}`)),
    ...blocks,
    // Documenter would run it again for each later block, where Sphinx ran it once.
    ...preparations.map(({ kind }) => fence("@meta", `${VARIABLES[kind]} = nothing`)),
  ];
}

function addKeyword({ doctest, kind, code }: Preparation): void {
  const info = [doctest.lang, doctest.meta].filter(Boolean).join(" ");
  const keyword = `${kind} = ${included(writeString(code).replaceAll("`", "\\x60"))}`;
  Object.assign(doctest, fence(`${info}${info.includes(";") ? "," : ";"} ${keyword}`, doctest.value));
}

const included = (literal: string) => `:(include_string(@__MODULE__, ${literal}))`;

const IMPORT = /^(?:using|import) \w+(?:(?:\.|, *|: *)\w+)*;?$/;

/** `@meta` is parsed even with doctests off, so code that may be in old syntax goes in as a string. */
function quoted(code: string): string {
  const lines = code.split("\n").filter(Boolean);
  if (lines.every((line) => IMPORT.test(line)))
    return ["quote", ...lines.map((line) => `    ${line}`), "end"].join("\n");
  return included(writeDocstring(code, "", "raw"));
}
