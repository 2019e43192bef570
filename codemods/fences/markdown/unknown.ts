import { applyEdits } from "../../../src/core/edits.js";
import type { TextRange } from "../../../src/markdown/syntax.js";

/** Stands for each character of an interpolation in a docstring, whose value cannot be known. */
export const UNKNOWN = "\uFFFC";

/** Offsets stay as they are. */
export function withUnknown(text: string, interpolations: readonly TextRange[]): string {
  const masks = interpolations.map(({ start, end }) => ({ start, end, text: UNKNOWN.repeat(end - start) }));
  return applyEdits(text, masks);
}

/** The value of an interpolation that opens a line may be a bullet, a fence or any other block. */
export function mayHoldBlocks(line: string): boolean {
  return line.trimStart().startsWith(UNKNOWN);
}
