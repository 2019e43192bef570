import type { TextRange } from "../../../src/markdown/syntax.js";
import { codeLines } from "./code-lines.js";
import { type MarkdownFault, warning } from "./fault.js";
import type { JuliaPage } from "./page.js";
import type { Passage } from "./passage.js";
import { isCall } from "./signature-syntax.js";
import { coverage, ofType } from "./spans.js";
import { UNKNOWN } from "./unknown.js";

/** Backticks between a blank and a letter were meant to open a span. */
const ENDS_AT_OPENER = / `+[A-Za-z\d]$/;
/** An escape, a code span, `$x$` or `$$x$$`, and an amount such as `$5` or `4$`: none is a dollar sign in doubt. */
const SETTLED = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|(\$\$?)(?![\s$])[^$]+(?<!\s)\2(?!\d)|\$\d+(?![\w^{\\])|\d\$/g;
/** A word with `\alpha`, `x_{1}`, `x^{2}` or `{_1}` in it. */
const LATEX_WORD = /\\[A-Za-z]{2}|[_^]\{|\{[_^]/;
/** `\(x\)`, `\[x\]` or `\begin{align}x\end{align}`, up to the end of the passage if it is not closed. */
const LATEX_GROUP = /\\\((?:.*?\\\)|.*)|\\\[(?:.*?\\\]|.*)|\\begin\{(?:.*?\\end\{|.*)/g;
/** A line with `=` or `^` outside code is an equation, if it also has a subscript. */
const RELATION = /[=^≠≤≥≈]/;
/** One Latin or Greek letter with a subscript: `σ_y`, `R_in`. */
const SUBSCRIPT = /(?<![\w\u0370-\u03FF])[A-Za-z\u0370-\u03FF]_[A-Za-z\d\u0370-\u03FF]+(?![\w\u0370-\u03FF])/;
/** A subscripted letter that is applied or is a term: `G_λ(p)`, `x_i + y`, `a * b_i`. */
const TERM = new RegExp(`${SUBSCRIPT.source}(?:\\(| ?[+*×⋅⊗<>] ?[\\w(])|[\\w)] ?[+*×⋅⊗<] ?${SUBSCRIPT.source}`);
/** A heading that starts with a call, as in `tide_at(port, hour) [source](...)`. */
const OPENS_WITH_CALL = /^[\w.!@]+(?:\{[^()]*\})?\([^)]/;
/** A word with `ftp://`, `me@e.org`, `e.org/` or a DOI such as `10.1007/` in it. */
const ADDRESS_WORD = /:\/\/|\w@[\w-]+\.\w|\w\.(?:com|org|net|edu|gov|io)\/|\b10\.\d{4,}\/|\bdoi:/;

/** What the text at an offset looks like, if it is not prose though no marks say so. */
export function likelyVerbatim(passage: Passage, page: JuliaPage): (offset: number) => string | undefined {
  const { text } = passage;
  if (passage.kind === "heading" ? OPENS_WITH_CALL.test(text) : isCall(text)) return () => "a signature";
  // A cell or a heading shares its line with other text.
  const lineStart = passage.kind === "paragraph" ? page.text.lastIndexOf("\n", passage.start) + 1 : 0;
  const source = passage.kind === "paragraph" ? page.text.slice(lineStart, passage.start + text.length) : "";
  const isCode = coverage(codeLines(source, lineStart));
  const words = [...text.matchAll(/\S+/g)].map(toRange);
  const wordsWith = (pattern: RegExp) => words.filter(({ start, end }) => pattern.test(text.slice(start, end)));
  const groups = [...text.matchAll(LATEX_GROUP)].filter(([group]) => /[\^=]|\\[A-Za-z]|\b[A-Za-z]_/.test(group));
  const formulas = [dollarsInDoubt(text), groups.map(toRange), wordsWith(LATEX_WORD), equations(passage, page)].map(
    coverage,
  );
  const isAddress = coverage(wordsWith(ADDRESS_WORD));
  // The text of a link is only shown, whatever it looks like. That of a bare `@ref` is what Documenter looks up.
  const links = ofType(passage.julia, "link");
  const isInLink = coverage(links);
  const isLookedUp = coverage(links.filter(({ node }) => /^@(?:ext)?ref$/.test(node.url.trim())));
  return (offset) => {
    if (isCode(offset)) return "code";
    if (formulas.some((isFormula) => isFormula(offset - passage.start))) return "a formula";
    if (isLookedUp(offset)) return "the name of a docstring or a heading";
    return isAddress(offset - passage.start) && !isInLink(offset) ? "an address" : undefined;
  };
}

/** Formulas in plain text, by their offsets in the passage. */
function equations({ start, text }: Passage, page: JuliaPage): TextRange[] {
  const lines = [...page.text.slice(start, start + text.length).matchAll(/.+/g)];
  return lines.flatMap((line) => {
    const prose = line[0].replace(SETTLED, " ").replace(/\]\([^()]*\)/g, "");
    return (RELATION.test(prose) && SUBSCRIPT.test(prose)) || TERM.test(prose) ? toRange(line) : [];
  });
}

const toRange = ({ 0: found, index }: RegExpExecArray): TextRange => ({ start: index, end: index + found.length });

/** From the first dollar sign in doubt to the last. An odd one may open or close a formula, so then it is all. */
function dollarsInDoubt(text: string): TextRange[] {
  if (!text.includes("$")) return [];
  const rest = text.replace(SETTLED, (settled) => " ".repeat(settled.length));
  const count = rest.match(/\$+/g)?.length ?? 0;
  if (count === 0) return [];
  const takesAll = count % 2 === 1 || text.includes(UNKNOWN);
  return [takesAll ? { start: 0, end: text.length } : { start: rest.indexOf("$"), end: rest.lastIndexOf("$") }];
}

/** After a backtick too many or too few, code and prose change places. */
export function unpairedBacktick(passage: Passage): MarkdownFault | undefined {
  if (!passage.text.includes("`")) return undefined;
  const stray =
    passage.inProse(/\\.|`/g).find(({ start, end }) => end === start + 1) ??
    ofType(passage.github, "inlineCode").find(({ start, end }) =>
      ENDS_AT_OPENER.test(passage.slice({ start, end: end + 1 })),
    );
  const message = "the backticks of this text do not pair up, so Julia mistakes which parts of it are code";
  return stray && warning("unpaired-backtick", stray.start, message);
}
