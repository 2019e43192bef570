import { characterEntities } from "character-entities";
import type { Copy } from "../../../src/core/change.js";
import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import { extname, join, withoutExtension } from "../../../src/core/paths.js";
import { isBefore, type Release } from "../../../src/documenter/compat.js";
import { navLines } from "../../../src/documenter/make-file.js";
import { INDENT } from "../../../src/julia/call-editor.js";
import { keywordOf } from "../../../src/julia/calls.js";
import { writeString } from "../../../src/julia/write-string.js";
import { findMkdocsConfig, type MkdocsConfig, readMkdocsConfig } from "../mkdocs/config.js";
import { mkdocsNavigation } from "../mkdocs/navigation.js";
import { isSwitchedOn } from "../mkdocs/yaml.js";
import type { Migration } from "../source.js";
import { HTML_BY_DEFAULT } from "./age.js";
import { formatsOf } from "./formats.js";
import type { HtmlOption } from "./html.js";
import { upgradeRules } from "./rules.js";
import type { OldScript } from "./script.js";

/** The Markdown writer added the first two, and Documenter's HTML brings its own maths. */
const SERVED_MKDOCS = /(?:^|\/)Documenter\.css$|mathjax|katex/i;

/** Whether the site was written as Markdown and not as HTML. */
export function wroteMarkdown(script: OldScript, release: Release): boolean {
  const kinds = script.named("makedocs").flatMap((call) => {
    if (keywordOf(call, "format")) return formatsOf(script, call).map(({ kind }) => kind);
    const isSplatted = call.arguments.some(({ isSplat }) => isSplat);
    return isBefore(release, HTML_BY_DEFAULT) && !isSplatted ? "markdown" : "html";
  });
  return kinds.includes("markdown") && !kinds.includes("html");
}

export interface RendererSettings {
  /** Values in Julia for keywords of `makedocs`. */
  defaults: [string, string][];
  html: HtmlOption[];
  copies: Copy[];
  obsolete: string[];
}

/** What mkdocs.yml said of the site, for make.jl. `pages` is the folder of its sources. */
export function settingsFromMkdocs(
  { layout, files }: Migration,
  pages: string,
  diagnostics: Diagnostic[],
  newPage?: string,
): RendererSettings {
  const path = findMkdocsConfig(layout.root, files);
  const config = path && readMkdocsConfig(path, files, diagnostics);
  if (!config) return { defaults: [], html: [], copies: [], obsolete: [] };
  const { settings } = config;
  const fileOf = (page: string) => (files.kind(join(pages, page)) === "file" ? page : undefined);
  const items = mkdocsNavigation(config, fileOf, diagnostics);
  const defaults: [string, string][] = [];
  for (const [keyword, name] of [
    ["sitename", "site_name"],
    ["authors", "site_author"],
  ] as const) {
    const text = settings.get(name)?.text;
    if (text) defaults.push([keyword, writeString(withoutEntities(text))]);
  }
  if (items?.length) {
    const lines = [...items, ...(newPage ? [{ file: newPage }] : [])].flatMap(navLines);
    defaults.push(["pages", ["[", ...lines.map((line) => INDENT + line), "]"].join("\n")]);
  }
  const html: HtmlOption[] = [];
  if (!isSwitchedOn(settings.get("use_directory_urls"), true)) html.push({ keyword: "prettyurls", value: "false" });
  const assets = assetsOf(config, fileOf, diagnostics);
  if (assets.length > 0) html.push({ keyword: "assets", value: `[${assets.join(", ")}]` });
  const analytics = settings.get("google_analytics")?.items?.[0]?.text;
  if (analytics) html.push({ keyword: "analytics", value: writeString(analytics) });
  return { defaults, html, copies: logoOf(config, pages, files), obsolete: config.paths };
}

/** Documenter shows the image that is called assets/logo. */
function logoOf({ settings }: MkdocsConfig, pages: string, files: Files): Copy[] {
  const named = (settings.get("theme")?.fields?.get("logo") ?? settings.get("extra")?.fields?.get("logo"))?.text ?? "";
  const from = join(pages, named);
  const hasLogo = files.list(pages).some((path) => withoutExtension(path) === join(pages, "assets/logo"));
  const isImage = /\.(?:svg|png|webp|gif|jpe?g)$/.test(named) && files.kind(from) === "file";
  return isImage && !hasLogo ? [{ kind: "copy", path: join(pages, `assets/logo${extname(named)}`), from }] : [];
}

function assetsOf({ settings }: MkdocsConfig, fileOf: (path: string) => string | undefined, diagnostics: Diagnostic[]) {
  const report = reporter(upgradeRules, diagnostics);
  const listed = ["extra_css", "extra_javascript"].flatMap((name) => settings.get(name)?.items ?? []);
  return listed.flatMap(({ text, at }) => {
    if (text === undefined || SERVED_MKDOCS.test(text)) return [];
    const isTyped = /\.(?:css|js)$/.test(text);
    if (isTyped && /^https?:\/\//.test(text)) return `Documenter.asset(${writeString(text)})`;
    if (isTyped && fileOf(text)) return writeString(text);
    report("setting-changed", at, "this file is not among the pages, so the new site does not load it");
    return [];
  });
}

/** MkDocs put its settings into the HTML as they were, so an author could write `Sol&iacute;s`. */
function withoutEntities(text: string): string {
  return text.replace(
    /&(\w+);/g,
    (entity, name: string) => (Object.hasOwn(characterEntities, name) && characterEntities[name]) || entity,
  );
}
