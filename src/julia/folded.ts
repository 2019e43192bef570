import { ifSound } from "./errors.js";
import type { Group, Item, KeywordBlock, Statement } from "./tree.js";

/** A function whose body is scanned only if something asks for it. */
export class FoldedFunction implements KeywordBlock {
  readonly kind = "block";
  readonly keyword = "function";
  readonly isFolded = true;
  readonly start: number;
  readonly header: Item[];
  readonly parent: KeywordBlock | undefined;
  private scanned: Statement[] | undefined;

  constructor(
    { start, header, parent }: KeywordBlock,
    readonly end: number,
    private readonly scan: (block: KeywordBlock) => Statement[],
  ) {
    this.start = start;
    this.header = header;
    this.parent = parent;
  }

  get statements(): Statement[] {
    this.scanned ??= ifSound(() => this.scan(this)) ?? [];
    return this.scanned;
  }
}

/** The same for a list of arguments. */
export class FoldedGroup implements Group {
  readonly kind = "group";
  readonly bracket = "(";
  readonly isFolded = true;
  private scanned: Item[] | undefined;

  constructor(
    readonly start: number,
    readonly end: number,
    private readonly scan: () => Item[],
  ) {}

  get items(): Item[] {
    this.scanned ??= ifSound(this.scan) ?? [];
    return this.scanned;
  }
}
