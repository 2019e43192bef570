import { reporter } from "../../core/diagnostic.js";
import { startOf } from "../../core/location.js";
import { convertRules } from "../rules.js";
import type { Site } from "./site.js";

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
