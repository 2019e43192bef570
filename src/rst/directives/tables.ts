import { buildEntry, limitCells } from "../block/table.js";
import type { Directive, DirectiveCall, ParserContext } from "../extension.js";
import type { Block, Entry, ListItem, Row, Table } from "../nodes.js";
import { addClasses } from "../tree.js";
import {
  COMMON_OPTIONS,
  COUNT,
  decodeCharacter,
  LENGTH,
  OPTIONAL_PHRASE,
  oneOf,
  optionReader,
  requireContent,
  titleOf,
  warn,
} from "./call.js";
import { type CsvDialect, parseCsv } from "./csv.js";
import { contentOrFile } from "./include.js";

const TABLE_OPTIONS = [...COMMON_OPTIONS, "align", "width", "widths"];
const DATA_OPTIONS = [...TABLE_OPTIONS, "header-rows", "stub-columns"];
const WIDTHS = { pattern: /^(?:auto|grid|[1-9]\d*(?:[, ]+[1-9]\d*)*)$/, expected: "auto, or a number for each column" };

export const table: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: TABLE_OPTIONS,
  content: true,
  run(call, parser) {
    const blocks = parser.parseBlocks(requireContent(call));
    const [first] = blocks;
    if (blocks.length !== 1 || first?.type !== "table") return notTable(call, parser, blocks, "exactly one table");
    return [applyOptions({ ...first, at: call.at }, call, parser)];
  },
};

export const listTable: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: DATA_OPTIONS,
  content: true,
  run(call, parser) {
    const blocks = parser.parseBlocks(requireContent(call));
    const rows = itemsOf(blocks)?.map(({ at, children }): Row | undefined => {
      const entries = itemsOf(children)?.map((item): Entry => ({ ...item, type: "entry" }));
      return entries && { type: "row", at, children: entries };
    });
    if (!rows?.every((row) => row !== undefined)) return notTable(call, parser, blocks, "a list of lists");
    if (new Set(rows.map(({ children }) => children.length)).size > 1) {
      warn(call, parser, "has rows of different lengths, which are filled with empty cells");
    }
    return [dataTable([], rows, call, parser)];
  },
};

function itemsOf(blocks: readonly Block[]): ListItem[] | undefined {
  return blocks.length === 1 && blocks[0]?.type === "bullet_list" ? blocks[0].children : undefined;
}

export const csvTable: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: [...DATA_OPTIONS, "header", "file", "url", "encoding", "delim", "quote", "escape", "keepspace"],
  content: true,
  run(call, parser) {
    const lines = contentOrFile(call, parser);
    if (!Array.isArray(lines)) return [...titleAsRubric(call, parser), lines];
    const dialect = dialectOf(call, parser);
    const rowsOf = ({ rows, fault }: ReturnType<typeof parseCsv>) => {
      if (fault) warn(call, parser, fault);
      return rows.map((cells): Row => {
        const children = cells.map((cell) => buildEntry({ lines: cell }, call.at, parser));
        return { type: "row", at: children[0]?.at ?? call.at, children };
      });
    };
    const header = call.optionLines.header ?? [];
    // Docutils before 0.21 reads the header with commas whatever the delimiter; later ones use the table's own.
    const headerDialect = header.some(({ text }) => text.includes(","))
      ? { delimiter: ",", quote: '"', escape: "\\" }
      : dialect;
    return [dataTable(rowsOf(parseCsv(header, headerDialect)), rowsOf(parseCsv(lines, dialect)), call, parser)];
  },
};

function dialectOf(call: DirectiveCall, parser: ParserContext): CsvDialect {
  const character = (name: string) => {
    const written = call.options[name];
    if (written === undefined) return undefined;
    const value = written === "tab" ? "\t" : written === "space" ? " " : decodeCharacter(written);
    return value.length === 1 ? value : void warn(call, parser, `ignores :${name}:, which must be one character`);
  };
  return {
    delimiter: character("delim") ?? ",",
    quote: character("quote") ?? '"',
    escape: character("escape"),
    keepsSpace: "keepspace" in call.options,
  };
}

/** A table of `rows`, all made as long as the longest. */
function dataTable(header: readonly Row[], rows: readonly Row[], call: DirectiveCall, parser: ParserContext): Table {
  const option = optionReader(call, parser);
  const headRows = header.length + Number(option("header-rows", COUNT) ?? 0);
  const stubs = Number(option("stub-columns", COUNT) ?? 0);
  const all = [...header, ...rows];
  const length = all.reduce((most, { children }) => Math.max(most, children.length), 0);
  limitCells(length * all.length, call.at);
  if (headRows >= all.length || stubs >= length) warn(call, parser, "has no cells beside its header rows and columns");
  for (const { at, children } of all)
    while (children.length < length) children.push({ type: "entry", at, children: [] });
  const colwidth = Math.floor(100 / length);
  const columns = Array.from({ length }, (_, index) => (index < stubs ? { colwidth, stub: true } : { colwidth }));
  const node: Table = { type: "table", at: call.at, columns, head: all.slice(0, headRows), body: all.slice(headRows) };
  return applyOptions(node, call, parser);
}

function applyOptions(node: Table, call: DirectiveCall, parser: ParserContext): Table {
  const option = optionReader(call, parser);
  const title = titleOf(call.argumentLines, parser);
  if (title) node.title = title;
  const align = option("align", oneOf("left", "center", "right"));
  if (align) node.align = align.toLowerCase();
  const width = option("width", LENGTH);
  if (width) node.width = width.replaceAll(" ", "");
  const widths = option("widths", WIDTHS);
  if (widths) addClasses(node, [widths === "auto" ? "colwidths-auto" : "colwidths-given"]);
  const numbers = widths?.match(/\d+/g);
  if (numbers?.length === node.columns.length) {
    node.columns = node.columns.map((column, index) => ({ ...column, colwidth: Number(numbers[index]) }));
  } else if (numbers) {
    warn(call, parser, `ignores :widths:, which needs ${node.columns.length} numbers`);
  }
  return node;
}

function notTable(call: DirectiveCall, parser: ParserContext, blocks: readonly Block[], expected: string): Block[] {
  warn(call, parser, `must hold ${expected}, so its content is kept as it is`);
  return [...titleAsRubric(call, parser), ...blocks];
}

function titleAsRubric(call: DirectiveCall, parser: ParserContext): Block[] {
  const title = titleOf(call.argumentLines, parser);
  return title ? [{ ...title, type: "rubric" }] : [];
}
