import type { Location } from "../../core/location.js";
import { unicodePattern } from "../../core/unicode-pattern.js";
import { type DirectiveCall, DirectiveError, type SourceLine } from "../extension.js";
import { SIMPLE_NAME } from "../inline/characters.js";
import { linesText, locationIn } from "../lines.js";
import type { Block, SubstitutionDefinition } from "../nodes.js";
import type { Parser } from "../parser.js";
import { addClasses, classNames, normalizeName } from "../tree.js";
import { splitDirective } from "./directive-parts.js";

const headPattern = unicodePattern(`^(${SIMPLE_NAME}) ?::(?: +|$)`);

/** `name:: `, with the name as its first group. */
export const matchDirectiveHead = (text: string) => headPattern(text).exec(text);

export interface WrittenDirective {
  name: string;
  at: Location;
  /** What follows the `::`, and the indented lines below it. */
  lines: readonly SourceLine[];
  source: () => string;
  substitution?: SubstitutionDefinition;
}

export function runDirective(written: WrittenDirective, parser: Parser): Block[] {
  const { at, substitution } = written;
  const name = written.name.toLowerCase();
  const keptAsSource = (): Block[] => [{ type: "unknown_directive", at, name, value: written.source() }];
  const warn = (fault: string, where = at, isHarmless = false) =>
    parser[isHarmless ? "reportHarmless" : "report"]("invalid-directive", where, `"${name}" ${fault}`);
  const directive = parser.findDirective(name);
  if (!directive) {
    parser.report("unknown-directive", at, `the directive "${name}" is unknown`);
    return keptAsSource();
  }
  try {
    const parts = splitDirective(written.lines, directive, warn);
    const { argumentLines, options, optionLines, unknown } = parts;
    const [content, stray] = directive.content ? [parts.content, []] : [[], parts.content];
    const call: DirectiveCall = {
      name,
      at,
      substitution,
      arguments: parts.arguments,
      argumentLines,
      options,
      optionLines,
      content,
    };
    const blocks = directive.run(call, parser);
    if (blocks[0]) applyCommonOptions(blocks[0], call.options);
    // An option's value may be the only place where its words stand.
    if (unknown[0] && !substitution)
      blocks.push({ type: "comment", at: locationIn(unknown[0]), value: linesText(unknown) });
    if (!stray[0]) return blocks;
    warn("takes no content, so this text follows it instead", stray[0]);
    return blocks.concat(parser.parseBlocks(stray));
  } catch (error) {
    if (!(error instanceof DirectiveError)) throw error;
    parser.report("invalid-directive", at, `"${name}": ${error.message}`);
    return keptAsSource();
  }
}

function applyCommonOptions(block: Block, options: DirectiveCall["options"]): void {
  const linked = block.type === "reference" ? block.children[0] : undefined;
  const node = linked ?? block;
  if (options.name) node.names = [...new Set([...(node.names ?? []), normalizeName(options.name)])];
  // A figure's own classes are its `:figclass:`.
  if (options.class) addClasses(node.type === "figure" ? node.image : node, classNames(options.class));
  if (options.collapsible === "closed") addClasses(node, ["dropdown"]);
}
