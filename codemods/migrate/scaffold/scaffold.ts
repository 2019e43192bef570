import { fence, paragraph, text } from "../../../src/convert/mdast.js";
import type { Change } from "../../../src/core/change.js";
import { attempt } from "../../../src/core/errors.js";
import type { Files } from "../../../src/core/files.js";
import { afterWrites } from "../../../src/core/overlay.js";
import { basename, join, relative } from "../../../src/core/paths.js";
import { HOME, writeMakeFile } from "../../../src/documenter/make-file.js";
import {
  DOCUMENTER_UUID,
  withBuildIgnored,
  withDependencies,
  writeProjectFile,
} from "../../../src/documenter/project-files.js";
import { toJuliaMarkdown } from "../../../src/markdown/write/write.js";
import { projectFileIn, readToml } from "../../api/package.js";
import type { Layout } from "../layout.js";
import { SiteKatex } from "../maths.js";
import type { Migration, SitePlan, SiteSettings } from "../source.js";

/** Adds what Documenter needs around the pages. A site that has its own make.jl gains only what it lacks. */
export function addScaffold({ settings, modules }: SitePlan, migration: Migration): void {
  const { layout, outcome } = migration;
  if (settings) addMakeFile(settings, modules, migration);
  const files = afterWrites(migration.files, outcome.changes);
  outcome.changes.push(
    ...(attempt(outcome.diagnostics, () => projectFile(layout, modules, files)) ?? []),
    ...(attempt(outcome.diagnostics, () => ignoreFile(join(layout.root, ".gitignore"), files)) ?? []),
  );
}

function addMakeFile(settings: SiteSettings, modules: readonly string[], { layout, files, outcome }: Migration): void {
  const { root, siteRoot, juliaPackage } = layout;
  const sitename = settings.sitename ?? ((juliaPackage ? `${juliaPackage.name}.jl` : basename(root)) || "Manual");
  const pageFiles = afterWrites(files, outcome.changes)
    .list(siteRoot)
    .filter((path) => path.endsWith(".md"))
    .map((path) => relative(siteRoot, path));
  if (!pageFiles.includes("index.md")) {
    const autodocs = settings.pages ? [] : modules;
    outcome.changes.push({ kind: "create", path: join(siteRoot, "index.md"), text: homePage(sitename, autodocs) });
  }
  const text = writeMakeFile({
    sitename,
    authors: settings.authors,
    version: juliaPackage?.version === undefined ? (settings.version ?? "") : undefined,
    modules,
    macros: settings.macros ?? new SiteKatex().macros,
    pages: settings.pages ?? [HOME, ...pageFiles.filter((file) => file !== "index.md").map((file) => ({ file }))],
  });
  outcome.changes.push({ kind: "create", path: layout.makeFile, text });
}

function homePage(sitename: string, modules: readonly string[]): string {
  const body =
    modules.length > 0
      ? fence("@autodocs", `Modules = [${modules.join(", ")}]`)
      : paragraph([text(`The documentation of ${sitename}.`)]);
  return toJuliaMarkdown({ type: "root", children: [{ type: "heading", depth: 1, children: [text(sitename)] }, body] });
}

/** Pkg rewrites this file, so one that exists only gains what it lacks. */
function projectFile({ docs, juliaPackage }: Layout, modules: readonly string[], files: Files): Change[] {
  const deps: Record<string, string> = { Documenter: DOCUMENTER_UUID };
  if (juliaPackage?.uuid && modules.includes(juliaPackage.name)) deps[juliaPackage.name] = juliaPackage.uuid;
  const path = projectFileIn(docs, files);
  if (!path) return [{ kind: "create", path: join(docs, "Project.toml"), text: writeProjectFile(deps) }];
  const present = Object.keys(readToml(path, files).deps ?? {});
  const lacking = Object.entries(deps).filter(([name]) => !present.includes(name));
  if (lacking.length === 0) return [];
  return [{ kind: "edit", path, text: withDependencies(files.read(path), Object.fromEntries(lacking)) }];
}

function ignoreFile(path: string, files: Files): Change[] {
  if (files.kind(path) === "missing") return [{ kind: "create", path, text: withBuildIgnored("") }];
  const before = files.read(path);
  const after = withBuildIgnored(before);
  return after === before || files.isIgnored(path) ? [] : [{ kind: "edit", path, text: after }];
}
