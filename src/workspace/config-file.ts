import { parse, TomlError } from "smol-toml";
import { FileError, UsageError } from "../core/errors.js";
import type { Boundary } from "./boundary.js";
import { Disk } from "./disk.js";

/** The tables of a TOML file. Throws a `UsageError`. */
export function readConfig(path: string, boundary: Boundary): Record<string, unknown> {
  try {
    return parse(new Disk(boundary).read(path));
  } catch (error) {
    if (error instanceof FileError) throw new UsageError(`${path}: ${error.message}`);
    if (!(error instanceof TomlError)) throw error;
    throw new UsageError(`${path}:${error.line}:${error.column}: ${error.message.split("\n", 1)[0]}`);
  }
}
