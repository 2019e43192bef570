import type { Diagnostic } from "../../../src/core/diagnostic.js";
import { basename, join } from "../../../src/core/paths.js";
import { isBefore } from "../../../src/documenter/compat.js";
import { ifSound } from "../../../src/julia/errors.js";
import { writeString } from "../../../src/julia/write-string.js";
import type { Migration } from "../source.js";
import { type Age, HTML_BY_DEFAULT } from "./age.js";
import type { UpgradeFacts } from "./make-file.js";
import { type RendererSettings, settingsFromMkdocs, wroteMarkdown } from "./mkdocs.js";
import type { OldScript } from "./script.js";

/** What the package says, outside its script, of how to upgrade it. `pages` is the folder of the site's sources. */
export function factsOf(
  script: OldScript,
  { release }: Age,
  pages: string,
  migration: Migration,
  diagnostics: Diagnostic[],
  newPage?: string,
): { facts: UpgradeFacts; mkdocs: RendererSettings | undefined } {
  const { layout, files, repository } = migration;
  const { root, juliaPackage } = layout;
  const wasMarkdown = wroteMarkdown(script, release);
  const mkdocs = wasMarkdown ? settingsFromMkdocs(migration, pages, diagnostics, newPage) : undefined;
  const isEarly = isBefore(release, HTML_BY_DEFAULT);
  const plainAddresses = {
    keyword: "prettyurls",
    value: "false",
    comment: "The pages keep their addresses, page.html.",
  };
  const clone = files.repository?.(root);
  const readme = ifSound(() => files.read(join(root, "README.md"))) ?? "";
  const sitename = juliaPackage ? `${juliaPackage.name}.jl` : basename(root);
  const latest = new RegExp(String.raw`\.github\.io/${sitename.replace(/\W/g, ".")}/latest\b`, "i");
  const facts: UpgradeFacts = {
    release,
    wroteMarkdown: wasMarkdown,
    isAtLatest: isEarly && latest.test(readme),
    origin: { isClone: !!clone, url: clone?.remoteUrl, gitHub: repository && `${repository.owner}/${repository.name}` },
    defaults: new Map([["sitename", writeString(sitename)], ...(mkdocs?.defaults ?? [])]),
    html: mkdocs?.html ?? (isEarly ? [plainAddresses] : []),
    failing: [],
    newPage,
  };
  return { facts, mkdocs };
}
