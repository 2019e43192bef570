import ignore from "ignore";
import { IdSpace } from "../../../src/convert/site/ids.js";
import { linkableName } from "../../../src/convert/site/page-files.js";
import { basename, dirname, isInside, join, relative, withoutExtension } from "../../../src/core/paths.js";
import type { Migration } from "../source.js";
import type { MkdocsConfig } from "./config.js";
import { mkdocsNavigation } from "./navigation.js";
import { isSwitchedOn } from "./yaml.js";

const PAGE = /\.(?:md|markdown|mdown|mkdn|mkd)$/;
/** MkDocs copied these too if they lay among the pages, but they serve to build the site. */
const TOOLING =
  /^(?:mkdocs\.ya?ml|requirements[\w-]*\.(?:txt|in)|(?:Julia)?(?:Project|Manifest)\.toml|REQUIRE|Makefile|CNAME|[^/]+\.(?:jl|py|sh))$/;

export interface DocsFolder {
  /** The path from docs/src of each page, by its old path. */
  pages: Map<string, string>;
  /** The other files that MkDocs published. */
  published: string[];
  /** All its files. */
  all: string[];
}

export function listDocsFolder(config: MkdocsConfig, { layout, files }: Migration): DocsFolder {
  const { docsDir, settings, path: configPath } = config;
  const folderNamed = (name: string | undefined) => (name ? [join(dirname(configPath), name)] : []);
  const foreign = [
    ...folderNamed(settings.get("theme")?.fields?.get("custom_dir")?.text ?? settings.get("theme_dir")?.text),
    ...folderNamed(settings.get("site_dir")?.text ?? "site"),
    ...(layout.site === "ours" ? [layout.siteRoot, join(layout.docs, "build")] : []),
  ].filter((folder) => !isInside(folder, docsDir));
  const all =
    files.kind(docsDir) === "folder"
      ? files.list(docsDir).filter((path) => !foreign.some((folder) => isInside(folder, path)))
      : [];
  const excluded = ignore({ ignorecase: false }).add([".*", "/templates/"]);
  for (const name of ["exclude_docs", "draft_docs"])
    excluded.add((settings.get(name)?.text ?? "").replace(/[ \t]+#.*/g, ""));
  const shown = all.filter((path) => !excluded.ignores(relative(docsDir, path)) && !files.isIgnored(path));
  const sources = shown.filter((path) => PAGE.test(path));
  const stems = new Set(sources.map(withoutExtension));
  const taken = new IdSpace();
  const pages = new Map<string, string>();
  for (const path of sources) {
    // A README stands in for the index of its folder, and is left out beside one.
    const isReadme = withoutExtension(basename(path)) === "README";
    if (isReadme && stems.has(join(dirname(path), "index"))) continue;
    const stem = relative(docsDir, isReadme ? join(dirname(path), "index") : withoutExtension(path));
    pages.set(path, `${taken.claim([linkableName(stem).replace(/[()]/g, "_")])}.md`);
  }
  // Documenter needs an index.md, so the first page of the navigation becomes it. One in docs/src keeps its name.
  if (![...pages.values()].includes("index.md") && docsDir !== layout.siteRoot) {
    const pathOf = (name: string) => (pages.has(join(docsDir, name)) ? join(docsDir, name) : undefined);
    const [first] = mkdocsNavigation(config, pathOf, []) ?? [];
    if (first && "file" in first) pages.set(first.file, "index.md");
  }
  return { pages, all, published: shown.filter((path) => !PAGE.test(path) && !TOOLING.test(relative(docsDir, path))) };
}

/** A page's address on the old site: `guide/use/`, or `guide/use.html` without `use_directory_urls`. */
export function oldAddress(path: string, { docsDir, settings }: MkdocsConfig): string {
  const stem = withoutExtension(relative(docsDir, path)).replace(/(?<=^|\/)README$/, "index");
  if (!isSwitchedOn(settings.get("use_directory_urls"), true)) return `${stem}.html`;
  return `${stem}/`.replace(/(?<=^|\/)index\/$/, "");
}

/** MkDocs followed a link to a file from the page's source. It left any other to the browser, which starts from its address. */
export function linkCandidates(address: string, page: string, config: MkdocsConfig): string[] {
  const { docsDir, settings } = config;
  const base = /^https?:\/\/[^/]+(\/.+?)\/?$/.exec(settings.get("site_url")?.text ?? "")?.[1];
  const starts = address.startsWith("/")
    ? [join(docsDir, base && address.startsWith(`${base}/`) ? address.slice(base.length) : address)]
    : [join(dirname(page), address), join(docsDir, dirname(`${oldAddress(page, config)}_`), address)];
  return starts.flatMap((start) => {
    const path = start.replace(/\/$/, "");
    const stem = path.replace(/(?:\/index)?\.html$/, "");
    return [path, `${stem}.md`, `${stem}/index.md`, `${stem}/README.md`];
  });
}
