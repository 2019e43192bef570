import type { Location } from "../core/location.js";

// Node types and attributes have docutils' names. Sphinx adds its own by extending BlockNodes and InlineNodes.

interface Element<Type extends string> {
  type: Type;
  /** Where the node starts in the user's file, inside table cells and included files too. */
  at: Location;
  /** Its last character. Only on what codemods edit: paragraphs, `` `text` `` without a role, and GitHub's markup. */
  end?: Location;
  /** Normalised names by which references find the node. */
  names?: string[];
  /** Names that more than one node claims. */
  dupnames?: string[];
  classes?: string[];
}

interface Parent<Type extends string, Child> extends Element<Type> {
  children: Child[];
}

interface InlineParent<Type extends string> extends Parent<Type, Inline> {}

interface BlockParent<Type extends string> extends Parent<Type, Block> {}

interface Literal<Type extends string> extends Element<Type> {
  value: string;
}

/** Running text, with backslash escapes resolved and the source's line breaks kept. */
export interface Text extends Literal<"text"> {
  /** Offsets in `value` of characters that were escaped: smart punctuation leaves those alone. */
  escaped?: number[];
}

export interface Reference extends InlineParent<"reference"> {
  name?: string;
  refname?: string;
  /** An address: written in place, or found by `resolveDocument`. */
  refuri?: string;
  anonymous?: boolean;
  /** Set by `resolveDocument` for a link within the page: the node that bears the name. */
  target?: RstNode;
}

/** `.. _name:` with or without an address, or, with children, an inline target. */
export interface Target extends InlineParent<"target"> {
  refuri?: string;
  refname?: string;
  anonymous?: boolean;
  /** Defined in passing by a link, as in `` `name <destination>`_ ``. */
  embedded?: boolean;
}

export interface FootnoteReference extends InlineParent<"footnote_reference" | "citation_reference"> {
  refname?: string;
  auto?: "1" | "*";
  /** Set by `resolveDocument`. A citation may be on another page, and then has none. */
  target?: Footnote;
}

export interface Footnote extends BlockParent<"footnote" | "citation"> {
  /** As shown. `resolveDocument` fills in automatic numbers and symbols. */
  label?: string;
  auto?: "1" | "*";
}

export interface SubstitutionReference extends InlineParent<"substitution_reference"> {
  refname: string;
}

export interface SubstitutionDefinition extends InlineParent<"substitution_definition"> {
  ltrim?: boolean;
  rtrim?: boolean;
  /** Whether its text was read from the clock. */
  isDate?: boolean;
}

/** A role that nobody defines. */
export interface UnknownRole extends Literal<"unknown_role"> {
  name: string;
}

/** A directive that nobody defines, or one that is misused. `value` is its whole source, dedented. */
export interface UnknownDirective extends Literal<"unknown_directive"> {
  name: string;
}

export interface Image extends Element<"image"> {
  uri: string;
  alt?: string;
  align?: string;
  height?: string;
  width?: string;
  scale?: number;
}

export interface Raw extends Literal<"raw"> {
  format: string;
}

export interface InlineLiteral extends Literal<"literal"> {
  language?: string;
}

export interface LiteralBlock extends Literal<"literal_block"> {
  /** Only where the source names one. */
  language?: string;
  caption?: Inline[];
  /** Only where the lines are to be shown with numbers. */
  firstLineNumber?: number;
  /** Only on a GitHub fence: how far its first and last lines are indented within the block that holds it. */
  fence?: { openingIndent: number; closingIndent: number };
  /** The inline markup of a `parsed-literal`, whose plain text is `value`. */
  parsed?: Inline[];
}

export interface MathBlock extends Literal<"math_block"> {
  /** Sphinx's `:label:` and `:nowrap:`. */
  label?: string;
  nowrap?: boolean;
}

export interface Section extends BlockParent<"section"> {
  title: Title;
  overline?: boolean;
}

export type Title = InlineParent<"title" | "subtitle">;

export type AdmonitionType =
  "attention" | "caution" | "danger" | "error" | "hint" | "important" | "note" | "tip" | "warning";

export interface TitledBlock extends BlockParent<"admonition" | "topic" | "sidebar"> {
  title?: Title;
  subtitle?: Title;
}

export interface BlockQuote extends BlockParent<"block_quote"> {
  attribution?: InlineParent<"attribution">;
}

export type ListItem = BlockParent<"list_item">;

export interface BulletList extends Parent<"bullet_list", ListItem> {
  bullet: string;
}

