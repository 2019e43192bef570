import { reporter } from "../../../src/core/diagnostic.js";
import { applyEdits } from "../../../src/core/edits.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { locator } from "../../../src/core/location.js";
import { amend } from "../changes.js";
import { migrateRules } from "../rules.js";
import { textOrNothing } from "../search.js";
import type { Migration, OldAddresses } from "../source.js";
import { type HostedLink, hostedLinks } from "./hosted-links.js";
import { DOCS_BADGE, readmes } from "./readme.js";

/** `/en/latest/use.html?highlight=x#cutting`, as the version, the page and the anchor. */
const SITE_PATH =
  /^\/?(?:page\/|[a-z]{2}(?:[_-][A-Za-z]{2})?(?:\/([^/?#]+)\/?|\/?(?=[?#]|$)))?([^?#]*)(?:\?[^#]*)?(?:#(.*))?$/;

/** The start of `[on Read the Docs](address)`. */
const NAMES_THE_HOST = /(?<!!)\[[^[\]./]*read ?the ?docs(?:\.\w+)?\]\($/i;

/** `[Build status]`, `(address)`, `<img alt="Docs" src="` or `.. |docs| image::`. */
const MARKUP = /\[[^[\]]*\]|\([^()]*\)|<[^<>]*>?|^\.\. .*::/g;

/** Points this package's Read the Docs badge and links at `site`. Links to other projects stay. */
export function redirectReadTheDocs(path: string, site: string, old: OldAddresses, migration: Migration): void {
  const report = reporter(migrateRules, migration.outcome.diagnostics);
  amend(path, migration, (text) => {
    const links = hostedLinks(text);
    const { own, doubtful } = ownSlugs(links, old, migration);
    const locate = locator(path, text);
    const edits = links.flatMap((link) => {
      const { slug, start, end } = link;
      const address = own.has(slug) ? newAddress(link, site, old) : undefined;
      if (address !== undefined && NAMES_THE_HOST.test(link.line)) {
        report("old-site-link", locate(start), "this link now leads to GitHub Pages, but its text names Read the Docs");
      }
      if (address !== undefined) return { start, end, text: address };
      const quoted = excerpt(text.slice(start, end));
      if (own.has(slug)) report("old-site-link", locate(start), `the new site has nothing for ${quoted}`);
      if (doubtful.has(slug)) report("old-site-link", locate(start), `${quoted} may be this package's old site`);
      return [];
    });
    return applyEdits(text, edits);
  });
}

/**
 * The package's names on Read the Docs. For Kelp.jl, "kelpjl" and "julia-kelp" are certain. Plain "kelp" may be a
 * library that the package wraps, so the README must present it as the documentation.
 */
function ownSlugs(found: readonly HostedLink[], old: OldAddresses, migration: Migration) {
  const { layout, files, repository } = migration;
  const links = readmes(migration).flatMap((path) => hostedLinks(textOrNothing(path, files)));
  const letters = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, "");
  const names = [layout.juliaPackage?.name, repository?.name.replace(/\.jl$/i, "")]
    .flatMap((name) => name ?? [])
    .map(letters);
  const owner = letters(repository?.owner ?? "");
  const marked = names.flatMap((name) => [`${name}jl`, `julia${name}`, `${name}julia`, `${owner}${name}jl`]);
  const slugsOf = (some: readonly HostedLink[]) => new Set(some.map(({ slug }) => slug));
  const certain = slugsOf([...links, ...found].filter(({ slug }) => marked.includes(letters(slug))));
  if (certain.size > 0) return { own: certain, doubtful: new Set<string>() };

  const alike = links.filter(({ slug }) => names.some((name) => [name, owner + name].includes(letters(slug))));
  const isForeign = ({ kind, rest }: HostedLink) => kind === "site" && !pageAt(rest, old);
  const isPresented = ({ kind, line }: HostedLink) =>
    kind === "badge" ||
    (/doc|manual|guide|!\[/i.test(line) && !/wrap|binding|interface|\bport\b|python|upstream|original/i.test(line));
  if (alike.some(isPresented) && (!alike.some(isForeign) || alike.some(({ kind }) => kind === "badge"))) {
    return { own: slugsOf(alike), doubtful: new Set<string>() };
  }
  // A README's only build status is the package's own, perhaps under a former name, unless a sentence leads up to it.
  const badges = links.filter(({ kind }) => kind === "badge");
  const isOwn = slugsOf(badges).size === 1 && badges.every(({ line }) => !/\w+ \w+/.test(line.replace(MARKUP, "")));
  return { own: slugsOf(isOwn ? badges : []), doubtful: slugsOf(isOwn ? [] : alike) };
}

function pageAt(rest: string, { pages }: OldAddresses): string | undefined {
  const path = decoded(SITE_PATH.exec(rest)?.[2] ?? "");
  if (path === "") return "index.md";
  if (path === "index.html") return pages.get(path) ?? "index.md";
  return pages.get(path) ?? pages.get(`${path}/`) ?? pages.get(`${path.replace(/\/$/, "")}.html`);
}

function newAddress({ kind, rest }: HostedLink, site: string, old: OldAddresses): string | undefined {
  if (kind === "badge") return DOCS_BADGE;
  if (kind === "project") return /^\/?(?:\?|$)/.test(rest) ? `${site}dev/` : undefined;
  const [, version, , fragment] = SITE_PATH.exec(rest) ?? [];
  const page = kind === "site" ? pageAt(rest, old) : undefined;
  // The manuals of earlier releases are not built again.
  if (page === undefined || /\d/.test(version ?? "")) return undefined;
  // Until the next release there is no "stable". The site's root leads there once there is, and to "dev" until then.
  if (page === "index.md" && !fragment) return version === undefined || version === "stable" ? site : `${site}dev/`;
  // The site's script follows the old anchor.
  return `${site}dev/${encodeURI(page.replace(/\.md$/, ".html"))}${fragment ? `#${fragment}` : ""}`;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
