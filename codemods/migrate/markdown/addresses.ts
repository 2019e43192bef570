import { embeddedFile } from "../../../src/convert/inlines/embedded.js";
import { isExternal } from "../../../src/convert/inlines/files.js";
import { linkableName } from "../../../src/convert/site/page-files.js";
import { excerpt } from "../../../src/core/excerpt.js";
import type { Location } from "../../../src/core/location.js";
import { dirname, extname, isInside, join, relative, withoutExtension } from "../../../src/core/paths.js";
import { fileAddress } from "../publish/repository.js";
import type { Migration } from "../source.js";
import type { SiteFragments } from "./anchors.js";
import type { MarkdownPage, MarkdownSite, PageReport } from "./page.js";

export interface AddressUse {
  page: MarkdownPage;
  at: Location;
  /** The page shows or loads the file, and does not just link to it. */
  isEmbedded: boolean;
  /** Documenter does not look at addresses in raw HTML, so these are as the browser needs them. */
  isRaw: boolean;
}

/** `github.com/o/r/blob/main/a.png` is a web page. GitHub shows the file itself when that is an image's address. */
const GITHUB_PAGE = /^(https?:\/\/github\.com\/[^/]+\/[^/]+)\/blob\//;
/** `www.example.org/a`, whose author forgot the scheme. */
const BARE_HOST = /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|edu|io))(?:[/?#]|$)/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Gives each address of the old pages its new form, and collects the files that must come along. */
export class SiteAddresses {
  /** The place in the site of each file that is copied. */
  readonly copies = new Map<string, string>();
  /** What `data:` addresses held, in base64, by its place in the site. */
  readonly embedded = new Map<string, string>();
  private readonly pages: Map<string, MarkdownPage>;
  private readonly taken: Set<string>;

  constructor(
    private readonly site: MarkdownSite,
    private readonly fragments: SiteFragments,
    private readonly migration: Migration,
    private readonly report: PageReport,
  ) {
    this.pages = new Map(site.pages.map((page) => [page.path, page]));
    this.taken = new Set(site.pages.map(({ file }) => file));
  }

  /** Nothing, after a report, if the address leads nowhere. */
  convert(written: string, use: AddressUse): string | undefined {
    const address = written
      .trim()
      .replace(/^\/\//, "https://")
      .replace(/^[A-Z]+(?=:\/\/)/i, (scheme) => scheme.toLowerCase());
    if (isExternal(address)) return use.isEmbedded ? address.replace(GITHUB_PAGE, "$1/raw/") : address;
    if (/^[a-z][a-z\d+.-]+:/i.test(address)) return this.otherScheme(address, use);
    const [, local = "", query = "", fragment] = /^([^?#]*)([^#]*)(?:#(.*))?$/s.exec(address) ?? [];
    if (local === "" && !use.isEmbedded) return this.toPage(use.page, fragment, use);
    const { files } = this.migration;
    const paths = local === "" ? [] : [decoded(local), local].flatMap((name) => this.site.candidates(name, use.page));
    const page = use.isEmbedded ? undefined : paths.map((path) => this.pages.get(path)).find(Boolean);
    if (page) return this.toPage(page, fragment, use);
    const path = paths.find((one) => files.kind(one) === "file" || (files.kind(one) === "folder" && !use.isEmbedded));
    const suffix = fragment === undefined || (use.isEmbedded && !use.isRaw) ? "" : `#${fragment}`;
    if (path === undefined) return this.notFound(address, use);
    const placed = this.site.placed?.get(path);
    if (placed !== undefined) return this.relativeTo(use.isRaw ? placed.replace(/\.md$/, ".html") : placed, use);
    const isFile = files.kind(path) === "file";
    const place = isFile ? this.site.placeOf(path, use.isEmbedded) : undefined;
    if (place !== undefined) return this.relativeTo(this.copy(path, place), use) + suffix;
    const { repository } = this.site;
    if (repository && isInside(repository.root, path))
      return fileAddress(repository, path, isFile ? "blob" : "tree") + query + suffix;
    this.report(
      "unresolved-reference",
      use.at,
      `"${excerpt(local)}" is outside the site, and no repository on GitHub is known to link to; name it with --repo`,
    );
    return undefined;
  }

  /** Gives the place that the file gets, which is `wanted` if a link can name that and it is free. */
  copy(path: string, wanted: string): string {
    const { layout, files } = this.migration;
    const known = this.copies.get(path);
    if (known !== undefined) return known;
    const name = linkableName(wanted).replace(/[()]/g, "_");
    const isUsers = (file: string) =>
      layout.site !== "ours" &&
      join(layout.siteRoot, file) !== path &&
      files.kind(join(layout.siteRoot, file)) !== "missing";
    let file = name;
    for (let count = 2; this.taken.has(file) || isUsers(file); count++)
      file = `${withoutExtension(name)}-${count}${extname(name)}`;
    this.taken.add(file);
    this.copies.set(path, file);
    return file;
  }

  private relativeTo(file: string, { page, isRaw }: AddressUse): string {
    const path = relative(dirname(page.file), file);
    return isRaw ? encodeURI(path) : path.replace(/^@/, "./@");
  }

  private toPage(page: MarkdownPage, fragment: string | undefined, use: AddressUse): string | undefined {
    const address = this.relativeTo(use.isRaw ? page.file.replace(/\.md$/, ".html") : page.file, use);
    const found = fragment ? this.fragments.find(page, decoded(fragment)) : undefined;
    if (!found) {
      if (!fragment || /^(?:top|readme(?:-top)?)$/i.test(fragment)) return address;
      this.report("unresolved-reference", use.at, `there is no heading or anchor "#${excerpt(fragment)}" on that page`);
      return page === use.page ? undefined : address;
    }
    const { target, isExact } = found;
    if (!isExact)
      this.report(
        "markdown-slip",
        use.at,
        `"#${excerpt(fragment ?? "")}" was not the exact anchor; the link leads to its heading now`,
      );
    const id = typeof target === "string" ? target : this.fragments.nameOf(target, page);
    if (typeof target !== "string" && !use.isRaw) return `@ref ${id}`;
    return `${page === use.page ? "" : address}#${encodeURIComponent(id)}`;
  }

  private otherScheme(address: string, use: AddressUse): string | undefined {
    if (use.isRaw) return address;
    const file = embeddedFile(address, use.page.file, this.embedded);
    if (file !== undefined) return this.relativeTo(file, use);
    if (/^doi:/i.test(address)) return `https://doi.org/${address.slice("doi:".length)}`;
    this.report("nearest-form", use.at, `Documenter cannot link to ${excerpt(address)}, so only the text is kept`);
    return undefined;
  }

  private notFound(address: string, { page, at, isEmbedded }: AddressUse): string | undefined {
    const { repository, isOnGitHub } = this.site;
    // On GitHub, `../../issues` climbs out of `blob/BRANCH` to the repository's other pages.
    if (repository && isOnGitHub && address.startsWith("../../")) {
      const { href } = new URL(address, fileAddress(repository, page.path, "blob"));
      if (!href.startsWith(`https://github.com/${repository.owner}/${repository.name}/blob/`)) return href;
    }
    if (BARE_HOST.test(address)) {
      this.report("markdown-slip", at, `"${excerpt(address)}" lacked its https://`);
      return `https://${address}`;
    }
    this.report(
      "missing-file",
      at,
      `the ${isEmbedded ? "file" : "link's target"} "${excerpt(address)}" does not exist`,
    );
    return undefined;
  }
}
