import { dirname, join, relative } from "../../../src/core/paths.js";
import { filesSoFar } from "../changes.js";
import { textOrNothing } from "../search.js";
import type { Migration, OldAddresses } from "../source.js";

/** Leaves a small HTML file at each old address whose page now has another. Documenter copies it into the site. */
export function addRedirects(addresses: OldAddresses | undefined, migration: Migration): void {
  const { layout, outcome } = migration;
  const pages = [...(addresses?.pages ?? [])];
  // The whole of such a site moves. Only Read the Docs can send its readers on to the new one, path and all.
  if (pages.some(([old]) => old.endsWith("/")) && !isOnReadTheDocs(migration)) return;
  const files = filesSoFar(migration);
  const built = (page: string) => join(layout.siteRoot, page.replace(/\.md$/, ".html"));
  const taken = new Set(["index.md", ...pages.map(([, page]) => page)].map(built));
  for (const [old, page] of pages) {
    const path = join(layout.siteRoot, old, old.endsWith(".html") ? "" : "index.html");
    if (taken.has(path) || NEEDS_ESCAPE.test(old) || files.kind(path) !== "missing") continue;
    outcome.changes.push({ kind: "create", path, text: redirect(relative(dirname(path), built(page))) });
  }
}

/** A page such as `c#` is renamed because its name spoils an address. A file of that name would do the same. */
const NEEDS_ESCAPE = /[#?%$\\]/;

/** `.readthedocs.yml`, or a README that may link there. */
const TELLS_THE_HOST = /^(?:\.?readthedocs\.ya?ml|readme[\w.-]*)$/i;

function isOnReadTheDocs({ layout: { root }, files }: Migration): boolean {
  const telling = files.list(root).filter((path) => TELLS_THE_HOST.test(relative(root, path)));
  return telling.some((path) => /readthedocs|rtfd/i.test(relative(root, path) + textOrNothing(path, files)));
}

function redirect(path: string): string {
  const address = path.split("/").map(encodeURIComponent).join("/");
  return `<!doctype html>
<meta charset="utf-8">
<script>location.replace("${address}" + location.hash)</script>
<a href="${address}">This page has moved.</a>
`;
}
