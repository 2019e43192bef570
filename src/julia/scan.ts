import { checkDepth, ifSound, JuliaSyntaxError, type SourceText } from "./errors.js";
import { blockOpenedBy, CLAUSE_WORDS, isQuotedWord, isUnfinished, type Surroundings } from "./keywords.js";
import { type Token, tokenize } from "./tokens.js";
import {
  type Block,
  type BlockKeyword,
  type Group,
  type Item,
  type JuliaSource,
  type Statement,
  spanOf,
  touches,
} from "./tree.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const HEADLESS: ReadonlySet<BlockKeyword> = new Set(["file", "begin", "quote", "try"]);

/**
 * Sorts Julia source into tokens, brackets, blocks and statements. Expressions stay flat, which is what lets one
 * scanner read every version of the language. Throws a `JuliaSyntaxError`, or a `FileError` past a limit.
 */
export function scanJulia(text: string, file: string): JuliaSource {
  const tokens = tokenize({ file, text });
  return { file, text, tokens, root: new Scanner({ file, text }, tokens).readBlock("file", undefined, undefined) };
}

/** A piece of code that is one statement, such as a line of a `@docs` block. Nothing if it cannot be scanned. */
export function scanExpression(code: string): { source: JuliaSource; items: readonly Item[] } | undefined {
  const source = ifSound(() => scanJulia(code, ""));
  const [only, ...others] = source?.root.statements ?? [];
  return source && only && others.length === 0 ? { source, items: only.items } : undefined;
}

class Scanner {
  private readonly tokens: Token[];
  private index = 0;
  private depth = 0;

  constructor(
    private readonly source: SourceText,
    tokens: Token[],
  ) {
    this.tokens = tokens.filter(({ kind }) => kind !== "comment");
  }

  readBlock(keyword: BlockKeyword, opener: Token | undefined, parent: Block | undefined): Block {
    const start = opener?.start ?? 0;
    const block: Block = { kind: "block", keyword, start, end: start, header: [], statements: [], parent };
    while (keyword === "type" && this.tokens[this.index]?.kind === "newline") this.index++;
    if (!HEADLESS.has(keyword)) block.header = this.readStatement(block, keyword === "module" ? 1 : Infinity);
    for (let follows = this.skipSeparators(); !this.isAtEnd(); follows = this.skipSeparators()) {
      const items = this.readStatement(block, Infinity);
      const span = spanOf(items);
      block.statements.push({ start: span.start, end: span.end, items, follows });
    }
    const closer = this.tokens[this.index++];
    if (opener && !closer) throw this.error(opener, `this \`${opener.text}\` has no \`end\``);
    if (closer && (!opener || closer.text !== "end")) throw this.mismatch(closer, opener);
    block.end = closer?.end ?? this.source.text.length;
    return block;
  }

  private isAtEnd(): boolean {
    const token = this.tokens[this.index];
    return !token || token.kind === "close" || token.text === "end";
  }

  private skipSeparators(): Statement["follows"] {
    const from = this.index;
    let hasSemicolon = false;
    for (let token = this.tokens[from]; token; token = this.tokens[++this.index]) {
      if (token.kind === "semicolon") hasSemicolon = true;
      else if (token.kind !== "newline") break;
    }
    return hasSemicolon ? "semicolon" : this.index - from > 1 ? "gap" : "line";
  }

  private readStatement(block: Block, atMost: number): Item[] {
    const items: Item[] = [];
    const where = { before: items, inBrackets: false, inIndex: false, inGenerator: false };
    for (let token = this.tokens[this.index]; token; token = this.tokens[this.index]) {
      if (token.kind === "newline" && isUnfinished(items)) {
        this.index++;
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

  private readItem(token: Token, block: Block, where: Surroundings): Item {
    const opened = token.kind === "name" ? blockOpenedBy(this.tokens, this.index, where) : undefined;
    this.index += opened?.words ?? 1;
    if (!opened && token.kind !== "open") return token;
    checkDepth(this.source, token.start, ++this.depth);
    const item = opened ? this.readBlock(opened.keyword, token, block) : this.readGroup(token, block, where);
    this.depth--;
    return item;
  }

  private readGroup(opener: Token, block: Block, outer: Surroundings): Group {
    const items: Item[] = [];
    const previous = outer.before.at(-1);
    const isIndex = opener.text === "[" && previous?.kind !== "operator" && touches(previous, opener);
    const where = { before: items, inBrackets: true, inIndex: outer.inIndex || isIndex, inGenerator: false };
    for (let token = this.tokens[this.index]; token; token = this.tokens[this.index]) {
      if (token.kind === "close") {
        if (token.text !== CLOSERS[opener.text]) throw this.mismatch(token, opener);
        this.index++;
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
