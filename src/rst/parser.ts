import { type Diagnostic, type Report, reporter } from "../core/diagnostic.js";
import { toLf } from "../core/edits.js";
import { FileError } from "../core/errors.js";
import { excerpt } from "../core/excerpt.js";
import { LIMITS } from "../core/limits.js";
import type { Location } from "../core/location.js";
import { Body } from "./block/body.js";
import { Cursor } from "./block/cursor.js";
import { isLoneParagraph, readBlocks } from "./block/grammar.js";
import { paragraph } from "./block/paragraph.js";
import type { Directive, ParsedRst, ParseOptions, ParserContext, Place, Role, SourceLine } from "./extension.js";
import { readInlines } from "./inline/grammar.js";
import type { PageLanguage } from "./language.js";
import { toSourceLines } from "./lines.js";
import type { Block, Document, Inline } from "./nodes.js";
import { noter } from "./noter.js";
import { type RstRule, rstRules } from "./rules.js";
import { standardDirective, standardRole } from "./standard.js";

/** What reading a file counts for at least, so that tiny files cannot include each other a million times. */
const LEAST_FILE_SIZE = 1024;

const LINES_PER_PART = 4;

export const RST: PageLanguage = {
  toLines: toSourceLines,
  readBlocks: (lines, parser, body) => readBlocks(new Cursor(lines, parser, body)),
  readInlines,
};

/** The state of one page while it is parsed. */
export class Parser implements ParserContext {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly pageRoles = new Map<string, Role>();
  private readonly beingIncluded = new Set<string>();
  private body = new Body("section");
  private depth = 0;
  private size = 0;
  private parts = 0;
  readonly report = reporter(rstRules, this.diagnostics);
  readonly reportHarmless: Report<RstRule>;
  readonly substitutionNames = new Set<string>();
  readonly document: Document;
  defaultRole: string | undefined;

  constructor(
    readonly options: ParseOptions,
    public language = RST,
  ) {
    const at = { file: options.file ?? "<text>", line: options.firstLine ?? 1, column: 1 };
    this.document = { type: "document", at, children: this.body.blocks };
    this.reportHarmless = options.excusesFaults ? noter(this.diagnostics) : this.report;
    this.defaultRole = options.defaultRole?.toLowerCase() || undefined;
  }

  get place(): Place {
    return this.body.place;
  }

  parsePage(text: string): ParsedRst {
    const { at } = this.document;
    this.countSize(text.length, at);
    this.limitLines(text, at);
    this.beingIncluded.add(at.file);
    this.readLines(this.options.prolog ?? []);
    this.readLines(this.toLines(text, at.file, at.line));
    this.readLines(this.options.epilog ?? []);
    return { document: this.document, diagnostics: this.diagnostics };
  }

  parseBlocks(lines: readonly SourceLine[], { sections = false, sidebar = false } = {}): Block[] {
    this.countParts(3, lines[0] ?? this.document.at);
    const only = lines.length === 1 && this.language === RST ? lines[0] : undefined;
    if (only && isLoneParagraph(only, this.options.prompt)) return [paragraph(this, only, lines)];
    return this.collect(sections ? "section" : sidebar ? "sidebar" : "block", () => this.readLines(lines));
  }

  /** The blocks that `read` adds, itself or by an include, to a new body. */
  collect(place: Place, read: (body: Body) => void): Block[] {
    const outer = this.body;
    const inner = new Body(place);
    this.body = inner;
    try {
      read(inner);
    } finally {
      this.body = outer;
    }
    return inner.blocks;
  }

  include(lines: readonly SourceLine[], key: string): boolean {
    if (this.beingIncluded.has(key)) return false;
    this.beingIncluded.add(key);
    this.readLines(lines);
    this.beingIncluded.delete(key);
    return true;
  }

  parseInline(text: string, { file, line, column }: Location): Inline[] {
    return this.parseInlineLines(text.split("\n").map((text, index) => ({ file, line: line + index, column, text })));
  }

  parseInlineLines(lines: readonly SourceLine[]): Inline[] {
    if (!lines[0]) return [];
    const inlines = this.nested(lines[0], () => this.language.readInlines(lines, this));
    this.countParts(inlines.length, lines[0]);
    return inlines;
  }

  readFile(name: string, at: Location, encoding?: string): { path: string; text: string } | undefined {
    let file: { path: string; text: string } | undefined;
    let cause = "no files are read here";
    try {
      file = this.options.readFile?.(name, at.file, encoding);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      cause = error.message.replace(/^cannot read the file: /, "");
    }
    if (!file) return void this.report("missing-include", at, `cannot read "${excerpt(name)}": ${cause}`);
    this.countSize(Math.max(file.text.length, LEAST_FILE_SIZE), at);
    this.limitLines(file.text, at);
    return { path: file.path, text: toLf(file.text) };
  }

  findDirective(name: string): Directive | undefined {
    return this.options.directives?.(name) ?? standardDirective(name);
  }

  findRole(name: string): Role | undefined {
    return this.pageRoles.get(name) ?? this.options.roles?.(name) ?? standardRole(name);
  }

  defineRole(name: string, role: Role): void {
    this.pageRoles.set(name, role);
  }

  nested<T>({ file, line, column }: Location, work: () => T): T {
    if (this.depth > LIMITS.nestingDepth) {
      const message = `markup is nested more than ${LIMITS.nestingDepth} levels deep`;
      throw new FileError("limit-exceeded", { file, line, column }, message);
    }
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  toLines(text: string, file: string, firstLine?: number, tabWidth?: number): SourceLine[] {
    return this.language.toLines(text, file, firstLine, tabWidth);
  }

  /** Whatever `work` parses is read in `language`. */
  inLanguage<T>(language: PageLanguage, work: () => T): T {
    const outer = this.language;
    this.language = language;
    try {
      return work();
    } finally {
      this.language = outer;
    }
  }

  private readLines(lines: readonly SourceLine[]): void {
    if (!lines[0]) return;
    this.countParts(lines.length / LINES_PER_PART, lines[0]);
    this.nested(lines[0], () => this.language.readBlocks(lines, this, this.body));
  }

  /** Memory and time follow the number of nodes, which the size of the text does not bound well enough. */
  countParts(count: number, { file, line, column }: Location): void {
    this.parts += count;
    if (this.parts <= LIMITS.pageParts) return;
    const message = `the page has more than ${LIMITS.pageParts} parts, such as blocks, items, cells and marked words`;
    throw new FileError("limit-exceeded", { file, line, column }, message);
  }

  /** Refuses a text of too many lines before they are cut out. */
  private limitLines(text: string, at: Location): void {
    const most = LIMITS.pageParts * LINES_PER_PART;
    if (text.length > most && toLf(text).split("\n", most + 1).length > most) this.countParts(Infinity, at);
  }

  countSize(characters: number, at: Location): void {
    this.size += characters;
    if (this.size <= LIMITS.fileSize) return;
    const message = `the page, with all that it includes, is longer than ${LIMITS.fileSize} characters`;
    throw new FileError("limit-exceeded", at, message);
  }
}
