// To find a block's line, Documenter makes a pattern of the whole block, and stops the build if PCRE cannot hold it.

/** PCRE's 64 KiB, less the frame of a pattern. It takes 32,763 letters. */
export const MOST_PATTERN_BYTES = 65_526;

/** The size of `code` as a compiled pattern: an instruction and UTF-8 for each character, and one more for each line. */
export function patternBytes(code: string): number {
  let bytes = 0;
  for (const character of code) {
    const point = character.codePointAt(0) ?? 0;
    bytes += character === "\n" ? 4 : point < 0x80 ? 2 : point < 0x800 ? 3 : point < 0x10000 ? 4 : 5;
  }
  return bytes;
}

export function isOversized(code: string): boolean {
  return code.length * 4 > MOST_PATTERN_BYTES && patternBytes(code) > MOST_PATTERN_BYTES;
}
