import { relative } from "../../../src/core/paths.js";
import { writeCall } from "../../../src/documenter/make-file.js";
import { withLines } from "../../../src/documenter/project-files.js";
import { amend, filesSoFar, sitePages } from "../changes.js";
import type { Layout } from "../layout.js";
import { textOrNothing } from "../search.js";
import type { Migration, OldAddresses, SitePlan } from "../source.js";
import { redirectReadTheDocs } from "./read-the-docs.js";
import { addBadge, readmes } from "./readme.js";
import type { GitHubRepository } from "./repository.js";
import { addWorkflow } from "./workflow.js";

/** What a run set up on GitHub. */
export interface Publishing {
  /** The site's address, which ends in a slash. Absent if make.jl had its own `deploydocs`. */
  address?: string;
  /** The workflow, if it is new. */
  workflow?: string;
}

/** Adds `deploydocs` and a workflow where they are missing, and points the README at the new site. */
export function publish(plan: SitePlan, repository: GitHubRepository, migration: Migration): Publishing {
  const { layout } = migration;
  const { owner, name, branch } = repository;
  const { folder, address } = sitePlace(repository, layout);
  const workflow = addWorkflow(repository, folder, migration);
  if (deploysAlready(migration)) return { workflow };

  const call = writeCall("deploydocs", {
    repo: `github.com/${owner}/${name}.git`,
    devbranch: branch,
    ...(folder && { dirname: folder, tag_prefix: `${folder}-` }),
  });
  amend(layout.makeFile, migration, (text) => withLines(text, ["", ...call]));
  redirectPages(plan, migration);
  const old = plan.oldAddresses ?? (layout.site === "ours" ? addressesOfPages(migration) : undefined);
  for (const readme of readmes(migration)) {
    if (old) redirectReadTheDocs(readme, address, old, migration);
    // A page that includes the README would no longer be what its source gives.
    if (!(plan.oldAddresses && plan.untouched?.includes(readme))) addBadge(readme, address, migration);
  }
  return { address, workflow };
}

/** Packages that share a repository each get a folder of the site, and have their own release tags. */
function sitePlace({ owner, name, root }: GitHubRepository, layout: Layout): { folder: string; address: string } {
  const folder = layout.root === root ? "" : (layout.juliaPackage?.name ?? relative(root, layout.root));
  const host = `${owner.toLowerCase()}.github.io`;
  const parts = [host, name.toLowerCase() === host ? "" : name, folder].filter(Boolean);
  return { folder, address: `https://${parts.join("/")}/` };
}

/** New pages link to the old site too, above all those that include the README. */
export function redirectPages({ oldAddresses }: SitePlan, migration: Migration): void {
  const { layout, repository, outcome } = migration;
  if (!oldAddresses || !repository || !deploysAlready(migration)) return;
  const { address } = sitePlace(repository, layout);
  for (const change of outcome.changes) {
    const isLinking = change.kind === "create" && change.path.endsWith(".md") && /readthedocs|rtfd/i.test(change.text);
    if (isLinking) redirectReadTheDocs(change.path, address, oldAddresses, migration);
  }
}

/** For a site whose source an earlier run removed. Its pages have kept their names. */
function addressesOfPages(migration: Migration): OldAddresses {
  const pages = sitePages(migration).map((path) => relative(migration.layout.siteRoot, path));
  return { pages: new Map(pages.map((page) => [page.replace(/\.md$/, ".html"), page])), anchors: new Map() };
}

/** `deploydocs` outside a comment. */
const DEPLOYS = /^[^#\n]*\bdeploydocs\b/m;

function deploysAlready(migration: Migration): boolean {
  const { docs, siteRoot } = migration.layout;
  const files = filesSoFar(migration);
  const scripts = files.list(docs).filter((path) => path.endsWith(".jl") && !path.startsWith(`${siteRoot}/`));
  return scripts.some((path) => DEPLOYS.test(textOrNothing(path, files)));
}
