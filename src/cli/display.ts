import { relative } from "../core/paths.js";
import { PROGRAM_NAME } from "./product.js";

/** A path as the user would type it in `cwd`. */
export function displayPath(path: string, cwd: string): string {
  return relative(cwd, path) || ".";
}

/** Makes the paths in a message relative to `cwd`, if they lie in it or in one of `folders`. */
export function shortenPaths(message: string, cwd: string, folders: readonly string[] = []): string {
  return [cwd, ...folders].reduce((text, folder) => {
    if (folder === "/" || !text.includes(folder)) return text;
    const literal = folder.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const mention = new RegExp(`(?<![\\w./-])${literal}(/|(?![\\w.-]))`, "g");
    const short = displayPath(folder, cwd);
    return text.replace(mention, (_, slash: string) => (short === "." && slash ? "" : short + slash));
  }, message);
}

/** The command as it can be typed in a shell. */
export function commandLine(words: readonly string[]): string {
  const quoted = (word: string) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return [PROGRAM_NAME, ...words.map(quoted)].join(" ");
}
