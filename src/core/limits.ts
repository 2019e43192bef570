/** Each is far above real use, and keeps hostile input from taking unbounded time or memory. */
export const LIMITS = {
  /** Bytes in one text file, and characters in one page with all that it includes. */
  fileSize: 16 * 1024 * 1024,
  /** Blocks, cells and pieces of running text on one RST page. Four lines count as one more. */
  pageParts: 1_000_000,
  /** Blocks within blocks, includes among them, and markup within markup. */
  nestingDepth: 100,
  /** Characters that all substitutions on one page may expand to. */
  substitutionSize: 4 * 1024 * 1024,
  /** Cells in one table, once its short rows are filled up. */
  tableCells: 1_000_000,
} as const;
