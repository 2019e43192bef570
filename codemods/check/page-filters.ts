import { excerpt } from "../../src/core/excerpt.js";
import { basename, dirname, join, relative } from "../../src/core/paths.js";
import { endsWithPath } from "../../src/documenter/autodocs.js";
import { settingsOf, stringsIn } from "../../src/documenter/block-settings.js";
import { infoOf } from "../../src/documenter/blocks.js";
import { type CheckedText, type Flag, lineOffsets } from "./document.js";
import { didYouMean } from "./names.js";
import type { CheckedSite } from "./site.js";

/** Documenter passes over an entry of `Pages` that matches nothing, and the block comes out shorter or empty. */
export function checkPageFilters(page: CheckedText, flag: Flag, site: CheckedSite): void {
  for (const node of page.tree.children) {
    if (node.type !== "code" || !node.value.includes("Pages")) continue;
    const isAutodocs = node.lang?.startsWith("@autodocs");
    const setting =
      isAutodocs || /^@(?:contents|index)$/.test(infoOf(node)) ? settingsOf(node)?.get("Pages") : undefined;
    const lines = node.value.split("\n");
    for (const entry of (setting && stringsIn(setting)) ?? []) {
      const modules = () => site.docs.expandedOn(page).find((block) => block.node === node)?.selection?.modules;
      const fault = isAutodocs ? sourceFault(entry, modules(), site) : pageFault(entry, page.path, site);
      const line = lines.findIndex((text) => text.includes(`"${entry}"`));
      if (fault) flag("unmatched-pages", lineOffsets(node, page)(line), fault);
    }
  }
}

/** An entry must be spelt just as the way from the block's page to the other. */
function pageFault(entry: string, from: string, site: CheckedSite): string | undefined {
  const target = join(dirname(from), entry);
  const wayTo = (path: string) => relative(dirname(from), path);
  if (site.pages.has(target) ? wayTo(target) === entry : site.generated.mayWrite(target)) return undefined;
  const ways = [...site.pages.keys()].map(wayTo);
  const namesake = site.pages.has(target) ? wayTo(target) : ways.find((way) => basename(way) === basename(entry));
  return `${excerpt(entry)} matches no page${namesake ? `; did you mean ${namesake}?` : didYouMean(entry, ways)}`;
}

function sourceFault(entry: string, modules: readonly string[] | undefined, site: CheckedSite): string | undefined {
  const { model } = site.docs;
  if (!model || !modules?.every((module) => model.modules.includes(module))) return undefined;
  const sources = site.files.list(model.package.root).filter((path) => path.endsWith(".jl"));
  if (sources.some((path) => endsWithPath(path, entry))) return undefined;
  const known = model.files.map((path) => path.split("/").slice(-entry.split("/").length).join("/"));
  return `${excerpt(entry)} matches no source file of the package${didYouMean(entry, known)}`;
}
