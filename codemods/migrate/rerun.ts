import type { Change } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import { toLf } from "../../src/core/edits.js";
import { startOf } from "../../src/core/location.js";
import { relative } from "../../src/core/paths.js";
import { writeString } from "../../src/julia/write-string.js";
import { migrateRules } from "./rules.js";
import { addAssets } from "./scaffold/assets.js";
import { textOrNothing } from "./search.js";
import type { Migration, SitePlan } from "./source.js";

/** A site that an earlier run wrote is its user's, so make.jl stays, and so does a page that differs. Gives those pages. */
export function keepUsersSite(plan: SitePlan, migration: Migration): string[] {
  const { layout, files, options, outcome } = migration;
  const report = reporter(migrateRules, outcome.diagnostics);
  const isThere = ({ path }: Change) => files.kind(path) === "file";
  const isPage = ({ path }: Change) => path.endsWith(".md");
  const differs = (change: Change) =>
    change.kind === "create" &&
    isPage(change) &&
    isThere(change) &&
    toLf(textOrNothing(change.path, files)) !== toLf(change.text);
  const kept = outcome.changes.filter(differs).map(({ path }) => path);
  const removes = options.replace === true && kept.length === 0;
  for (const path of kept) {
    report(
      options.replace ? "replace-refused" : "page-kept",
      startOf(path),
      "this page differs from what its source gives",
    );
  }
  const isWanted = (change: Change) => {
    if (!isThere(change) || change.kind === "edit") return true;
    // Copying a file again matters only if its original is to go.
    return change.kind === "copy" ? removes : isPage(change) && !kept.includes(change.path);
  };
  outcome.changes = outcome.changes.filter(isWanted).map((change) => withLineEndsKept(change, migration));
  if (removes && plan.settings) {
    const assets: Change[] = [...outcome.changes];
    addAssets(plan.settings, { ...migration, outcome: { changes: assets, diagnostics: [], files: [] } });
    outcome.changes.push(...assets.slice(outcome.changes.length).filter(isThere));
  }

  const makeFile = textOrNothing(layout.makeFile, files);
  const added = outcome.changes.filter((change) => change.kind === "create" && isPage(change) && !isThere(change));
  const pages = added.map(({ path }) => writeString(relative(layout.siteRoot, path)));
  const modules = kept.length === 0 && !/^[^#\n]*\bmodules\b/m.test(makeFile) ? plan.modules : [];
  const lacking = [...pages.filter((page) => !makeFile.includes(page)), ...modules.map((name) => `the module ${name}`)];
  if (lacking.length > 0)
    report("make-file-kept", startOf(layout.makeFile), `this file does not list ${lacking.join(", ")}`);
  return kept;
}

/** git may have checked the page out with CRLF, which is no edit. */
function withLineEndsKept(change: Change, { files }: Migration): Change {
  if (change.kind !== "create" || !change.path.endsWith(".md")) return change;
  const present = textOrNothing(change.path, files);
  return present !== "" && toLf(present) === change.text ? { ...change, text: present } : change;
}
