import picomatch from "picomatch";
import { ancestors, isAbsolute, relative } from "../core/paths.js";

/** A pattern, and the folder that it is relative to. */
export interface Glob {
  pattern: string;
  folder: string;
}

/** A test for whether one of `globs` matches a path, or a folder above it. */
export function globMatcher(globs: readonly Glob[]): (path: string) => boolean {
  const matchers = globs.map(matcher);
  return (path) => matchers.some((matches) => matches(path));
}

function matcher({ pattern, folder }: Glob): (path: string) => boolean {
  const trimmed = (isAbsolute(pattern) ? relative(folder, pattern) : pattern).replace(/\/$/, "");
  // As in .gitignore, a bare name matches at any depth.
  const glob = isAbsolute(pattern) || trimmed.includes("/") ? trimmed : `**/${trimmed}`;
  if (glob === "") return () => true;
  const matches = picomatch(glob, { dot: true, nonegate: true });
  return (path) => {
    const name = relative(folder, path);
    const subject = glob.startsWith("**/") ? name.replace(/^(?:\.\.\/)+/, "") : name;
    return ancestors(subject).some((candidate) => matches(candidate));
  };
}
