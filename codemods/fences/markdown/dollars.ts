import { change, insert } from "../../../src/core/edits.js";
import { matchAt } from "../../../src/markdown/syntax.js";
import { quoted } from "../messages.js";
import { type MarkdownFault, warning } from "./fault.js";
import type { JuliaPage } from "./page.js";
import { coverage, type NodeSpan, ofType } from "./spans.js";

/** An amount such as `$5` or `$1.5k`, or a variable of the shell such as `$HOME`. */
const LITERAL = /\$(?:\d(?:[\d,.]*\d)?[kKMB]?|[A-Z][A-Z\d_]*[A-Z\d]|\{[A-Z_]+\})(?![\w^{\\$])/y;
/** The end of a formula that Julia does not take, because of the blank before it: ` + h $`. */
const LOOSE_END = /[^$\n]{0,500}\s\$(?![\w({])/y;
/** A formula goes on after what looks like an amount or a variable: `$1 \le n`, `$GL(n)`, `$2 + x`. */
const FORMULA_GOES_ON = /\$\w+(?:\(| *(?:\\[A-Za-z]|[<≤≥^]|[+=>] *[A-Za-z\\]\b))/y;
/** `$ x_1 $`. */
const PADDED = /(?<![\\$])\$ [^$`\n]* \$(?![\w$({])/g;
/** `$$ x $$` on lines of its own, with its margin and its content. */
const DISPLAY = /^([ \t>]*)\$\$((?:[^$\n]|\n(?![ \t>]*\n))+)\$\$[ \t]*$/gm;

/** `$5` and `$HOME` are text. Any other interpolation may be text or a broken formula. */
export function literalDollars({ text, spans }: JuliaPage): MarkdownFault[] {
  if (!text.includes("$")) return [];
  return ofType(spans, "interpolation", "inlineMath", "math").flatMap((span): MarkdownFault[] => {
    const { node, start, end } = span;
    const literal = matchAt(LITERAL, text, start)?.[0];
    if (node.type !== "interpolation") return literal && isNoFormula(span, text) ? [escapeAll(span, text)] : [];
    const reading = `Julia reads ${quoted(literal ?? text.slice(start, end))} as interpolation`;
    if (!literal || matchAt(LOOSE_END, text, start + 1) || matchAt(FORMULA_GOES_ON, text, start)) {
      return [{ rule: "unclear-dollar", offset: start, message: `${reading}, not as text or a formula`, edits: [] }];
    }
    const message = `${reading}, and drops the dollar sign`;
    return [{ rule: "literal-dollar", offset: start, message, edits: [insert(start, "\\")] }];
  });
}

/** `$ x_1 $` is a formula for MathJax alone. */
export function paddedFormulas({ text, spans }: JuliaPage): MarkdownFault[] {
  if (!text.includes("$ ")) return [];
  const isText = coverage(ofType(spans, "text"));
  return [...text.matchAll(PADDED)].flatMap(({ 0: source, index }): MarkdownFault[] => {
    if (!isText(index) || !/[_^\\]/.test(source)) return [];
    const message = `Julia reads no formula in ${quoted(source)}, because of the blanks inside its dollar signs`;
    return [{ rule: "unclear-dollar", offset: index, message, edits: [] }];
  });
}

/** It ends at the start of another amount, as in `$5-$10`, or runs over one, or over the end of a paragraph. */
function isNoFormula({ start, end }: NodeSpan, text: string): boolean {
  return matchAt(LITERAL, text, end - 1) !== null || /\s\$|\n[ \t]*\n/.test(text.slice(start, end));
}

function escapeAll({ start, end }: NodeSpan, text: string): MarkdownFault {
  const paragraph = text.slice(start, end).split(/\n[ \t]*\n|`/, 1)[0] ?? "";
  const dollars = [...paragraph.matchAll(/(?<!\\)\$/g)].map(({ index }) => start + index);
  const edits = dollars.filter((offset) => matchAt(LITERAL, text, offset)).map((offset) => insert(offset, "\\"));
  const message = `Julia reads ${quoted(text.slice(start, end))} as a formula`;
  if (dollars.some((offset) => matchAt(FORMULA_GOES_ON, text, offset)))
    return warning("unclear-dollar", start, message);
  return { rule: "literal-dollar", offset: start, message, edits };
}

export function dollarMath(page: JuliaPage): MarkdownFault[] {
  return page.text.includes("$") ? [...unreadDisplays(page), ...unwantedDisplays(page)] : [];
}

/** `$$` with a blank or a line break inside becomes a `math` fence, which GitHub knows too. */
function unreadDisplays({ text, spans, fences }: JuliaPage): MarkdownFault[] {
  if (!text.includes("$$")) return [];
  const isRead = coverage(ofType(spans, "code", "math", "inlineMath", "inlineCode"));
  const isFenced = coverage(fences.map(({ opener, end }) => ({ start: opener.line.start, end })));
  return [...text.matchAll(DISPLAY)].flatMap(({ 1: margin = "", 2: formula = "", index }): MarkdownFault[] => {
    const start = index + margin.length;
    const [, head = "", body, tail = ""] = /^([ \t]*(?:\n[ \t>]*)?)(.*[^\s>])(.*)$/s.exec(formula) ?? [];
    if (!body || isRead(start) || isFenced(start)) return [];
    const opener = head.includes("\n") ? `\`\`\`math${head.slice(head.indexOf("\n"))}` : `\`\`\`math\n${margin}`;
    const edits = [
      ...change(start, `$$${head}`, opener),
      ...change(
        start + 2 + head.length + body.length,
        `${tail}$$`,
        `${tail.split("\n")[0]?.trimEnd()}\n${margin}\`\`\``,
      ),
    ];
    const message = "Julia reads no formula here, because of the blank or line break inside its $$";
    // They were escaped for Markdown, and in a fence `x\_1` would lose its subscript.
    if (/\\[_*]/.test(body))
      return [warning("unclear-dollar", start, `${message}; in a fence, its escapes would be shown`)];
    return [{ rule: "dollar-math", offset: start, message, edits }];
  });
}

/** `$x$ is` at the start of a paragraph is inline only in double backticks. */
function unwantedDisplays({ text, spans }: JuliaPage): MarkdownFault[] {
  return ofType(spans, "math").flatMap(({ start, end }): MarkdownFault[] => {
    const source = text.slice(start, end);
    if (!/^\$[^$`\n]+\$$/.test(source) || !matchAt(/[,:;]? +[^\s$]|-\w/y, text, end)) return [];
    const message = `Julia displays ${quoted(source)} on a line of its own, because it opens a paragraph`;
    const edits = [start, end - 1].map((dollar) => ({ start: dollar, end: dollar + 1, text: "``" }));
    return [{ rule: "dollar-math", offset: start, message, edits }];
  });
}
