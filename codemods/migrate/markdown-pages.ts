import { isExternal } from "../../src/convert/inlines/files.js";
import { convertRules } from "../../src/convert/rules.js";
import type { Change, Copy, Outcome } from "../../src/core/change.js";
import { type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { attempt } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { dirname, isInside, join } from "../../src/core/paths.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { fencesText } from "../fences.js";

/**
 * The Markdown that a manual links to is copied into the site, where Julia will read it. So each copy is mended,
 * and brings along the files that it uses.
 */
export function adoptMarkdown(siteRoot: string, files: Files, options: RuleSelection, outcome: Outcome): void {
  const changes = new Map<string, Change>(outcome.changes.map((change) => [change.path, change]));
  const report = reporter(convertRules, outcome.diagnostics);
  const adopt = ({ path, from }: Copy) => {
    const { text, diagnostics } = fencesText(files.read(from), from, options);
    for (const diagnostic of diagnostics) outcome.diagnostics.push(diagnostic);
    changes.set(path, { kind: "create", path, text });
    for (const node of nodesIn(fromJuliaMarkdown(text))) {
      if (node.type !== "link" && node.type !== "image") continue;
      const [address = ""] = node.url.split("#", 1);
      if (address === "" || address.startsWith("@") || isExternal(address)) continue;
      const copy: Copy = { kind: "copy", path: join(dirname(path), address), from: join(dirname(from), address) };
      if (changes.has(copy.path)) continue;
      if (isInside(siteRoot, copy.path) && files.kind(copy.from) === "file") changes.set(copy.path, copy);
      else {
        const { line = 1, column = 1 } = node.position?.start ?? {};
        report("missing-file", { file: path, line, column }, `the site has no "${address}"`);
      }
    }
  };
  // A Map's iterator also visits what is added on the way.
  for (const change of changes.values()) {
    if (change.kind === "copy" && change.path.endsWith(".md")) attempt(outcome.diagnostics, () => adopt(change));
  }
  outcome.changes = [...changes.values()];
}
