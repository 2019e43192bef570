import type { Location } from "../../core/location.js";
import type { MathBlock } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import type { MdBlock } from "../mdast.js";

export function mathBlock(node: MathBlock, context: Context): MdBlock[] {
  const unsupported = /\\begin\{(eqnarray|multline|flalign|tabular)\*?\}/.exec(node.value)?.[1];
  if (unsupported) context.report("unsupported-math", node.at, `KaTeX has no "${unsupported}" environment`);
  const command = /\\(?:label|eqref|ref)(?=\{)/.exec(node.value)?.[0];
  if (command) context.report("unsupported-math", node.at, `KaTeX has no ${command}`);
  const formulas = node.nowrap ? [withoutDelimiters(node.value.trim())] : alignedFormulas(node.value);
  if (!unsupported && !command) for (const formula of formulas) tryFormula(formula, true, node.at, context);
  const number = context.site.numbers.get(node);
  return formulas.map((formula, index) => {
    const isTagged =
      number !== undefined && index === formulas.length - 1 && !node.nowrap && !formula.includes("\\tag");
    return { type: "math", value: isTagged ? `${formula}\n\\tag{${number}}` : formula };
  });
}

export function tryFormula(tex: string, isDisplayed: boolean, at: Location, { site, page, report }: Context): void {
  const fault = site.mathEngine?.faultOf(tex, isDisplayed, page);
  if (fault) report("unsupported-math", at, `KaTeX cannot typeset this formula: ${fault}`);
}

function withoutDelimiters(formula: string): string {
  return (/^\\\[(.*)\\\]$/s.exec(formula) ?? /^\$\$(.*)\$\$$/s.exec(formula))?.[1]?.trim() ?? formula;
}

/** In Sphinx a blank line parts equations, and `&` and `\\` work without an environment. */
function alignedFormulas(source: string): string[] {
  const parts = equations(source);
  const aligned = (body: string) => `\\begin{aligned}\n${body}\n\\end{aligned}`;
  const marks = parts.map(outerMarks);
  if (marks.every((found) => found.includes("&"))) {
    return parts.length === 0 ? [] : [aligned(parts.reduce((body, part) => `${body}${rowEnd(body)}\n${part}`))];
  }
  return parts.map((part, index) => (marks[index]?.length ? aligned(part) : part));
}

/** After a comment, `\\` needs a line of its own. */
function rowEnd(rows: string): string {
  const last = rows.slice(rows.lastIndexOf("\n") + 1);
  const comment = last.search(/(?<!\\)%|(?<=\\\\)%/);
  if ((comment < 0 ? last : last.slice(0, comment)).trimEnd().endsWith("\\\\")) return "";
  return comment < 0 ? " \\\\" : "\n\\\\";
}

const STRUCTURE = /\\begin\{|\\end\{|\\[\s\S]|[{}&]|\n[ \t]*\n/g;

/** The marks of structure that are outside all braces and environments, with their offsets. */
function* outermost(formula: string): Generator<[mark: string, offset: number]> {
  let depth = 0;
  for (const { 0: mark, index } of formula.matchAll(STRUCTURE)) {
    // The brace that closes an environment's name counts too.
    if (mark === "\\begin{") depth += 2;
    else if (mark === "{") depth++;
    else if (mark === "}") depth--;
    else if (depth <= 0 && mark !== "\\end{") yield [mark, index];
  }
}

function outerMarks(formula: string): string[] {
  return Array.from(outermost(formula), ([mark]) => mark).filter((mark) => mark === "&" || mark === "\\\\");
}

function equations(source: string): string[] {
  const cuts = [...outermost(source)].filter(([mark]) => mark.startsWith("\n")).map(([, offset]) => offset);
  return [0, ...cuts].map((start, index) => source.slice(start, cuts[index]).trim()).filter(Boolean);
}
