import { htmlTokens } from "../../../src/commonmark/html.js";
import { type Dialect, type Feature, featuresOf } from "../../../src/commonmark/python/dialect.js";
import { convertRules } from "../../../src/convert/rules.js";
import { reporter } from "../../../src/core/diagnostic.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { dirname, join } from "../../../src/core/paths.js";
import { migrateRules } from "../rules.js";
import { textOrNothing } from "../search.js";
import type { Migration, SiteSettings } from "../source.js";
import { type MkdocsConfig, namedEntries } from "./config.js";
import { mkdocsRules } from "./rules.js";
import { isSwitchedOn, type YamlValue } from "./yaml.js";

const WEB_ADDRESS = /^(?:https?:)?\/\//;
const MATH_ENGINE = /mathjax|katex/i;
/** Documenter has its own highlighting and styles, and MathJax needed the polyfill. */
const SUPERSEDED = /(?:^|\/)Documenter\.css$|highlight(?:\.min|\.pack)?\.js|polyfill/i;
/** `['$', '$']` among MathJax's delimiters, or `left: "$"` among KaTeX's. */
const SINGLE_DOLLAR = /(["'])\$\1/;
/** They change nothing that a page says. */
const HARMLESS_PLUGINS = /^(?:material\/)?(?:search|minify|offline|privacy|optimize|mike)$/;
/** What the usual themes show or load for these keys of `extra`. */
const EXTRA_WIDGETS = ["analytics", "social", "alternate", "consent", "disqus"];

export interface MkdocsSetup {
  dialect: Dialect;
  settings: SiteSettings;
  /** The scripts and styles that the new site does without. */
  dropped: string[];
  /** The files that pages have included so far. */
  included: Set<string>;
}

/** Reads what mkdocs.yml says of the site's Markdown and looks, and reports what is not carried over. */
export function readSetup(config: MkdocsConfig, { files, outcome }: Migration): MkdocsSetup {
  const { settings, docsDir } = config;
  const report = reporter({ ...mkdocsRules, ...migrateRules, ...convertRules }, outcome.diagnostics);
  const features = new Set<Feature>();
  const extensions = namedEntries(settings.get("markdown_extensions"));
  const options = (name: string) => [...extensions].flatMap(([, value]) => value.fields?.get(name) ?? []);
  for (const [name, { at }] of extensions) {
    const known = featuresOf(name);
    if (!known) report("mkdocs-extension", at, `the extension ${excerpt(name)} is not converted`);
    for (const feature of known ?? []) features.add(feature);
    if (/enable_dollar_delimiter *= *true/i.test(name)) features.add("dollarMaths");
  }
  if (isSwitchedOn(options("enable_dollar_delimiter")[0])) features.add("dollarMaths");
  for (const [name, { at }] of namedEntries(settings.get("plugins"))) {
    if (!HARMLESS_PLUGINS.test(name)) report("mkdocs-extension", at, `the plugin ${excerpt(name)} is not converted`);
  }
  const theme = settings.get("theme")?.fields;
  for (const value of [theme?.get("custom_dir") ?? settings.get("theme_dir"), settings.get("hooks")]) {
    if (value?.text ?? value?.items)
      report("mkdocs-extension", value.at, "the site's own templates and hooks are not converted");
  }
  const extra = settings.get("extra")?.fields;
  const leaveOut = (name: string, value: YamlValue | undefined) =>
    value && report("setting-left-out", value.at, `${name} is not carried over`);
  leaveOut("google_analytics", settings.get("google_analytics"));
  for (const name of EXTRA_WIDGETS) leaveOut(name, extra?.get(name));

  const dropped: string[] = [];
  const locate = ({ text, at }: YamlValue): string[] => {
    if (text === undefined) return [];
    const path = WEB_ADDRESS.test(text) ? text : join(docsDir, text.replace(/[?#].*/, ""));
    if (WEB_ADDRESS.test(text) || files.kind(path) === "file") return [path];
    report("missing-file", at, `"${excerpt(text)}" does not exist`);
    return [];
  };
  const assets = (name: string) =>
    (settings.get(name)?.items ?? []).flatMap((item) => {
      const { text = "", at } = item.fields?.get("path") ?? item;
      const path = join(docsDir, text);
      const code = name === "extra_javascript" ? textOrNothing(path, files) : "";
      const isMaths = MATH_ENGINE.test(text) || /\bMathJax\b|renderMathInElement/.test(code);
      if (!isMaths && !SUPERSEDED.test(text)) return locate({ text, at });
      if (isMaths && !features.has("maths")) features.add("scriptMaths");
      if (isMaths && SINGLE_DOLLAR.test(code) && features.has("scriptMaths")) features.add("scriptDollars");
      if (/\bmacros\b/i.test(code))
        report("unsupported-math", at, `the macros in ${excerpt(text)} are not handed to KaTeX`);
      else if (code) dropped.push(path);
      report("mkdocs-setting-dropped", at, `${excerpt(text)} is left out`);
      return [];
    });
  const image = (value: YamlValue | undefined) =>
    value && !WEB_ADDRESS.test(value.text ?? "") ? locate(value)[0] : undefined;
  const locale = theme?.get("language") ?? theme?.get("locale");
  const looks: SiteSettings = {
    sitename: plain(settings.get("site_name")),
    authors: plain(settings.get("site_author")),
    description: plain(settings.get("site_description")),
    language: /^(?!en\b)[a-z]{2,3}(?:-[A-Za-z]+)?$/.exec(locale?.text?.replace("_", "-") ?? "")?.[0],
    copyright: plain(settings.get("copyright")),
    logo: image(theme?.get("logo") ?? extra?.get("logo")),
    favicon:
      image(theme?.get("favicon") ?? settings.get("site_favicon")) ??
      [join(docsDir, "img/favicon.ico")].find((path) => files.kind(path) === "file"),
    styles: assets("extra_css"),
    scripts: assets("extra_javascript"),
  };

  const included = new Set<string>();
  const bases = [
    ...options("base_path")
      .flatMap((value) => value.items ?? value)
      .flatMap(({ text }) => text ?? []),
    ".",
  ];
  const include = (name: string) => {
    const path = bases.map((base) => join(dirname(config.path), base, name)).find((one) => files.kind(one) === "file");
    if (path !== undefined) included.add(path);
    return path === undefined ? undefined : { path, text: files.read(path) };
  };
  return {
    dialect: { features, separator: options("separator")[0]?.text ?? "-", include },
    settings: looks,
    dropped,
    included,
  };
}

/** Themes put these settings into the page as HTML. */
function plain(value: YamlValue | undefined): string | undefined {
  const words = htmlTokens(value?.text ?? "").map((token) => (token.kind === "text" ? token.text : ""));
  return words.join("").replace(/\s+/g, " ").trim() || undefined;
}
