import type { Node } from "unist";
import { LIMITS } from "../../core/limits.js";
import { lastAtMost } from "../../core/location.js";
import type { Reading } from "./reading.js";

/**
 * Text that is read on its own, such as a list item without its indent, or a paragraph with its lines joined.
 * It is put together from pieces of an outer excerpt, and knows where each came from.
 */
export class Excerpt {
  text = "";
  /** Where the first piece came from. Most excerpts have no other, and then need no lists. */
  private outerStart = 0;
  private later: { starts: number[]; outerStarts: number[] } | undefined;

  private constructor(
    readonly reading: Reading,
    private readonly outer: Excerpt | undefined,
    private readonly depth: number,
  ) {}

  static whole(reading: Reading): Excerpt {
    const whole = new Excerpt(reading, undefined, 0);
    whole.text = reading.text;
    return whole;
  }

  /** An empty excerpt of this one, to be filled with `copy` and `put`. */
  inner(): Excerpt {
    return new Excerpt(this.reading, this, this.depth + 1);
  }

  /** Adds a range of the outer text. */
  copy(start: number, end: number): this {
    return this.put(this.outer?.text.slice(start, end) ?? "", start);
  }

  /** Adds text that stands for what the outer text has at `offset`. */
  put(text: string, offset: number): this {
    if (this.text === "") {
      this.outerStart = offset;
    } else {
      this.later ??= { starts: [], outerStarts: [] };
      this.later.starts.push(this.text.length);
      this.later.outerStarts.push(offset);
    }
    this.text += text;
    return this;
  }

  /** Gives `node` the position that a range of this excerpt has in the document. */
  place<Placed extends Node>(node: Placed, start: number, end: number): Placed {
    if (!this.reading.positions) return node;
    const first = this.inDocument(start);
    const last = end > start ? this.inDocument(end - 1) + 1 : first;
    node.position = this.reading.position(first, last);
    return node;
  }

  /** Refuses to go on where `levels` more levels of nesting, at `offset`, would pass the limit. */
  checkDepth(offset: number, levels = 0): void {
    if (this.depth + levels <= LIMITS.nestingDepth) return;
    this.refuse(offset, `Markdown is nested more than ${LIMITS.nestingDepth} levels deep`);
  }

  refuse(offset: number, message: string): never {
    return this.reading.refuse(this.inDocument(offset), message);
  }

  private inDocument(offset: number): number {
    if (!this.outer) return offset;
    const piece = this.later ? lastAtMost(this.later.starts, offset) : -1;
    if (!this.later || piece < 0) return this.outer.inDocument(this.outerStart + offset);
    return this.outer.inDocument((this.later.outerStarts[piece] ?? 0) + offset - (this.later.starts[piece] ?? 0));
  }
}
