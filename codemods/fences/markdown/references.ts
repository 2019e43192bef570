import type { Definition, ImageReference, LinkReference } from "mdast";
import type { TextEdit } from "../../../src/core/edits.js";
import type { TextRange } from "../../../src/markdown/syntax.js";
import { quoted } from "../messages.js";
import type { MarkdownFault } from "./fault.js";
import { fromGitHubMarkdown } from "./github.js";
import { asDestination } from "./links.js";
import type { JuliaPage } from "./page.js";
import { coverage, type NodeSpan, ofType, spansBelow } from "./spans.js";

const DEFINITION = /^[ \t>]*\[[^\]\n^][^\]\n]*\]:/m;
/** `[1]: Knuth` defines a link for GitHub, but it is an entry in a list of sources. */
const ADDRESS = /[/#@]|\.\w/;

/** Writes the address into each reference link, and removes the definitions that have served. */
export function referenceLinks(page: JuliaPage): MarkdownFault[] {
  const { text } = page;
  const paragraphs = DEFINITION.test(text) ? ofType(page.spans, "paragraph") : [];
  if (!paragraphs.some(({ start, end }) => DEFINITION.test(text.slice(start, end)))) return [];
  const spans = spansBelow(fromGitHubMarkdown(text, page.budget));
  const isProse = coverage(paragraphs);
  const definitions = ofType(spans, "definition").filter(({ node, start }) => ADDRESS.test(node.url) && isProse(start));
  const byLabel = new Map(definitions.toReversed().map(({ node }) => [node.identifier, node]));
  const isVerbatim = coverage(ofType(page.spans, "code", "math", "inlineMath", "link").filter(isOutermost()));

  const findings: MarkdownFault[] = [];
  const used = new Set<string>();
  const kept = new Set<string>();
  for (const reference of ofType(spans, "linkReference", "imageReference")) {
    const definition = byLabel.get(reference.node.identifier);
    if (!definition || (reference.node.type === "linkReference" && isVerbatim(reference.start))) continue;
    used.add(definition.identifier);
    if (!page.isWanted("reference-link", reference.start)) kept.add(definition.identifier);
    findings.push(inline(reference, definition, text));
  }
  const served = definitions.filter(({ node }) => used.has(node.identifier) && !kept.has(node.identifier));
  const unused = definitions.filter(({ node }) => !used.has(node.identifier));
  const removals = runsOf(served, text).map((run) => ({ ...remove(run, text), needs: findings }));
  return [...findings, ...removals, ...unused.map(warn)];
}

function isOutermost(): (span: NodeSpan) => boolean {
  let end = 0;
  return (span) => {
    if (span.start < end) return false;
    end = span.end;
    return true;
  };
}

function inline(
  { node, start, end }: NodeSpan<LinkReference | ImageReference>,
  target: Definition,
  text: string,
): MarkdownFault {
  const source = text.slice(start, end);
  const labelEnd = node.referenceType === "shortcut" ? end : start + source.search(/\[(?:\\.|[^[\]\\])*\]$/s);
  const title = target.title ? `, and has no place for its title ${quoted(target.title)}` : "";
  return {
    rule: "reference-link",
    offset: start,
    message: `Julia shows the reference link ${quoted(source)} as text${title}`,
    edits: [{ start: labelEnd, end, text: `(${asDestination(target.url)})` }],
    makes: node.type === "linkReference" ? "link" : "image",
  };
}

/** Definitions with only blanks between them, as one range. */
function runsOf(definitions: readonly NodeSpan[], text: string): TextRange[] {
  const runs: TextRange[] = [];
  for (const { start, end } of definitions) {
    const run = runs.at(-1);
    if (run && text.slice(run.end, start).trim() === "") run.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

function remove({ start, end }: TextRange, text: string): MarkdownFault {
  const message = "Julia shows this link definition as text";
  return { rule: "reference-link", offset: start, message, edits: [withItsBlanks(start, end, text)] };
}

/** A paragraph of definitions goes with the empty lines above it; else only their lines go. */
function withItsBlanks(start: number, end: number, text: string): TextEdit {
  const above = text.slice(0, start).trimEnd().length;
  const below = text.length - text.slice(end).trimStart().length;
  const endsParagraph = below === text.length || /\n[ \t]*\n/.test(text.slice(end, below));
  if (above > 0 && endsParagraph) return { start: above, end, text: "" };
  const belowLine = Math.max(end, text.lastIndexOf("\n", below) + 1);
  return above === 0 ? { start: 0, end: belowLine, text: "" } : { start, end: below, text: "" };
}

function warn({ node, start }: NodeSpan<Definition>): MarkdownFault {
  const message = `Julia shows the definition of ${quoted(node.label ?? node.identifier)} as text, and no link uses it`;
  return { rule: "unused-link-definition", offset: start, message, edits: [] };
}
