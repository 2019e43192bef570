import type { SourceLine } from "../../rst/extension.js";
import { linesText, locationIn, sliceLine } from "../../rst/lines.js";
import type { Block } from "../../rst/nodes.js";
import { normalizeName } from "../../rst/tree.js";
import { readFence } from "./fences.js";
import type { LineBlockKind } from "./line-blocks.js";
import type { MystPassage } from "./passage.js";
import type { MarkdownSettings } from "./settings.js";

interface MystBlock extends LineBlockKind {
  isOn(settings: MarkdownSettings): boolean;
  read(lines: [SourceLine, ...SourceLine[]], opening: RegExpExecArray, passage: MystPassage): Block[];
}

const inMyst = ({ isMyst }: MarkdownSettings) => isMyst;
const target = (line: SourceLine, name: string): Block => ({
  type: "target",
  at: locationIn(line),
  names: [normalizeName(name)],
  children: [],
});

/** The end of display maths, with or without its label: `$$` or `$$ (euler)`. */
const MATHS_END = /\$\$\s*(?:\(([^()\s]+)\)\s*)?$/;
/** `\begin{align}`, `\begin{gather*}` and the other environments that stand outside a formula. */
const AMSMATH_START = /^\\begin\{((?:equation|multline|gather|align|alignat|flalign|eqnarray|[pbBvV]?matrix)\*?)\}/;
/** `{#intro}` or `{.wide #intro start=3}`, which applies to the next block. */
const ATTRIBUTES = /^\{((?:\s*(?:[#.][\w:.-]+|[\w-]+=(?:"[^"]*"|[^\s"}]+))(?=[\s}]))+)\s*\}\s*$/;

const closesColonFence = (line: string, colons: string) => /^ {0,3}:+\s*$/.test(line) && line.includes(colons);

/** The blocks that MyST adds to CommonMark. */
export const MYST_BLOCKS: readonly MystBlock[] = [
  {
    mark: "%",
    opening: /^% ?(.*)/,
    isOn: inMyst,
    read: ([line], [, value = ""]) => [{ type: "comment", at: locationIn(line), value: value.trimEnd() }],
  },
  { mark: "(", opening: /^\((.+)\)=\s*$/, isOn: inMyst, read: ([line], [, name = ""]) => [target(line, name)] },
  // A break between a notebook's cells shows nothing.
  { mark: "+", opening: /^\+\+\+/, isOn: inMyst, read: () => [] },
  {
    mark: "{",
    opening: ATTRIBUTES,
    isOn: (settings) => settings.has("attrs_block"),
    read: ([line], [, list = ""]) => [...list.matchAll(/(?<!\S)#(\S+)/g)].map(([, id = ""]) => target(line, id)),
  },
  {
    mark: ":",
    opening: /^(:{3,})/,
    endsAt: (line, [, colons = ""], isFirst) => !isFirst && closesColonFence(line, colons),
    // Without `colon_fence` Sphinx showed the colons, which no author means.
    isOn: inMyst,
    read([first, ...rest], [, colons = ""], passage) {
      const content = closesColonFence(rest.at(-1)?.text ?? "", colons) ? rest.slice(0, -1) : rest;
      const fence = { at: locationIn(first), info: sliceLine(first, colons.length), content };
      return readFence(fence, passage, () => linesText([first, ...rest])) ?? passage.parser.parseBlocks(content);
    },
  },
  {
    mark: "$",
    // Only where nothing but a label follows the formula on its last line.
    opening: /^\$\$(?:(?!.*\$\$)|(?:(?!\$\$).)*\$\$\s*(?:\([^()\s]+\)\s*)?$)/,
    endsAt: (line, _, isFirst) => line.includes("$$", isFirst ? 2 : 0) || line.trim() === "",
    // MathJax typeset these whatever the reader.
    isOn: () => true,
    read(lines, _, passage) {
      const at = locationIn(lines[0]);
      const source = linesText(lines).slice(2);
      const end = MATHS_END.exec(source);
      if (!end) return [{ type: "paragraph", at, children: passage.parser.parseInlineLines(lines) }];
      return [{ type: "math_block", at, value: source.slice(0, end.index).trim(), label: end[1] }];
    },
  },
  {
    mark: "\\",
    opening: AMSMATH_START,
    endsAt: (line, [, name]) => line.includes(`\\end{${name}}`),
    isOn: () => true,
    read: (lines) => [{ type: "math_block", at: locationIn(lines[0]), value: linesText(lines), nowrap: true }],
  },
];

export function readMystBlock([first, ...rest]: SourceLine[], passage: MystPassage): Block[] {
  for (const kind of MYST_BLOCKS) {
    const opening = first && kind.opening.exec(first.text);
    if (opening) return kind.read([first, ...rest], opening, passage);
  }
  return [];
}
