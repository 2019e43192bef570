import type { Rewrite } from "../../../src/core/change.js";
import { rewriteInPlace } from "../../../src/core/in-place.js";
import { afterEdits, lastChanges } from "../../../src/core/overlay.js";
import { isInside, join } from "../../../src/core/paths.js";
import { ifSound } from "../../../src/julia/errors.js";
import { mendInPlace } from "../in-place.js";
import type { Migration } from "../source.js";
import { upgradeBraces } from "./braces.js";
import { upgradeBuiltLinks } from "./built-links.js";

/** Rewrites the markup that only 0.x read, and then what `fences` can mend. `folder` holds the `pages`. */
export function mendMarkup(pages: readonly string[], folder: string, migration: Migration): void {
  const { layout, files, outcome } = migration;
  const rewrite = (paths: readonly string[], step: (text: string, path: string) => Rewrite) => {
    // A file that cannot be read is reported by the other codemods.
    const spared = (text: string, path: string) => ifSound(() => step(text, path)) ?? { text, diagnostics: [] };
    const { changes, diagnostics } = rewriteInPlace(paths, afterEdits(files, outcome.changes), {}, spared);
    outcome.changes = lastChanges([...outcome.changes, ...changes]);
    outcome.diagnostics.push(
      ...diagnostics.filter(({ rule }) => rule !== "unreadable-file" && rule !== "unknown-encoding"),
    );
  };
  const sources = outcome.files.filter((path) => path.endsWith(".jl") && isInside(join(layout.root, "src"), path));
  rewrite(pages, (text, path) => upgradeBuiltLinks(text, path, folder, files));
  rewrite([...new Set(sources), ...pages], upgradeBraces);
  mendInPlace(pages, migration);
}
