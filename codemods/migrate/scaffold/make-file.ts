import { fence, paragraph, text } from "../../../src/convert/mdast.js";
import { basename, join, relative } from "../../../src/core/paths.js";
import { HOME, navFiles, writeMakeFile } from "../../../src/documenter/make-file.js";
import { toJuliaMarkdown } from "../../../src/markdown/write/write.js";
import { sitePages, somePageHas } from "../changes.js";
import { SiteKatex } from "../maths.js";
import type { Migration, SitePlan, SiteSettings } from "../source.js";
import { addAssets } from "./assets.js";
import { addOldAnchors } from "./old-anchors.js";

/** Writes docs/make.jl, with the home page and the assets that it names. */
export function addMakeFile(plan: SitePlan, settings: SiteSettings, migration: Migration): void {
  const { modules } = plan;
  const { layout, files, repository, outcome } = migration;
  const { root, docs, siteRoot, juliaPackage } = layout;
  const sitename = settings.sitename ?? ((juliaPackage ? `${juliaPackage.name}.jl` : basename(root)) || "Manual");
  const pageFiles = sitePages(migration).map((path) => relative(siteRoot, path));
  if (!pageFiles.includes("index.md")) {
    const autodocs = settings.pages ? [] : modules;
    outcome.changes.push({ kind: "create", path: join(siteRoot, "index.md"), text: homePage(sitename, autodocs) });
  }
  const pages = settings.pages ?? [HOME, ...pageFiles.filter((file) => file !== "index.md").map((file) => ({ file }))];
  const listed = new Set(navFiles(pages));
  const makeFile = writeMakeFile({
    ...settings,
    sitename,
    version: juliaPackage?.version === undefined ? (settings.version ?? "") : undefined,
    modules,
    loadsFromSource: modules.length > 0 && juliaPackage !== undefined && juliaPackage.uuid === undefined,
    hasDoctests: modules.length > 0 || somePageHas("```jldoctest", migration),
    remote: repository && {
      ...repository,
      folder: relative(docs, repository.root),
      isClone: files.repository?.(root) !== undefined,
    },
    assets: [...addAssets(settings, migration), ...addOldAnchors(plan.oldAddresses, migration)],
    macros: settings.macros ?? new SiteKatex().macros,
    pages,
    onlyListed: pageFiles.some((file) => !listed.has(file)),
  });
  outcome.changes.push({ kind: "create", path: layout.makeFile, text: makeFile });
}

function homePage(sitename: string, modules: readonly string[]): string {
  const body =
    modules.length > 0
      ? fence("@autodocs", `Modules = [${modules.join(", ")}]`)
      : paragraph([text(`The documentation of ${sitename}.`)]);
  return toJuliaMarkdown({ type: "root", children: [{ type: "heading", depth: 1, children: [text(sitename)] }, body] });
}
