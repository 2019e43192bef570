import type { Report } from "../../src/core/diagnostic.js";
import { excerpt } from "../../src/core/excerpt.js";
import { locator } from "../../src/core/location.js";
import { join } from "../../src/core/paths.js";
import { describe } from "../../src/documenter/docs-line.js";
import { type MissingDocs, missingDocs } from "../../src/documenter/missing-docs.js";
import { firstOf } from "./names.js";
import { checkKeywords } from "./obsolete-keywords.js";
import type { CheckRule } from "./rules.js";
import type { CheckedSite } from "./site.js";

const NAMES_SHOWN = 20;

/** Reports the faults of the site that stand in the file at `path`: its make.jl, or a file which that includes. */
export function checkScript(path: string, site: CheckedSite, report: Report<CheckRule>): void {
  const { script } = site;
  checkKeywords(script, path, report);
  for (const { path: name, at } of script?.pages.filter(({ at }) => at.file === path) ?? []) {
    const page = join(site.folder, name);
    if (site.files.kind(page) === "missing" && !site.generated.mayWrite(page))
      report("unknown-page", at, `${name} does not exist`);
  }
  const modules = script?.keywords.values.get("modules");
  const { model } = site.docs;
  if (!model || modules?.source.file !== path) return;
  const { docstrings } = unshownDocstrings(site);
  if (docstrings.length === 0) return;
  const lines = firstOf(docstrings, NAMES_SHOWN, (filed) => excerpt(describe(model, filed)));
  const count = docstrings.length === 1 ? "1 docstring is" : `${docstrings.length} docstrings are`;
  const at = locator(path, modules.source.text)(modules.items[0]?.start ?? 0);
  report("missing-docs", at, `${count} in no @docs or @autodocs block: ${lines}`);
}

/** The docstrings that the build demands and no page shows. */
export function unshownDocstrings({ script, docs, generated }: CheckedSite): MissingDocs {
  if (script?.checkdocs === "none" || script?.modules?.length === 0) return { docstrings: [], isComplete: true };
  const expansion = docs.expansion();
  if (!script || !expansion || generated.mayShowDocstrings()) return { docstrings: [], isComplete: false };
  return missingDocs(script, docs.modules(), expansion);
}
