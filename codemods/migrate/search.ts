import { attempt } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";

/** The text of a file that is only searched. One that is missing or cannot be read is taken as empty. */
export function textOrNothing(path: string, files: Files): string {
  return (files.kind(path) === "file" && attempt([], () => files.read(path))) || "";
}
