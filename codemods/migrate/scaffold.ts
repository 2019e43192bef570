import { fence, paragraph, text } from "../../src/convert/mdast.js";
import type { Change, Outcome } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import { attempt } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { basename, isInside, join, relative } from "../../src/core/paths.js";
import { writeMakeFile } from "../../src/documenter/make-file.js";
import {
  DOCUMENTER_UUID,
  withBuildIgnored,
  withDependencies,
  writeProjectFile,
} from "../../src/documenter/project-files.js";
import { toJuliaMarkdown } from "../../src/markdown/write/write.js";
import { projectFileIn, readToml } from "../api/package.js";
import type { Layout } from "./layout.js";
import type { LoadedManual } from "./load-manual.js";
import { SiteKatex } from "./maths.js";
import { HOME, navigation } from "./navigation.js";
import { migrateRules } from "./rules.js";

export interface Contents {
  manual: LoadedManual | undefined;
  /** The modules that make.jl must load, for the docstrings that the pages show. */
  modules: readonly string[];
}

/** Adds what Documenter needs around the pages that `outcome` writes. */
export function addScaffold(layout: Layout, { manual, modules }: Contents, files: Files, outcome: Outcome): void {
  const { root, siteRoot, juliaPackage } = layout;
  const report = reporter(migrateRules, outcome.diagnostics);
  const config = manual?.site.project.config;
  const sitename = config?.project?.trim() || (juliaPackage ? `${juliaPackage.name}.jl` : basename(root)) || "Manual";
  const pageFiles = new Set(
    [...outcome.changes.map(({ path }) => path), ...files.list(siteRoot)]
      .filter((path) => isInside(siteRoot, path) && path.endsWith(".md"))
      .map((path) => relative(siteRoot, path)),
  );
  if (!pageFiles.has("index.md")) {
    const autodocs = manual ? [] : modules;
    outcome.changes.push({ kind: "create", path: join(siteRoot, "index.md"), text: homePage(sitename, autodocs) });
  }
  const others = [...pageFiles].filter((file) => file !== "index.md").sort();
  const makeFile = writeMakeFile({
    sitename,
    authors: config?.author,
    version: juliaPackage?.version === undefined ? (config?.release ?? config?.version ?? "") : undefined,
    modules,
    macros: (manual?.katex ?? new SiteKatex()).macros,
    pages: manual
      ? navigation(manual.site, manual.master, pageFiles, report)
      : [HOME, ...others.map((file) => ({ file }))],
  });
  outcome.changes.push(
    { kind: "create", path: layout.makeFile, text: makeFile },
    ...(attempt(outcome.diagnostics, () => projectFile(layout, modules, files)) ?? []),
    ...(attempt(outcome.diagnostics, () => ignoreFile(join(root, ".gitignore"), files)) ?? []),
  );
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
