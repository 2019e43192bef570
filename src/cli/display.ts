import { relative } from "../core/paths.js";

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
