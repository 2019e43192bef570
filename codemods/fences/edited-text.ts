import { applyEdits, type TextEdit } from "../../src/core/edits.js";

const INSERTED = -1;

/** A text that is edited in several rounds, and can tell how it differs from the original. */
export class EditedText {
  /** For each character, its offset in the original. Unset until the first edit. */
  private origins: Int32Array | undefined;
  private readonly originalLength: number;

  constructor(public text: string) {
    this.originalLength = text.length;
  }

  apply(edits: readonly TextEdit[]): void {
    const before = this.origins ?? new Int32Array(this.text.length).map((_, offset) => offset);
    this.text = applyEdits(this.text, edits);
    this.origins = new Int32Array(this.text.length).fill(INSERTED);
    let [from, to] = [0, 0];
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      this.origins.set(before.subarray(from, start), to);
      to += start - from + text.length;
      from = end;
    }
    this.origins.set(before.subarray(from), to);
  }

  /** The offset in the original of the character at `offset`, or of the next one that was there. */
  originOf(offset: number): number {
    if (!this.origins) return offset;
    return this.origins.subarray(offset).find((origin) => origin !== INSERTED) ?? this.originalLength;
  }

  /** All rounds as one set of edits of the original. */
  edits(): TextEdit[] {
    if (!this.origins) return [];
    const edits: TextEdit[] = [];
    let [start, from] = [0, 0];
    for (let offset = 0; offset <= this.text.length; offset++) {
      const end = this.origins[offset] ?? this.originalLength;
      if (end === INSERTED) continue;
      if (end > start || offset > from) edits.push({ start, end, text: this.text.slice(from, offset) });
      [start, from] = [end + 1, offset + 1];
    }
    return edits;
  }
}
