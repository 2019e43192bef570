import type { RootContent } from "mdast";
import type { SourceLine } from "../../rst/extension.js";
import { dedent, indentOf, locationIn, sliceLine } from "../../rst/lines.js";
import type { Block, DefinitionListItem, Field } from "../../rst/nodes.js";
import type { MystPassage } from "./passage.js";

// CommonMark takes MyST's definition lists and field lists for paragraphs, so their lines are read again.

/** `: A definition`. */
const DEFINITION = /^ {0,2}[:~] +(?=\S)/;
/** `:param port: The harbour`. */
const FIELD = /^:([^:\s][^:]*):(?: +|$)/;

/** The list that starts at `nodes[start]`, and how many nodes it takes. */
export function readTermList(
  nodes: readonly RootContent[],
  start: number,
  passage: MystPassage,
): { block: Block; length: number } | undefined {
  const first = nodes[start];
  if (first?.type !== "paragraph") return undefined;
  const { settings } = passage.page;
  const textsAt = (index: number) => {
    const node = nodes[index];
    return node?.type === "paragraph" ? passage.linesOf(node).map(({ text }) => text) : [];
  };
  const opensField = (index: number) => FIELD.test(textsAt(index)[0] ?? "");
  const opensTerm = (index: number) => DEFINITION.test(textsAt(index)[1] ?? textsAt(index + 1)[0] ?? "");
  const isFields = settings.has("fieldlist") && opensField(start);
  if (!isFields && !(settings.has("deflist") && opensTerm(start))) return undefined;

  const margin = passage.at(first).column;
  const isIndented = (node: RootContent) =>
    passage.at(node).column > margin || /^(?: {4}|\t)/.test(passage.source(node));
  const continues = (index: number) =>
    isFields ? opensField(index) : opensTerm(index) || DEFINITION.test(textsAt(index)[0] ?? "");
  let end = start + 1;
  for (let node = nodes[end]; node && (isIndented(node) || continues(end)); node = nodes[end]) end++;
  const lines = passage.linesOf(first, nodes[end - 1]);
  return { block: (isFields ? fieldList : definitionList)(lines, passage), length: end - start };
}

/** Cuts `lines` before each one that `opens` accepts. */
function groups(lines: SourceLine[], opens: (text: string, index: number) => boolean): [SourceLine, ...SourceLine[]][] {
  const found: [SourceLine, ...SourceLine[]][] = [];
  for (const [index, line] of lines.entries()) {
    if (index === 0 || opens(line.text, index)) found.push([line]);
    else found.at(-1)?.push(line);
  }
  return found;
}

function fieldList(lines: SourceLine[], passage: MystPassage): Block {
  const children = groups(lines, (text) => FIELD.test(text)).map(([first, ...rest]): Field => {
    const [marker = "", name = ""] = FIELD.exec(first.text) ?? [];
    return {
      type: "field",
      at: locationIn(first),
      name: passage.parser.parseInline(name, locationIn(first, 1)),
      children: passage.parser.parseBlocks([sliceLine(first, marker.length), ...dedent(rest)]),
    };
  });
  return { type: "field_list", at: children[0]?.at ?? passage.parser.document.at, children };
}

function definitionList(lines: SourceLine[], { parser }: MystPassage): Block {
  const isTerm = (text: string, index: number) => {
    const next = lines[index + 1]?.text || lines[index + 2]?.text;
    return /^\S/.test(text) && !DEFINITION.test(text) && lines[index - 1]?.text === "" && DEFINITION.test(next ?? "");
  };
  const children = groups(lines, isTerm).map(([term, ...below]): DefinitionListItem => {
    const definitions = groups(below, (text) => DEFINITION.test(text)).flatMap(([first, ...rest]) => {
      const width = DEFINITION.exec(first.text)?.[0].length ?? 0;
      const unindented = rest.map((line) => sliceLine(line, Math.min(width, indentOf(line.text))));
      return parser.parseBlocks([sliceLine(first, width), ...unindented]);
    });
    const at = locationIn(term);
    return {
      type: "definition_list_item",
      at,
      term: parser.parseInlineLines([term]),
      classifiers: [],
      children: definitions,
    };
  });
  return { type: "definition_list", at: children[0]?.at ?? parser.document.at, children };
}
