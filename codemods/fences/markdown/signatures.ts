import { insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import { type MarkdownFault, warning } from "./fault.js";
import { CODE_INDENT, isBlank, type PageLine } from "./lines.js";
import type { JuliaPage } from "./page.js";
import { kindOfSignature, readsAsSentence, skeletonOf } from "./signature-syntax.js";
import { ofType, spanOf, spansBelow } from "./spans.js";
import { mayHoldBlocks } from "./unknown.js";

const MOST_LINES = 60;
/** A line that goes on with the signature above it, though all brackets are closed. */
const GOES_ON = /^\s*(?:where [{A-Z]|->|::|→)/;
/** `Return the height of`, or the same after `> `. */
const DESCRIPTION = /^(?:> )?[A-Z][a-z]+(?: [a-z]+,?){3}/m;
/** `  # the usual case`, indented like the signature below it. */
const COMMENT = /^ {1,3}# /;

/** The indent as Julia counts it. */
const indentOf = ({ text }: PageLine) => (text.startsWith("\t") ? CODE_INDENT : text.search(/[^ ]|$/));

/** A signature that is indented by less than four is prose for Julia, and so are its last lines if they are. */
export function signatures(page: JuliaPage): MarkdownFault[] {
  const blocks = page.tree.children;
  // A run of signatures is looked at once, from its first.
  const seen = { upTo: 0 };
  return blocks.flatMap((block, index) => {
    const line = (block.position?.start.line ?? 1) - 1;
    if (line < seen.upTo) return [];
    const next = blocks[index + 1];
    if (index === 0 && block.type === "code" && next?.type === "paragraph") {
      const isDirectlyBelow = next.position?.start.line === (block.position?.end.line ?? 0) + 1;
      return isDirectlyBelow ? indentFrom(line, page, seen) : [];
    }
    if (block.type !== "paragraph") return [];
    if (index === 0) return indentFrom(line, page, seen);
    // Below any other block, four spaces would make it a part of that one.
    const isApart = ["paragraph", "heading"].includes(blocks[index - 1]?.type ?? "");
    return isApart && block.position?.start.column !== 1 ? indentFrom(line, page, seen) : [];
  });
}

/** Indents the signatures that follow one another from a line on. */
function indentFrom(first: number, page: JuliaPage, seen: { upTo: number }): MarkdownFault[] {
  const { lines } = page;
  const found: PageLine[][] = [];
  let next = first;
  for (let isFirstParagraph = first + 1 === page.tree.children[0]?.position?.start.line; ; ) {
    const own = signatureAt(next, page, isFirstParagraph);
    if (!own) break;
    found.push(own);
    next += own.length;
    for (let line = lines[next]; line && isBlank(line); line = lines[++next]) isFirstParagraph = false;
  }
  seen.upTo = next;
  const edits = found.flatMap((own) => {
    const shift = CODE_INDENT - Math.min(CODE_INDENT, ...own.slice(0, 1).map(indentOf));
    const widths = own.map((line) => ({ line, width: Math.max(shift, CODE_INDENT - indentOf(line)) }));
    return widths.flatMap(({ line, width }) => (width > 0 ? insert(line.start, " ".repeat(width)) : []));
  });
  const [head, last, below] = [found[0]?.[0], found.at(-1)?.at(-1), lines[next]];
  if (!head || !last || !edits[0]) return [];
  const isInSentence =
    below?.start === last.end + 1 && /^\s*[a-z]/.test(below.text) && indentOf(below) >= indentOf(head);
  if (isInSentence) return [];
  const { start: offset } = edits[0];
  const message = `Julia shows the signature ${quoted(head.text.trim())} as prose, because it is not indented by four`;
  if (below && indentOf(below) >= CODE_INDENT) {
    return [
      warning("risky-edit", offset, `${message}; it is left, because the text below it would become a part of it`),
    ];
  }
  if (COMMENT.test(lines[first - 1]?.text ?? "")) {
    return [warning("risky-edit", offset, `${message}; it is left, because the comment above it is read as a heading`)];
  }
  return [{ rule: "signature-indent", offset, message, edits, reach: { start: head.start, end: last.end } }];
}

/** The lines of the signature that starts on this one. */
function signatureAt(first: number, page: JuliaPage, isFirstParagraph: boolean): PageLine[] | undefined {
  const own: PageLine[] = [];
  for (let line = page.lines[first]; line && !isBlank(line); line = page.lines[first + own.length]) {
    if (own.push(line) > MOST_LINES || mayHoldBlocks(line.text)) return undefined;
    const skeleton = skeletonOf(page.text.slice(own[0]?.start, line.end));
    if (skeleton === undefined || /(?:->|where)$/.test(skeleton)) continue;
    if (GOES_ON.test(page.lines[first + own.length]?.text ?? "")) continue;
    return isSignature(skeleton, own, page, isFirstParagraph) ? own : undefined;
  }
  return undefined;
}

function isSignature(skeleton: string, own: PageLine[], page: JuliaPage, isFirstParagraph: boolean): boolean {
  const [head] = own;
  const kind = kindOfSignature(skeleton);
  if (!kind || !head) return false;
  const isIndented = indentOf(head) > 0;
  if (!isIndented && readsAsSentence(skeleton)) return false;
  if (isFirstParagraph && losesMarks(page) && (isIndented || kind === "call")) return true;
  // A string on one line, such as "f(x)", is a remark as often as a signature.
  if (page.documents === undefined || page.lines.length === 1) return false;
  const isNamed = head.text.split(/[\s.(){}]|:(?=\W)/).includes(page.documents) && page.documents !== "";
  if (!isFirstParagraph) return isNamed && isIndented && kind === "call";
  if (isIndented) return isNamed || kind !== "name";
  return isNamed && kind !== "name";
}

/** Whether Julia finds emphasis in the first paragraph, and so drops characters of it. */
function losesMarks({
  tree: {
    children: [first],
  },
}: JuliaPage): boolean {
  return first?.type === "paragraph" && ofType(spansBelow(first), "emphasis", "strong").length > 0;
}

/** A description that is indented like the signature above it is a part of its code block. */
export function textInSignature({ text, tree, documents }: JuliaPage): MarkdownFault[] {
  const [first] = tree.children;
  if (documents === undefined || first?.type !== "code" || first.lang !== null) return [];
  const found = DESCRIPTION.exec(first.value);
  const { start } = spanOf(first);
  if (!found?.index || !/\s/.test(text.charAt(start))) return [];
  const message = "Julia shows this text as code, because it is indented like the signature above it";
  return [warning("text-in-signature", text.indexOf(found[0], start), message)];
}
