import { isExternal } from "../../src/convert/inlines/files.js";
import { convertRules } from "../../src/convert/rules.js";
import type { Change, Copy, Outcome } from "../../src/core/change.js";
import { type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { attempt } from "../../src/core/errors.js";
import { dirname, isInside, join, relative } from "../../src/core/paths.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import type { Project } from "../../src/sphinx/project.js";
import { fencesText } from "../fences.js";

/**
 * The Markdown that a manual holds as pages, or links to, is copied into the site, where Julia will read it. So each copy is mended,
 * and brings along the files that it uses.
 */
export function adoptMarkdown(project: Project, siteRoot: string, options: RuleSelection, outcome: Outcome): void {
  const { files, root, markdown } = project;
  const changes = new Map<string, Change>(outcome.changes.map((change) => [change.path, change]));
  for (const from of buildsMarkdown(project) ? markdown : []) {
    const path = join(siteRoot, relative(root, from));
    if (path !== from && !changes.has(path) && !files.isIgnored(from)) changes.set(path, { kind: "copy", path, from });
  }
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

function buildsMarkdown({ config: { settings } }: Project): boolean {
  return ["source_suffix", "source_parsers", "extensions"]
    .map((name) => settings.get(name))
    .flatMap((value) => (value instanceof Map ? [...value.keys()] : value))
    .some((item) => typeof item === "string" && /^(?:\.md$|recommonmark|myst_|m2r)/.test(item));
}
