import { checkDepth, JuliaSyntaxError, type SourceText } from "./errors.js";
import { FoldedFunction, FoldedGroup } from "./folded.js";
import { blockOpenedBy, CLAUSE_WORDS, isQuotedWord, isUnfinished, type WordPosition } from "./keywords.js";
import { endOfPlainBody, endOfPlainGroup } from "./plain-body.js";
import { type Token, tokenAfter } from "./tokens.js";
import {
  type BlockKeyword,
  type Group,
  type Item,
  type KeywordBlock,
  type Statement,
  spanOf,
  touches,
} from "./tree.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
/** These are incomplete without a header, so it may stand on the next line. */
const NEEDS_HEADER: ReadonlySet<BlockKeyword> = new Set(["type", "function", "macro", "if", "for", "while", "module"]);
const HEADLESS: ReadonlySet<BlockKeyword> = new Set(["file", "begin", "quote", "try"]);

export class Scanner {
  private token: Token | undefined;
  private next: Token | undefined;
  private depth = 0;

  /** `tokens` collects every token. Without it, function bodies and lists of arguments are folded. */
  constructor(
    private readonly source: SourceText,
    start: number,
    private readonly tokens: Token[] | undefined,
  ) {
    this.goTo(start);
  }

  readBlock(keyword: BlockKeyword, opener: Token | undefined, parent: KeywordBlock | undefined): KeywordBlock {
    const start = opener?.start ?? 0;
    const block: KeywordBlock = { kind: "block", keyword, start, end: start, header: [], statements: [], parent };
    while (NEEDS_HEADER.has(keyword) && this.token?.kind === "newline") this.advance();
    if (!HEADLESS.has(keyword)) block.header = this.readStatement(block, keyword === "module" ? 1 : Infinity);
    const folded = keyword === "function" && !this.tokens ? this.fold(block) : undefined;
    if (folded) return folded;
    block.statements = this.readBody(block);
    const closer = this.token;
    this.advance();
    if (opener && !closer) throw this.error(opener, `this \`${opener.text}\` has no \`end\``);
    if (closer && (!opener || closer.text !== "end")) throw this.mismatch(closer, opener);
    block.end = closer?.end ?? this.source.text.length;
    return block;
  }

  readBody(block: KeywordBlock): Statement[] {
    const statements: Statement[] = [];
    for (let follows = this.skipSeparators(); !this.isAtEnd(); follows = this.skipSeparators()) {
      const items = this.readStatement(block, Infinity);
      const span = spanOf(items);
      statements.push({ start: span.start, end: span.end, items, follows });
    }
    return statements;
  }

  private fold(block: KeywordBlock): KeywordBlock | undefined {
    const start = this.token?.kind === "newline" ? this.token.start : undefined;
    const end = start === undefined ? undefined : endOfPlainBody(this.source, start);
    if (start === undefined || end === undefined) return undefined;
    this.goTo(end);
    return new FoldedFunction(block, end, (folded) => new Scanner(this.source, start, undefined).readBody(folded));
  }

  private foldArguments(opener: Token, block: KeywordBlock, where: WordPosition): Group | undefined {
    const callee = where.before.at(-1);
    if (where.inBrackets || callee?.kind !== "name" || !touches(callee, opener)) return undefined;
    const end = endOfPlainGroup(this.source, opener.start);
    if (end === undefined) return undefined;
    // As after any closing bracket, a `'` is a transpose.
    this.goTo(end, { kind: "close", text: ")", start: end - 1, end });
    return new FoldedGroup(
      opener.start,
      end,
      () => new Scanner(this.source, opener.end, undefined).readGroup(opener, block, where).items,
    );
  }

  private goTo(offset: number, previous?: Token): void {
    this.next = this.pull(offset, previous);
    this.advance();
  }

  private advance(): void {
    this.token = this.next;
    this.next = this.token && this.pull(this.token.end, this.token);
  }

  /** The next token that is no comment. */
  private pull(offset: number, previous: Token | undefined): Token | undefined {
    let token = tokenAfter(this.source, offset, previous);
    for (; token?.kind === "comment"; token = tokenAfter(this.source, token.end, token)) this.tokens?.push(token);
    if (token) this.tokens?.push(token);
    return token;
  }

  private isAtEnd(): boolean {
    const { token } = this;
    return !token || token.kind === "close" || token.text === "end";
  }

  private skipSeparators(): Statement["follows"] {
    let count = 0;
    let hasSemicolon = false;
    for (; this.token?.kind === "newline" || this.token?.kind === "semicolon"; this.advance()) {
      hasSemicolon ||= this.token.kind === "semicolon";
      count++;
    }
    return hasSemicolon ? "semicolon" : count > 1 ? "gap" : "line";
  }

  private readStatement(block: KeywordBlock, atMost: number): Item[] {
    const items: Item[] = [];
    const where = { before: items, inBrackets: false, inIndex: false, inGenerator: false };
    for (let token = this.token; token; token = this.token) {
      if (token.kind === "newline" && isUnfinished(items)) {
        this.advance();
        continue;
      }
      if (token.kind === "newline" || token.kind === "semicolon" || token.kind === "close") break;
      const isKeyword = token.kind === "name" && !isQuotedWord(token, items);
      if (isKeyword && (token.text === "end" || (items.length > 0 && CLAUSE_WORDS.has(token.text)))) break;
      items.push(this.readItem(token, block, where));
      if (token.kind === "name" && items.length === atMost) break;
      if (items.length === 1 && (token.text === "else" || token.text === "finally")) break;
    }
    return items;
  }

  private readItem(token: Token, block: KeywordBlock, where: WordPosition): Item {
    const opened = token.kind === "name" ? blockOpenedBy(token, this.next, where) : undefined;
    this.advance();
    if (opened?.words === 2) this.advance();
    const folded = token.text === "(" && !this.tokens ? this.foldArguments(token, block, where) : undefined;
    if (folded) return folded;
    if (!opened && token.kind !== "open") return token;
    checkDepth(this.source, token.start, ++this.depth);
    const item = opened ? this.readBlock(opened.keyword, token, block) : this.readGroup(token, block, where);
    this.depth--;
    return item;
  }

  private readGroup(opener: Token, block: KeywordBlock, outer: WordPosition): Group {
    const items: Item[] = [];
    const previous = outer.before.at(-1);
    const isIndex = opener.text === "[" && previous?.kind !== "operator" && touches(previous, opener);
    const where = { before: items, inBrackets: true, inIndex: outer.inIndex || isIndex, inGenerator: false };
    for (let token = this.token; token; token = this.token) {
      if (token.kind === "close") {
        if (token.text !== CLOSERS[opener.text]) throw this.mismatch(token, opener);
        this.advance();
        return { kind: "group", bracket: opener.text, start: opener.start, end: token.end, items };
      }
      const item = this.readItem(token, block, where);
      if (item === token && token.text === "for" && !isQuotedWord(token, items)) where.inGenerator = true;
      if (item.kind !== "newline") items.push(item);
    }
    throw this.error(opener, `this \`${opener.text}\` is never closed`);
  }

  private mismatch(closer: Token, opener: Token | undefined): JuliaSyntaxError {
    if (!opener) return this.error(closer, `this \`${closer.text}\` closes nothing`);
    return this.error(opener, `this \`${opener.text}\` is still open at the next \`${closer.text}\``);
  }

  private error(token: Token, message: string): JuliaSyntaxError {
    return new JuliaSyntaxError(this.source, token.start, message);
  }
}