export interface EnumeratedList extends Parent<"enumerated_list", ListItem> {
  enumtype: "arabic" | "loweralpha" | "upperalpha" | "lowerroman" | "upperroman";
  prefix: string;
  suffix: string;
  start?: number;
}

/** `children` is the definition. */
export interface DefinitionListItem extends BlockParent<"definition_list_item"> {
  term: Inline[];
  classifiers: Inline[][];
}

/** `children` is the field's body. */
export interface Field extends BlockParent<"field"> {
  name: Inline[];
}

/** `children` is the description. */
export interface OptionListItem extends BlockParent<"option_list_item"> {
  options: { name: string; delimiter?: string; argument?: string }[];
}

export type Line = InlineParent<"line">;

export interface LineBlock extends Element<"line_block"> {
  children: (Line | LineBlock)[];
}

export interface Entry extends BlockParent<"entry"> {
  morecols?: number;
  morerows?: number;
}

/** A cell that a span covers has no entry. */
export type Row = Parent<"row", Entry>;

export interface Table extends Element<"table"> {
  title?: Title;
  columns: { colwidth?: number; stub?: boolean; align?: "left" | "center" | "right" }[];
  head: Row[];
  body: Row[];
  /** The lines of a grid or simple table, in which text cannot grow without moving a border. */
  drawing?: { firstLine: number; lastLine: number };
  width?: string;
  align?: string;
}

export interface Figure extends Element<"figure"> {
  /** An image, or a reference around one. */
  image: Image | Reference;
  caption?: Inline[];
  legend: Block[];
  align?: string;
}

/** A directive that acts on the page as a whole. */
export interface Pending extends Element<"pending"> {
  directive: "contents" | "class" | "sectnum" | "target-notes";
  title?: Title;
  options: Readonly<Record<string, string>>;
}

export interface Meta extends Element<"meta"> {
  attributes: Readonly<Record<string, string>>;
}

export interface InlineNodes {
  text: Text;
  emphasis: InlineParent<"emphasis">;
  strong: InlineParent<"strong">;
  literal: InlineLiteral;
  math: Literal<"math">;
  /** Interpreted text without a role, where no default role is set. */
  title_reference: InlineParent<"title_reference">;
  superscript: InlineParent<"superscript">;
  subscript: InlineParent<"subscript">;
  abbreviation: InlineParent<"abbreviation">;
  acronym: InlineParent<"acronym">;
  inline: InlineParent<"inline">;
  reference: Reference;
  target: Target;
  footnote_reference: FootnoteReference;
  substitution_reference: SubstitutionReference;
  image: Image;
  raw: Raw;
  /** Invalid markup, already reported. `value` is its source. */
  problematic: Literal<"problematic">;
  unknown_role: UnknownRole;
}

export interface BlockNodes {
  section: Section;
  paragraph: InlineParent<"paragraph">;
  literal_block: LiteralBlock;
  doctest_block: Literal<"doctest_block">;
  math_block: MathBlock;
  block_quote: BlockQuote;
  bullet_list: BulletList;
  enumerated_list: EnumeratedList;
  definition_list: Parent<"definition_list", DefinitionListItem>;
  field_list: Parent<"field_list", Field>;
  option_list: Parent<"option_list", OptionListItem>;
  line_block: LineBlock;
  table: Table;
  transition: Element<"transition">;
  comment: Literal<"comment">;
  target: Target;
  footnote: Footnote;
  substitution_definition: SubstitutionDefinition;
  admonition: BlockParent<AdmonitionType>;
  titled: TitledBlock;
  rubric: InlineParent<"rubric">;
  container: BlockParent<"container" | "compound" | "header" | "footer">;
  image: Image;
  /** Around an image that has a `:target:`. */
  reference: Reference;
  figure: Figure;
  raw: Raw;
  pending: Pending;
  meta: Meta;
  unknown_directive: UnknownDirective;
  /** Stands for content that could not be had, such as a missing include. Already reported. */
  system_message: Literal<"system_message">;
}

export type Inline = InlineNodes[keyof InlineNodes];
export type Block = BlockNodes[keyof BlockNodes];

export interface Document extends BlockParent<"document"> {
  /** From the `title` directive. */
  title?: string;
  /** The page includes one of docutils' entity sets, such as `<isonum.txt>`, so `|copy|` and its kin are defined. */
  usesEntities?: boolean;
}

type Part = Title | ListItem | DefinitionListItem | Field | OptionListItem | Line | Row | Entry;
export type RstNode = Document | Block | Inline | Part | InlineParent<"attribution">;

export type { BlockParent, Element, InlineParent, Literal, Parent };
