import { parse } from "smol-toml";
import type { Files } from "../core/files.js";
import { join } from "../core/paths.js";
import { ifSound } from "../julia/errors.js";

/** A release without its patch number: [0, 27] is 0.27. */
export type Release = readonly [major: number, minor: number];

/** The oldest and the newest release that a compat entry admits. */
export interface Bound {
  oldest: Release;
  newest: Release;
}

const ANY = Number.MAX_SAFE_INTEGER;
/** One part of a compat entry: `0.27`, `~0.26.2`, `=1.0.1`, `< 0.20` or `0.24 - 0.27`. */
const SPECIFIER = /^(\^|~|=|>=|≥|<)?\s*v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\s+-\s+v?(\d+)(?:\.(\d+))?(?:\.\d+)?)?$/;

export function isBefore(a: Release, b: Release): boolean {
  return a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);
}

/** Reads a compat entry by Pkg's rules. Nothing if Pkg would reject it. */
export function readBound(entry: string): Bound | undefined {
  const parts = entry.split(",").map((part) => readSpecifier(part.trim()));
  return parts.reduce((whole, part) => {
    if (!whole || !part) return undefined;
    const oldest = isBefore(part.oldest, whole.oldest) ? part.oldest : whole.oldest;
    return { oldest, newest: isBefore(whole.newest, part.newest) ? part.newest : whole.newest };
  });
}

function readSpecifier(text: string): Bound | undefined {
  const match = SPECIFIER.exec(text);
  if (!match) return undefined;
  const [major = 0, minor, patch, lastMajor, lastMinor] = match
    .slice(2)
    .map((part) => (part ? Number(part) : undefined));
  const oldest: Release = [major, minor ?? 0];
  if (lastMajor !== undefined) return { oldest, newest: [lastMajor, lastMinor ?? ANY] };
  const operator = match[1] ?? "^";
  if (operator === ">=" || operator === "≥") return { oldest, newest: [ANY, ANY] };
  if (operator === "<")
    return { oldest: [0, 0], newest: patch ? oldest : minor ? [major, minor - 1] : [major - 1, ANY] };
  return { oldest, newest: [major, operator === "^" && major > 0 ? ANY : (minor ?? ANY)] };
}

/** A table of a TOML file, such as `compat`. It is empty if the file is absent or unsound. */
export function tableIn(path: string | undefined, name: string, files: Files): Readonly<Record<string, unknown>> {
  const table: unknown = readQuietly(path, files)[name];
  return typeof table === "object" && table !== null ? { ...table } : {};
}

function readQuietly(path: string | undefined, files: Files): Record<string, unknown> {
  const text = path && files.kind(path) === "file" ? ifSound(() => files.read(path)) : undefined;
  try {
    return parse(text ?? "");
  } catch {
    return {};
  }
}

export function boundIn(projectFile: string | undefined, name: string, files: Files): Bound | undefined {
  const entry = tableIn(projectFile, "compat", files)[name];
  return typeof entry === "string" ? readBound(entry) : undefined;
}

/** The release of Documenter that a Manifest.toml in `folder` holds. */
export function manifestRelease(folder: string, files: Files): Release | undefined {
  const path = join(folder, "Manifest.toml");
  // The packages moved below `deps` in Julia 1.7.
  const entries = tableIn(path, "deps", files).Documenter ?? readQuietly(path, files).Documenter;
  const version: unknown = Array.isArray(entries) ? entries[0]?.version : undefined;
  return typeof version === "string" ? readBound(version.replace(/[-+].*/, ""))?.oldest : undefined;
}
