import { FileError } from "../../src/core/errors.js";
import { JuliaSyntaxError } from "../../src/julia/errors.js";

/** Reads a file that is only context. If that fails, the fault is reported when the file itself is checked. */
export function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError || error instanceof JuliaSyntaxError) return undefined;
    throw error;
  }
}
