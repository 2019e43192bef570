import { reporter } from "../../core/diagnostic.js";
import { startOf } from "../../core/location.js";
import { convertRules } from "../rules.js";
import { IdSpace } from "./ids.js";
import type { Site } from "./site.js";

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

/** With `prettyurls`, Documenter builds both a.md and a/index.md as a/index.html, and one of them is lost. */
export function reportSharedAddresses(site: Site): void {
  const files = new Set([...site.pageNames].map((name) => site.fileOf(name)));
  for (const { name, path, diagnostics } of site.project.pages.values()) {
    const file = site.fileOf(name);
    const twin = file.replace(/\.md$/, "/index.md");
    if (!files.has(twin)) continue;
    const message = `with prettyurls on, ${file} and ${twin} get one address, and only one of them is shown`;
    reporter(convertRules, diagnostics)("shared-address", startOf(path), message);
  }
}
