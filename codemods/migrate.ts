import type { Outcome } from "../src/core/change.js";
import { attempt, UsageError } from "../src/core/errors.js";
import type { Files } from "../src/core/files.js";
import { noteReads } from "../src/core/overlay.js";
import { extname, isInside, join, relative } from "../src/core/paths.js";
import { isGeneratedMakeFile } from "../src/documenter/make-file.js";
import { placeApi } from "./api.js";
import type { DocileOptions } from "./docile.js";
import { selectForJulia } from "./fences/audience.js";
import { findManual } from "./migrate/find-manual.js";
import { mendInPlace } from "./migrate/in-place.js";
import { findLayout, type Layout } from "./migrate/layout.js";
import { loadManual } from "./migrate/load-manual.js";
import { adoptMarkdown } from "./migrate/markdown-pages.js";
import { nextSteps } from "./migrate/next-steps.js";
import { reportOtherSites } from "./migrate/other-sites.js";
import { copyAsEdited, reportQuotedEdits } from "./migrate/quoted.js";
import { addScaffold, type Contents } from "./migrate/scaffold.js";
import { reportShownLinks } from "./migrate/shown-links.js";
import { removeManual } from "./migrate/sphinx-files.js";
import { convertSite, type Rst2mdOptions } from "./rst2md.js";

export interface MigrateOptions extends Omit<Rst2mdOptions, "outDir" | "replace">, DocileOptions {
  /** The folder of the manual, where the package has several. */
  docs?: string;
  /** Removes the converted RST and Sphinx's own files, if no page has an error. */
  replace?: boolean;
}

/** Takes the package in `folder` from Sphinx and Docile to docstrings and a Documenter site in docs/. */
export function migrate(folder: string, files: Files, options: MigrateOptions = {}): Outcome {
  const outcome: Outcome = { changes: [], diagnostics: [], files: [] };
  const layout = findLayout(folder, files, outcome.diagnostics);
  const { root, siteRoot, makeFile, juliaPackage } = layout;
  const hasSite = files.kind(makeFile) === "file";
  const isMigrated = hasSite && isGeneratedMakeFile(attempt([], () => files.read(makeFile)) ?? "");
  const manual = findManual(layout, files, { docs: options.docs, isMigrated }, outcome.diagnostics);
  // If conf.py or Project.toml cannot be read, any site would be the wrong one.
  if (hasErrors(outcome)) return outcome;
  // Julia among the documents is an example to show, or a build script.
  const sources = selectForJulia(
    [root],
    files,
    (path) => extname(path) === ".jl" && !/^docs?\//.test(relative(root, path)),
  );
  if (!manual && !hasSite && sources.length === 0) throw new UsageError(`no manual and no Julia source in ${root}`);

  mendInPlace(sources, files, options, outcome);
  excuseScripts(layout, outcome);
  const quoted = new Set<string>();
  const contents: Contents = { manual: undefined, modules: [] };
  if (manual) {
    contents.manual = loadManual(manual, siteRoot, noteReads(files, quoted), options, outcome);
    for (const path of manual.requested) outcome.files.push(path);
    const { site } = contents.manual;
    const { drafts, modules } = placeApi(site, () => juliaPackage, files, options, outcome);
    contents.modules = modules;
    convertSite(site, siteRoot, { ...options, replace: false }, outcome, drafts);
    adoptMarkdown(site.project, siteRoot, options, outcome);
    reportQuotedEdits(quoted, outcome);
    copyAsEdited(outcome);
  } else if (juliaPackage && (options.api ?? "keep") !== "keep") contents.modules = [juliaPackage.name];
  // A later run could no longer tell these from the pages that the first one wrote, and the files that they quote.
  if (!isMigrated) mendInPlace(otherDocuments(layout, quoted, files, outcome), files, options, outcome);
  if (manual || (!hasSite && juliaPackage)) {
    addScaffold(layout, contents, files, outcome);
    if (!isMigrated) reportOtherSites(layout, manual?.root, quoted, files, outcome);
    if (contents.modules.length > 0) reportShownLinks(layout, sources, files, outcome);
    if (manual && options.replace && !hasErrors(outcome)) removeManual(manual.root, root, files, outcome);
    outcome.nextSteps = nextSteps(layout, contents, files, outcome);
  }
  return { ...outcome, files: [...new Set(outcome.files)] };
}

function hasErrors({ diagnostics }: Outcome): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** Old packages keep scripts that never parsed. The site does not depend on them, so they do not fail the run. */
function excuseScripts({ root }: Layout, { diagnostics }: Outcome): void {
  for (const diagnostic of diagnostics) {
    if (diagnostic.rule === "julia-syntax" && !isInside(join(root, "src"), diagnostic.file))
      diagnostic.severity = "warning";
  }
}

/** The RST and the Markdown that the conversion neither reads nor writes. */
function otherDocuments({ root, siteRoot }: Layout, quoted: ReadonlySet<string>, files: Files, outcome: Outcome) {
  const taken = new Set(
    outcome.changes.flatMap((change) => [change.path, change.kind === "copy" ? change.from : []].flat()),
  );
  const isPage = (path: string) => path.endsWith(".md") && isInside(siteRoot, path);
  return selectForJulia(
    [root],
    files,
    (path) => /\.(?:md|markdown|re?st)$/i.test(path) && !taken.has(path) && (isPage(path) || !quoted.has(path)),
  );
}
