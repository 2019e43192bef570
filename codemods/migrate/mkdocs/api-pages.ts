import { reporter } from "../../../src/core/diagnostic.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { startOf } from "../../../src/core/location.js";
import { Packages } from "../../../src/julia/package/packages.js";
import type { MarkdownPage } from "../markdown/page.js";
import type { Migration } from "../source.js";
import { describedModule, type LexiconKind, replaceWithBlock } from "./lexicon.js";
import { mkdocsRules } from "./rules.js";

/** For `--api docs`: Documenter lists the docstrings where Lexicon did. Gives the pages that changed so. */
export function useAutodocs(
  pages: ReadonlyMap<MarkdownPage, LexiconKind>,
  { layout, files, outcome }: Migration,
): MarkdownPage[] {
  const { juliaPackage } = layout;
  const known =
    juliaPackage && pages.size > 0 ? [juliaPackage.name, ...new Packages(files).model(juliaPackage).modules] : [];
  const shown = new Map<string, MarkdownPage>();
  let isComplete = true;
  for (const [page, kind] of pages) {
    if (kind !== "module") continue;
    const name = describedModule(page.tree) ?? "";
    const [module, other] = known.includes(name) ? [name] : known.filter((one) => one.endsWith(`.${name}`));
    if (module !== undefined && other === undefined && !shown.has(module)) {
      replaceWithBlock(page, "@autodocs", [module]);
      shown.set(module, page);
    } else {
      isComplete = false;
      const message = `cannot tell which module of the package "${excerpt(name)}" is, so the page keeps its text`;
      reporter(mkdocsRules, outcome.diagnostics)("lexicon-page-kept", startOf(page.path), message);
    }
  }
  // `@index` lists only what `@autodocs` shows.
  const indexes = isComplete && shown.size > 0 ? [...pages.keys()].filter((page) => pages.get(page) === "index") : [];
  for (const page of indexes) replaceWithBlock(page, "@index", [...shown.keys()]);
  const replaced = [...shown.values(), ...indexes];
  // What was said of their old text no longer matters.
  const kept = outcome.diagnostics.filter(({ file }) => !replaced.some(({ path }) => path === file));
  outcome.diagnostics.length = 0;
  for (const diagnostic of kept) outcome.diagnostics.push(diagnostic);
  return replaced;
}
