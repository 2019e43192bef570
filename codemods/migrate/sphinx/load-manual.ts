import { IdSpace } from "../../../src/convert/site/ids.js";
import { Site } from "../../../src/convert/site/site.js";
import type { Outcome } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import { isInside, relative } from "../../../src/core/paths.js";
import { type Manual, pageName } from "../../../src/sphinx/discover.js";
import { loadProject } from "../../../src/sphinx/project.js";
import { definedMacros, SiteKatex } from "../maths.js";
import type { MigrateOptions } from "../options.js";
import { migrateRules } from "../rules.js";

export interface LoadedManual {
  site: Site;
  /** The name of the page that becomes index.md. */
  master: string | undefined;
  katex: SiteKatex;
}

/** Reads the manual, and settles where each page goes in the site. */
export function loadManual(
  manual: Manual,
  siteRoot: string,
  files: Files,
  options: MigrateOptions,
  { diagnostics }: Outcome,
): LoadedManual {
  const names = new Set(manual.sources.map((path) => pageName(path, manual)));
  // Sphinx's default was "contents" before it was "index".
  const master = [manual.config.masterDoc, "index", "contents"].find((name) => names.has(name));
  const renames = new Map<string, string>();
  if (master !== undefined && master !== "index") {
    renames.set(master, "index");
    const taken = new IdSpace();
    for (const name of names) taken.reserve(name ?? "");
    if (names.has("index")) renames.set("index", taken.claim(["index-page"]));
  }
  // What an earlier run wrote is not a source.
  const renamed = new Set([...renames.values()].map((name) => `${name}.md`));
  const isSource = (path: string) =>
    !renamed.has(relative(manual.root, path)) && (isInside(siteRoot, manual.root) || !isInside(siteRoot, path));
  const config = { ...manual.config, masterDoc: master ?? manual.config.masterDoc };
  const project = loadProject(
    { ...manual, config, markdown: manual.markdown.filter(isSource) },
    files,
    diagnostics,
    options,
  );
  const katex = new SiteKatex(definedMacros(manual, reporter(migrateRules, diagnostics)));
  return { site: new Site(project, renames, katex), master, katex };
}
