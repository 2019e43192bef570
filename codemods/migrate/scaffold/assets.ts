import { reporter } from "../../../src/core/diagnostic.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { locator, startOf } from "../../../src/core/location.js";
import { basename, dirname, extname, isInside, join, relative, withoutExtension } from "../../../src/core/paths.js";
import type { SiteAsset } from "../../../src/documenter/make-file.js";
import { migrateRules } from "../rules.js";
import { textOrNothing } from "../search.js";
import type { Migration, SiteSettings } from "../source.js";

/** Documenter looks for assets/logo and assets/logo-dark with these. */
const LOGO_TYPES = [".svg", ".png", ".webp", ".gif", ".jpg", ".jpeg"];
const WEB_ADDRESS = /^(?:https?:)?\/\//;
/** `url("fonts/a.woff?v=2")` or `@import "more.css"`. The path is the first group. */
const STYLE_REFERENCE = /(?:url\(\s*["']?|@import\s+["'])([^"'()?#\s]+)/g;

/** Copies the logo, the favicon, the styles and the scripts into the site. Gives those that make.jl must name. */
export function addAssets(settings: SiteSettings, migration: Migration): SiteAsset[] {
  const { logo, darkLogo, favicon, styles = [], scripts = [] } = settings;
  const copier = new AssetCopier(migration);
  if (logo) copier.addLogo(logo, "logo");
  if (logo && darkLogo) copier.addLogo(darkLogo, "logo-dark");
  return [
    ...(favicon ? copier.add("ico", favicon, `favicon${extname(favicon).toLowerCase()}`) : []),
    ...styles.flatMap((style) => copier.add("css", style)),
    ...scripts.flatMap((script) => copier.add("js", script)),
  ];
}

class AssetCopier {
  private readonly report;
  private readonly siteRoot: string;

  constructor(private readonly migration: Migration) {
    this.report = reporter(migrateRules, migration.outcome.diagnostics);
    this.siteRoot = migration.layout.siteRoot;
  }

  addLogo(from: string, name: string): void {
    const type = extname(from).toLowerCase();
    if (LOGO_TYPES.includes(type) && this.copy(from, join(this.siteRoot, "assets", name + type))) return;
    this.report(
      "setting-left-out",
      startOf(from),
      `the logo must be assets/${name} with one of ${LOGO_TYPES.join(" ")}`,
    );
  }

  add(kind: SiteAsset["kind"], from: string, name = basename(from)): SiteAsset[] {
    if (WEB_ADDRESS.test(from)) return [{ kind, address: from.replace(/^\/\//, "https://") }];
    let path = this.placeOf(from) ?? join(this.siteRoot, "assets", name);
    for (let count = 2; !this.copy(from, path); count++) {
      path = join(this.siteRoot, "assets", `${withoutExtension(name)}-${count}${extname(name)}`);
    }
    if (kind === "css") this.bringAlong(from, path, new Set());
    return [{ kind, address: relative(this.siteRoot, path) }];
  }

  /** Where the site has the file already. */
  private placeOf(from: string): string | undefined {
    if (isInside(this.siteRoot, from)) return from;
    return this.migration.outcome.changes.find((change) => change.kind === "copy" && change.from === from)?.path;
  }

  /** Whether `path` now holds `from`. It does not if the run puts another file there. */
  private copy(from: string, path: string): boolean {
    const { changes } = this.migration.outcome;
    const taken = changes.find((change) => change.path === path);
    if (!taken && from !== path) changes.push({ kind: "copy", path, from });
    return !taken || (taken.kind === "copy" && taken.from === from);
  }

  /** The fonts, images and further styles that a style sheet names keep their places beside it. */
  private bringAlong(sheet: string, placed: string, seen: Set<string>): void {
    const { files } = this.migration;
    seen.add(sheet);
    const text = textOrNothing(sheet, files).replace(/\/\*.*?\*\//gs, (comment) => comment.replace(/./g, " "));
    const locate = locator(sheet, text);
    for (const { 1: address = "", index } of text.matchAll(STYLE_REFERENCE)) {
      if (/^(?:[a-z]+:|\/\/)/i.test(address)) continue;
      const [from, path] = [join(dirname(sheet), address), join(dirname(placed), address)];
      if (files.kind(from) !== "file" || !isInside(this.siteRoot, path) || !this.copy(from, path)) {
        this.report("setting-left-out", locate(index), `the site has no "${excerpt(address)}" for this style sheet`);
      } else if (from.endsWith(".css") && !seen.has(from)) this.bringAlong(from, path, seen);
    }
  }
}
