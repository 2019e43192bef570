import { excerpt } from "../../src/core/excerpt.js";
import { relative } from "../../src/core/paths.js";
import type { DocsEntry, ExpandedBlock, ShownObject } from "../../src/documenter/expanded.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { type CheckedText, type Flag, lineOffsets, offsetOf } from "./document.js";
import { docstringFault, hintFor, nameOf, referenceFault } from "./lookup-messages.js";
import { firstOf } from "./names.js";
import type { CheckedSite } from "./site.js";

const NAMES_SHOWN = 5;

/** Judges the names in a page's `@meta`, `@docs` and `@autodocs` blocks by the package. */
export function checkDocsBlocks(page: CheckedText, flag: Flag, site: CheckedSite): void {
  const { docs } = site;
  const { model } = docs;
  if (!model) return;
  // Without the whole of `Main`, only what is reached through the package is sure.
  const isSure = (name: string, scope = "Main") =>
    docs.isMainKnown() || scope !== "Main" || name.startsWith(`${model.package.name}.`);
  for (const { node, absentModule: name } of docs.blocksOf(page)) {
    if (name === undefined || !isSure(name)) continue;
    const line = node.value.split("\n").findIndex((text) => /^\s*CurrentModule/.test(text));
    flag("unknown-current-module", lineOffsets(node, page)(line), moduleFault(name, "Main", model));
  }
  for (const block of docs.expandedOn(page)) {
    const at = lineOffsets(block.node, page);
    for (const entry of block.entries) {
      const isSyntax = entry.reference?.fault === "syntax";
      const fault = entryFault(entry, block, site, model);
      if (!fault || !(isSyntax || isSure(entry.text, block.scope))) continue;
      flag(isSyntax ? "block-syntax" : "unresolved-docs", at(entry.line), fault);
    }
    for (const name of block.selection?.absentModules.filter((name) => isSure(name, block.scope)) ?? []) {
      flag("invalid-autodocs", offsetOf(block.node), moduleFault(name, block.scope ?? "Main", model));
    }
    checkRepeats(block, at, flag, site);
    checkSecondShowings(block, at, flag, site);
  }
}

function entryFault(
  { text, reference, found }: DocsEntry,
  { scope = "Main" }: ExpandedBlock,
  { docs }: CheckedSite,
  model: PackageModel,
): string | undefined {
  if (reference?.fault) return referenceFault(text, reference, scope, model);
  if (found?.().answer !== "no" || !reference?.meaning) return undefined;
  return docstringFault(reference.meaning.binding, docs.modules().all ?? [], model);
}

function moduleFault(path: string, scope: string, model: PackageModel): string {
  const parts = path.split(".");
  const failing = parts.findIndex((_, index) => model.meaning(scope, parts.slice(0, index + 1)).defined === "no");
  if (failing < 0) return `${path} is not a module`;
  const home = failing === 0 ? scope : parts.slice(0, failing).join(".");
  const name = parts[failing] ?? path;
  const isUnloaded = home === "Main" && name === model.package.name;
  return `${name} is not defined in ${home}${isUnloaded ? "; make.jl does not load it" : hintFor(name, home, model)}`;
}

function checkRepeats(block: ExpandedBlock, at: (line: number) => number, flag: Flag, site: CheckedSite): void {
  const repeated = block.objects().flatMap((object) => (object.repeats ? { ...object, earlier: object.repeats } : []));
  const [first] = repeated;
  if (first && block.selection) {
    const names = firstOf([...new Set(repeated.map(({ binding }) => nameOf(binding)))], NAMES_SHOWN);
    flag(
      "duplicate-autodocs",
      at(-1),
      `this block shows ${names} again, first shown at ${placeOf(first.earlier, site)}`,
    );
    return;
  }
  for (const { line, origin, earlier } of repeated) {
    flag("duplicate-docs", at(line), `${excerpt(`${origin}`)} is already shown at ${placeOf(earlier, site)}`);
  }
}

/** Lines with different signatures may still find the same docstring. Documenter then shows it twice, without a word. */
function checkSecondShowings(block: ExpandedBlock, at: (line: number) => number, flag: Flag, site: CheckedSite): void {
  for (const object of block.isCanonical && !block.selection ? block.objects() : []) {
    const objects = site.docs.expansion()?.objectsOf(object.binding) ?? [];
    const earlier = objects.slice(0, Math.max(0, objects.indexOf(object))).filter((other) => other.block.isCanonical);
    const first = earlier.find(({ docstrings }) => object.docstrings.some((filed) => docstrings.includes(filed)));
    if (!first) continue;
    const message = `this line shows a docstring of ${nameOf(object.binding)} that ${placeOf(first, site)} shows too`;
    flag("repeated-docstring", at(object.line), message);
  }
}

function placeOf({ block: { page, node }, line }: ShownObject, site: CheckedSite): string {
  return `${relative(site.folder, page)}:${(node.position?.start.line ?? 0) + 1 + line}`;
}
