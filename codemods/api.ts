import type { ConvertOptions } from "../src/convert/context.js";
import { pagesBelow } from "../src/convert/site/numbers.js";
import type { Site } from "../src/convert/site/site.js";
import { draftPage, type UnwrittenPage } from "../src/convert/write.js";
import type { Outcome } from "../src/core/change.js";
import { attempt } from "../src/core/errors.js";
import type { Files } from "../src/core/files.js";
import { afterEdits, lastChanges } from "../src/core/overlay.js";
import { isIdentifier } from "../src/julia/names.js";
import { Packages } from "../src/julia/package/packages.js";
import type { JuliaPackage } from "../src/julia/package/root.js";
import type { Page } from "../src/sphinx/project.js";
import { entriesOf, hasAutomaticEntries, type ManualEntry } from "./api/entries.js";
import { PageRewriter } from "./api/pages.js";
import { ApiPlan } from "./api/plan.js";
import { sourceEdits } from "./api/sources.js";
import { Subjects } from "./api/subjects.js";

export interface ApiOptions {
  /**
   * API entries stay in their pages ("keep"), give way to `@docs`, or also become docstrings. By default they stay,
   * except that an autodoc entry gives way to `@docs` if the package has a Project.toml and the docstring is found.
   */
  api?: "keep" | "docs" | "move";
}

interface PlacedApi {
  /** The pages, with `@docs` blocks in them. */
  drafts: Map<Page, UnwrittenPage>;
  /** The modules that must be loaded for those blocks. */
  modules: string[];
}

/** Carries out `--api`, and adds the edits of the package's source to `outcome`. */
export function placeApi(
  site: Site,
  findPackage: () => JuliaPackage | undefined,
  onDisk: Files,
  options: ApiOptions & ConvertOptions,
  outcome: Outcome,
): PlacedApi {
  const drafts = new Map<Page, UnwrittenPage>();
  const isNeeded = options.api ? options.api !== "keep" : hasAutomaticEntries(site) && findPackage()?.projectFile;
  if (!isNeeded) return { drafts, modules: [] };
  const { pages, requested, config } = site.project;
  // All pages take part, so that the result does not depend on which are asked for.
  for (const name of pagesBelow([config.masterDoc, ...pages.keys()], site.subpages)) {
    const page = pages.get(name);
    const draft = page && attempt([], () => draftPage(page, site, options));
    if (draft) drafts.set(page, draft);
  }
  const entries = [...drafts.values()].flatMap((draft) => entriesOf(draft, site));
  const juliaPackage = findPackage();
  const files = afterEdits(onDisk, outcome.changes);
  const model = juliaPackage && new Packages(files).model(juliaPackage);
  outcome.diagnostics.push(
    ...(model?.problems ?? []).map((problem) => (options.api ? problem : { ...problem, severity: "warning" as const })),
  );
  const plan = new ApiPlan(site, model && new Subjects(model));
  if (options.api === "docs") plan.listAll(entries);
  else if (options.api === "move") plan.moveAll(entries, files);
  else plan.listAutomatic(entries);

  const rewriter = new PageRewriter(site, plan);
  const isWanted = ({ draft }: ManualEntry) => requested.has(draft.page.path);
  // The docstrings come first: rewriting a page changes links that its entries share.
  for (const edit of sourceEdits(plan, isWanted, site, rewriter.successors, files)) {
    outcome.changes.push(edit);
    outcome.files.push(edit.path);
  }
  outcome.changes = lastChanges(outcome.changes);
  for (const draft of drafts.values()) rewriter.rewrite(draft);

  const project = config.project?.replace(/\.jl$/, "") ?? "";
  const moduleOf = (name: string) => juliaPackage?.name ?? /^[^.]+(?=\.)/.exec(name)?.[0] ?? project;
  return { drafts, modules: [...new Set([...plan.lines.values()].flat().map(moduleOf))].filter(isIdentifier) };
}
