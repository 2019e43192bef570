import type { Location } from "../../core/location.js";
import type { SourceLine } from "../extension.js";
import { markEscapes, resolveEscapes } from "../inline/escapes.js";
import { linesText, sliceLine, trimBlankLines, trimLine } from "../lines.js";
import type { Block, Inline, SubstitutionDefinition } from "../nodes.js";
import type { Parser } from "../parser.js";
import { collapseWhitespace, visit } from "../tree.js";
import { matchDirectiveHead, runDirective } from "./directive.js";

const CLOSING_BAR = /(?<=[^\s\0])\|(?: +|$)/;

/** Parses what follows `.. |`: a name, a bar and a directive. Gives nothing if that is not there. */
export function parseSubstitution(lines: readonly SourceLine[], at: Location, parser: Parser): Block[] | undefined {
  const barIndex = lines.findIndex(({ text }) => CLOSING_BAR.test(markEscapes(text)));
  const barLine = lines[barIndex];
  const bar = barLine && CLOSING_BAR.exec(markEscapes(barLine.text));
  if (!bar) return undefined;
  const nameText = linesText([...lines.slice(0, barIndex), sliceLine(barLine, 0, bar.index)]);
  const name = collapseWhitespace(resolveEscapes(markEscapes(nameText)));

  const [head, ...rest] = trimBlankLines([sliceLine(barLine, bar.index + bar[0].length), ...lines.slice(barIndex + 1)]);
  const directive = head && matchDirectiveHead(trimLine(head).text);
  if (!directive) return undefined;
  if (parser.substitutionNames.has(name))
    parser.reportHarmless("duplicate-name", at, `|${name}| is defined again; the last is used`);
  parser.substitutionNames.add(name);
  const substitution: SubstitutionDefinition = { type: "substitution_definition", at, names: [name], children: [] };
  const source = () => `.. |${linesText(trimBlankLines(lines)).replace(/\n(?=.)/g, "\n   ")}`;
  const directiveLines = [sliceLine(trimLine(head), directive[0].length), ...rest];
  const blocks = runDirective({ name: directive[1] ?? "", at, lines: directiveLines, source, substitution }, parser);
  return define(substitution, blocks, parser);
}

/** Fills the definition with the inline part of `blocks`. The rest cannot be substituted, and stays in its place. */
function define(substitution: SubstitutionDefinition, blocks: readonly Block[], parser: Parser): Block[] {
  substitution.children = blocks.flatMap((block) => inlinesOf(block) ?? []);
  const rest = blocks.filter((block) => inlinesOf(block) === undefined);
  const warn = (fault: string) =>
    parser.report("malformed-definition", substitution.at, `the substitution |${substitution.names?.[0]}| ${fault}`);
  if (blocks.length === 0 || rest.some(({ type }) => type !== "unknown_directive" && type !== "system_message")) {
    warn("must stand for inline text or an image");
  }
  visit(substitution, (node) => {
    const isAnonymous = node.type === "reference" && node.anonymous;
    if (
      isAnonymous ||
      (node.type === "footnote_reference" && node.auto) ||
      (node.type === "target" && node.children[0])
    ) {
      warn("holds a target, an anonymous link or an automatic footnote, which cannot be repeated");
    }
  });
  return rest.length < blocks.length ? [substitution, ...rest] : rest;
}

function inlinesOf(block: Block): Inline[] | undefined {
  if (block.type === "paragraph") return block.children;
  return block.type === "image" || block.type === "reference" || block.type === "raw" ? [block] : undefined;
}
