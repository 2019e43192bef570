import { movedAnchors } from "../../../src/convert/moved-anchors.js";
import type { Site } from "../../../src/convert/site/site.js";
import { draftPage, type UnwrittenPage } from "../../../src/convert/write.js";
import type { Change, Outcome } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import { attempt } from "../../../src/core/errors.js";
import { lastChanges, noteReads } from "../../../src/core/overlay.js";
import { dirname, isInside, relative } from "../../../src/core/paths.js";
import type { Page } from "../../../src/sphinx/project.js";
import { placeApi } from "../../api.js";
import { convertSite } from "../../rst2md.js";
import { convertLinkedMarkdown } from "../markdown/linked-files.js";
import { copyAsEdited, reportQuotedEdits } from "../quoted.js";
import { migrateRules } from "../rules.js";
import type { LegacySource, Migration, OldAddresses, SitePlan } from "../source.js";
import { appearance } from "./appearance.js";
import { findManualRoot, manualAt } from "./find-manual.js";
import { loadManual } from "./load-manual.js";
import { navigation } from "./navigation.js";
import { extraFiles, reportOtherSettings } from "./other-settings.js";
import { SPHINX_COMMAND, sphinxFiles } from "./own-files.js";
import { SettingReader } from "./setting-reader.js";

export const sphinxSource: LegacySource = { description: "a Sphinx manual", detect: findManualRoot, plan };

function plan(root: string, migration: Migration): SitePlan | undefined {
  const { layout, files } = migration;
  const { siteRoot, juliaPackage } = layout;
  const options = { ...migration.options, replace: false, excusesFaults: true, packageName: juliaPackage?.name };
  const manual = manualAt(root, layout, files, migration.outcome.diagnostics);
  if (!manual) return undefined;
  // `--api move` builds on the edits of the docstrings.
  const outcome: Outcome = { ...migration.outcome, changes: [...migration.outcome.changes] };
  const report = reporter(migrateRules, outcome.diagnostics);
  const quoted = new Set<string>();
  const { site, master, katex } = loadManual(manual, siteRoot, noteReads(files, quoted), options, outcome);
  for (const path of manual.requested) outcome.files.push(path);
  const { drafts, modules } = placeApi(site, () => juliaPackage, files, options, outcome);
  for (const page of site.project.pages.values()) {
    const draft =
      drafts.get(page) ??
      (manual.requested.has(page.path) && attempt([], () => draftPage(page, site, options), page.path));
    if (draft) drafts.set(page, draft);
  }
  convertSite(site, siteRoot, options, outcome, drafts);
  convertLinkedMarkdown(root, { ...migration, outcome });
  reportQuotedEdits(quoted, outcome);
  copyAsEdited(outcome);
  const reader = new SettingReader(manual, files, report);
  reportOtherSettings(reader);

  const earlier = new Set(migration.outcome.changes);
  const converted = lastChanges(outcome.changes).filter((change) => !earlier.has(change));
  const extras = extraFiles(reader, siteRoot).filter(({ path }) => !converted.some((change) => change.path === path));
  const changes = [...converted, ...extras];
  const pages = navigation(site, master, pageFiles(site, changes, migration), report);
  const settings = { ...appearance(reader), pages, macros: katex.macros };
  // A manual at the package's root lies among files that are there for more than its sake.
  const owns = (path: string) => isInside(root, path) && (root !== layout.root || /\/_(?:static|images)\//.test(path));
  const fragments = [...quoted].filter((path) => /\.(?:re?st|inc)$/i.test(path) && !manual.sources.includes(path));
  return {
    changes,
    modules,
    settings,
    obsolete: [
      // The manual may link to Markdown that is there for more than its sake.
      ...convertedPages(changes, layout.root).filter((path) => manual.requested.has(path) || owns(path)),
      ...fragments.filter(owns),
      ...sphinxFiles(manual, layout.root, files),
    ],
    owns,
    untouched: [...quoted, ...(root === layout.root ? [] : files.list(root))],
    oldCommand: SPHINX_COMMAND,
    oldAddresses: oldAddresses(site, drafts),
  };
}

/** The Markdown that the site shows. Where the manual lies in docs/src, what Sphinx did not build is left out. */
function pageFiles(site: Site, changes: readonly Change[], { layout: { siteRoot }, files }: Migration): Set<string> {
  const { root, markdown } = site.project;
  const isShown = (path: string) => !isInside(siteRoot, root) || !isInside(root, path) || markdown.includes(path);
  const paths = [...changes.map(({ path }) => path), ...files.list(siteRoot).filter(isShown)];
  return new Set(
    paths.filter((path) => isInside(siteRoot, path) && path.endsWith(".md")).map((path) => relative(siteRoot, path)),
  );
}

function convertedPages(changes: readonly Change[], packageRoot: string): string[] {
  const isShownByGitHub = (path: string) =>
    dirname(path) === packageRoot && /\/(?:readme|licen[cs]e|news|change|contributing)[^/]*$/i.test(path);
  return changes
    .flatMap((change) => (change.kind === "create" && change.path.endsWith(".md") && change.from) || [])
    .filter((path) => !isShownByGitHub(path));
}

function oldAddresses(site: Site, drafts: ReadonlyMap<Page, UnwrittenPage>): OldAddresses {
  return {
    pages: new Map([...site.pageNames].map((name) => [`${name}.html`, site.fileOf(name)])),
    anchors: new Map([...drafts.values()].map((draft) => [site.fileOf(draft.page.name), movedAnchors(draft, site)])),
  };
}
