import type { Diagnostic } from "../core/diagnostic.js";
import { FileError } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { type Location, locator } from "../core/location.js";

export interface SourceText {
  file: string;
  text: string;
}

/** The file cannot be scanned, so nothing can be said about its docstrings. */
export class JuliaSyntaxError extends Error {
  readonly at: Location;

  constructor({ file, text }: SourceText, offset: number, message: string) {
    super(message);
    this.at = locator(file, text)(offset);
  }

  toDiagnostic(): Diagnostic {
    return { rule: "julia-syntax", severity: "error", ...this.at, message: this.message };
  }
}

export function checkDepth({ file, text }: SourceText, offset: number, depth: number): void {
  if (depth <= LIMITS.nestingDepth) return;
  const message = `code is nested more than ${LIMITS.nestingDepth} deep`;
  throw new FileError("limit-exceeded", locator(file, text)(offset), message);
}

/** The result of `work`, unless its file cannot be read or scanned. That is reported where the file is rewritten. */
export function ifSound<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError || error instanceof JuliaSyntaxError) return undefined;
    throw error;
  }
}
