import type { ConvertOptions } from "../src/convert/context.js";
import { reportSharedAddresses } from "../src/convert/site/shared-addresses.js";
import { Site } from "../src/convert/site/site.js";
import { draftPage, type UnwrittenPage, writeDraft } from "../src/convert/write.js";
import type { Change, Outcome } from "../src/core/change.js";
import { attempt, UsageError } from "../src/core/errors.js";
import type { Files } from "../src/core/files.js";
import { lazy } from "../src/core/lazy.js";
import { commonFolder, dirname, isInside, join, relative } from "../src/core/paths.js";
import { enclosingPackage } from "../src/julia/package/root.js";
import { findManuals } from "../src/sphinx/discover.js";
import { withMarkdownPages } from "../src/sphinx/markdown/pages.js";
import { type LoadOptions, loadProject, type Page } from "../src/sphinx/project.js";
import { type ApiOptions, placeApi } from "./api.js";

export interface Rst2mdOptions
  extends Omit<LoadOptions, "excusesFaults">,
    ApiOptions,
    Pick<ConvertOptions, "comments" | "doctests"> {
  /** Where the site's root goes. Pages keep their paths below the manual's root, and their files come along. */
  outDir?: string;
  /** Removes the source of each page that passes its self-check. */
  replace?: boolean;
}

/** Converts the RST pages among and below `paths` to Julia Markdown. References see the whole manual. */
export function rst2md(paths: readonly string[], files: Files, options: Rst2mdOptions = {}): Outcome {
  const { outDir } = options;
  const outcome: Outcome = { changes: [], diagnostics: [], files: [] };
  const isRequested = (path: string) => paths.some((given) => isInside(given, path)) && !files.isIgnored(path);
  const manuals = findManuals(paths, files, outcome.diagnostics)
    // In place, a Markdown page could not be told from the result of an earlier run.
    .map((manual) => (outDir === undefined ? manual : withMarkdownPages(manual, outDir, isRequested)))
    .filter((manual) => manual.requested.size > 0);
  if (manuals.length === 0 && outcome.diagnostics.length === 0) requireDocuments(paths, files);
  const base = commonFolder(manuals.map((manual) => manual.root));
  for (const manual of manuals) {
    const siteRoot = outDir === undefined ? manual.root : join(outDir, relative(base, manual.root));
    // What an earlier run wrote is not a source.
    const markdown = manual.markdown.filter((path) => siteRoot === manual.root || !isInside(siteRoot, path));
    const project = loadProject({ ...manual, markdown }, files, outcome.diagnostics, options);
    outcome.files.push(...manual.requested);
    const site = new Site(project);
    const juliaPackage = lazy(() => enclosingPackage(manual.root, files, outcome.diagnostics));
    const prettyUrls = hasPrettyUrls(outDir ?? siteRoot, files);
    if (prettyUrls) reportSharedAddresses(site);
    const converting = { ...options, prettyUrls, packageName: options.doctests ? juliaPackage()?.name : undefined };
    const { drafts } = placeApi(site, juliaPackage, files, converting, outcome);
    convertSite(site, siteRoot, converting, outcome, drafts);
  }
  return outcome;
}

/** Documenter has them unless the make.jl beside the pages' folder turns them off. */
function hasPrettyUrls(siteRoot: string, files: Files): boolean {
  const makeFile = join(dirname(siteRoot), "make.jl");
  const script = files.kind(makeFile) === "file" ? attempt([], () => files.read(makeFile)) : undefined;
  return !/^[^#\n]*\bprettyurls\s*=\s*false\b/m.test(script ?? "");
}

/** A folder that holds only Markdown is done already. One with no documents at all is a mistake. */
function requireDocuments(paths: readonly string[], files: Files): void {
  const found = paths.flatMap((path) => (files.kind(path) === "folder" ? files.list(path) : path));
  if (found.some((path) => /\.(?:md|re?st)$/i.test(path))) return;
  throw new UsageError(`no reStructuredText (.rst or .rest) in ${paths.join(", ")}`);
}

/** Adds the requested pages of a site, and the files that they use, to `outcome`. `drafts` are converted already. */
export function convertSite(
  site: Site,
  siteRoot: string,
  options: Rst2mdOptions & ConvertOptions,
  outcome: Outcome,
  drafts?: ReadonlyMap<Page, UnwrittenPage>,
): void {
  const write = (page: Page) => writeDraft(drafts?.get(page) ?? draftPage(page, site, options));
  const { pages, requested } = site.project;
  const copies = new Map<string, Change>();
  for (const page of pages.values()) {
    const written = requested.has(page.path) && attempt(outcome.diagnostics, () => write(page), page.path);
    if (!written) continue;
    const { text, alignment, assets, embedded, diagnostics, isVerified } = written;
    const kind = options.replace && isVerified ? "rename" : "create";
    const path = join(siteRoot, site.fileOf(page.name));
    outcome.changes.push(
      path === page.path ? { kind: "edit", path, text } : { kind, path, from: page.path, text, alignment },
    );
    for (const diagnostic of diagnostics) outcome.diagnostics.push(diagnostic);
    for (const [file, bytes] of embedded)
      outcome.changes.push({
        kind: "create",
        path: join(siteRoot, file),
        text: bytes,
        encoding: "base64",
      });
    for (const [file, from] of assets) {
      const path = join(siteRoot, file);
      if (path !== from) copies.set(path, { kind: "copy", path, from });
    }
  }
  outcome.changes.push(...copies.values());
}
