import { IdSpace } from "./ids.js";

/** A link cannot hold these, since Documenter does not decode a local path. */
const UNLINKABLE = /[#?%$\\]/g;

export function linkableName(name: string): string {
  return name.replace(UNLINKABLE, "_");
}

/** `renames`, and a new name for each page that no link could reach under its own. */
export function withLinkableNames(
  names: ReadonlySet<string>,
  renames: ReadonlyMap<string, string>,
): Map<string, string> {
  const all = new Map(renames);
  const taken = new IdSpace();
  for (const name of names) taken.reserve(renames.get(name) ?? name);
  for (const name of names) {
    if (!renames.has(name) && linkableName(name) !== name) all.set(name, taken.claim([linkableName(name)]));
  }
  return all;
}
