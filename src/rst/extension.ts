import type { Diagnostic, Report } from "../core/diagnostic.js";
import type { Location } from "../core/location.js";
import type { Block, Document, Inline, SubstitutionDefinition } from "./nodes.js";
import type { RstRule } from "./rules.js";

// What a directive or a role sees of the parser. docutils' own and Sphinx's are written against this alone.

/** A line of a block that was cut out and dedented. It remembers where its first character stands. */
export interface SourceLine extends Location {
  text: string;
  /** Only where tabs were expanded: the column in the file of each character of `text`. */
  columns?: readonly number[];
}

export interface DirectiveCall {
  /** In lower case, with its domain if it has one. */
  name: string;
  at: Location;
  arguments: string[];
  /** The lines that `arguments` were split from. */
  argumentLines: SourceLine[];
  /** By lower-case name. A flag has the value "". */
  options: Readonly<Record<string, string>>;
  /** The value of each option, with its place. */
  optionLines: Readonly<Record<string, SourceLine[]>>;
  content: SourceLine[];
  /** The substitution that the directive defines, if any. */
  substitution?: SubstitutionDefinition;
}

export interface Directive {
  /** With `rest`, the last argument takes all that is left, spaces and line breaks included. */
  arguments?: { required: number; optional?: number; rest?: boolean };
  /** Another option draws a warning, and is passed on. With none, `:x:` lines are arguments or content. */
  options?: readonly string[] | "any";
  content?: boolean;
  /** Whether content may open with a field list, so that an unknown option is read as content. */
  takesFields?: boolean;
  /** May throw a `DirectiveError`. The parser itself gives `:name:` and `:class:` to the first node. */
  run(call: DirectiveCall, parser: ParserContext): Block[];
}

export interface RoleCall {
  name: string;
  at: Location;
  /** With backslash escapes resolved. */
  text: string;
  /** As written between the backticks. */
  source: string;
}

export type Role = (call: RoleCall, parser: ParserContext) => Inline[];

export type Place = "section" | "sidebar" | "block";

export interface ParserContext {
  /** The page being parsed. Its children are not complete yet. */
  readonly document: Document;
  /** What directly holds the block being read. "section" is wherever a section could start. */
  readonly place: Place;
  /** The name of the role of interpreted text that names none. */
  defaultRole: string | undefined;
  findRole(name: string): Role | undefined;
  /** Adds a role for the rest of the page. */
  defineRole(name: string, role: Role): void;
  /** Parses lines as if they stood in the directive's place. False if `key` is being included already. */
  include(lines: readonly SourceLine[], key: string): boolean;
  /** Runs `work` one level deeper, and throws a `FileError` past the limit. */
  nested<T>(at: Location, work: () => T): T;
  /** As `parseInline`, with the true column of every line. */
  parseInlineLines(lines: readonly SourceLine[]): Inline[];
  /** With `sections`, titles are allowed, and start an order of their own. */
  parseBlocks(lines: readonly SourceLine[], options?: { sections?: boolean; sidebar?: boolean }): Block[];
  parseInline(text: string, at: Location): Inline[];
  /** Cuts a file's text into lines that can be parsed. */
  toLines(text: string, file: string, firstLine?: number, tabWidth?: number): SourceLine[];
  /** Reads a file that a directive names, with LF line ends. On failure it has warned, and gives nothing. */
  readFile(name: string, at: Location, encoding?: string): { path: string; text: string } | undefined;
  report: Report<RstRule>;
  /** For a fault that leaves no mark on the tree. */
  reportHarmless: Report<RstRule>;
}

/** A misused directive. The parser warns, and keeps its source as an `unknown_directive`. */
export class DirectiveError extends Error {}

export interface ParseOptions {
  /** The name that locations and diagnostics carry. */
  file?: string;
  /** The line of `file` on which the text starts. */
  firstLine?: number;
  /** Asked first, so they can replace docutils' own. */
  directives?: (name: string) => Directive | undefined;
  roles?: (name: string) => Role | undefined;
  defaultRole?: string;
  /** Parsed before and after the text, as Sphinx's `rst_prolog` and `rst_epilog`. */
  prolog?: readonly SourceLine[];
  epilog?: readonly SourceLine[];
  /** Reads the file that is called `name` in the file `from`. Throws a `FileError`. Without it no file is read. */
  readFile?: (name: string, from: string, encoding?: string) => { path: string; text: string };
  /** Take GitHub's fences, `[text](url)` and `` `code`s `` as the author meant them, with a note. */
  githubMarkup?: boolean;
  /** Read a slip that has only one sensible meaning, such as a role with double backticks, as it was meant. */
  mendsSlips?: boolean;
  /** A fault that leaves no mark on the tree, such as a short underline, is a note and not a warning. */
  excusesFaults?: boolean;
  /** Text that opens with this prompt is read as code, with a warning, though no `::` announces it. */
  prompt?: string;
}

export interface ParsedRst {
  document: Document;
  diagnostics: Diagnostic[];
}
