import type { Report } from "../../../src/core/diagnostic.js";
import { excerpt } from "../../../src/core/excerpt.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, startOf } from "../../../src/core/location.js";
import { join, relative } from "../../../src/core/paths.js";
import type { Manual } from "../../../src/sphinx/discover.js";
import type { PythonValue } from "../../../src/sphinx/python.js";
import type { MigrateRule } from "../rules.js";
import { textOrNothing } from "../search.js";
import type { SiteSettings } from "../source.js";

const WEB_ADDRESS = /^(?:https?:)?\/\//;
/** Classes of Sphinx's themes, which Documenter's pages do not have: `.wy-nav-content`, `.rst-content`, `div.body`. */
const THEME_SELECTOR =
  /\.(?:wy-|rst-|bd-|sphinxsidebar|navbar|toctree-)|div\.(?:body|document|related)|--(?:pst|color)-|@import[^;]*(?:theme|basic|default|classic|alabaster)\.css/;
/** sphinx-quickstart's "Kelp 1.0 documentation" is no title of the author's. */
const TITLE_FILLER = /\bv?\d[\w.-]*|\b(?:documentation|docs?|manual)\b|\W/gi;

/** The name, logo, favicon, copyright and style sheets that conf.py gives the site. */
export function appearance(manual: Manual, files: Files, report: Report<MigrateRule>): SiteSettings {
  const { config } = manual;
  const reader = new AppearanceReader(manual, files, report);
  const project = config.project?.trim() || undefined;
  const title = reader.text("html_short_title") ?? reader.text("html_title");
  const isOwnTitle = title !== undefined && title.replace(project ?? "", "").replace(TITLE_FILLER, "") !== "";
  const language = reader.text("language")?.replace("_", "-");
  return {
    sitename: isOwnTitle ? title : project,
    authors: config.author,
    version: config.release ?? config.version,
    language: language === "en" ? undefined : language,
    copyright: reader.copyright(),
    ...reader.logos(),
    favicon: reader.file("html_favicon"),
    styles: reader.styles(),
  };
}

class AppearanceReader {
  constructor(
    private readonly manual: Manual,
    private readonly files: Files,
    private readonly report: Report<MigrateRule>,
  ) {}

  text(name: string): string | undefined {
    const value = this.manual.config.settings.get(name);
    return (typeof value === "string" && value.trim()) || undefined;
  }

  copyright(): string | undefined {
    const { settings, locations } = this.manual.config;
    const name = locations.has("project_copyright") ? "project_copyright" : "copyright";
    if (settings.get("html_show_copyright") === false) return undefined;
    const lines = this.texts(name).map((line) => line.replaceAll("%Y", String(new Date().getFullYear())).trim());
    return (
      lines
        .filter(Boolean)
        .map((line) => (/^(?:©|copyright)/i.test(line) ? line : `© ${line}`))
        .join("; ") || undefined
    );
  }

  /** Alabaster and the PyData themes take the logo among their options. */
  logos(): Pick<SiteSettings, "logo" | "darkLogo"> {
    const options = this.manual.config.settings.get("html_theme_options");
    const option = (table: PythonValue, key: string) => (table instanceof Map ? table.get(key) : undefined);
    const named = (...values: PythonValue[]) => {
      const name = values.find((value) => typeof value === "string");
      return name ? this.find(name, this.at("html_theme_options")) : undefined;
    };
    const logo = option(options, "logo");
    const [main] = this.texts("html_logo");
    if (main && WEB_ADDRESS.test(main)) {
      this.report(
        "setting-left-out",
        this.at("html_logo"),
        "the logo is on the web; save it as docs/src/assets/logo.png",
      );
    }
    const given = main && !WEB_ADDRESS.test(main) ? this.find(main, this.at("html_logo")) : undefined;
    return {
      logo: given ?? named(logo, option(logo, "image_light"), option(options, "light_logo")),
      darkLogo: named(option(logo, "image_dark"), option(options, "dark_logo")),
    };
  }

  file(setting: string): string | undefined {
    const [name] = this.texts(setting);
    return name ? this.find(name, this.at(setting)) : undefined;
  }

  /** Those that can mean something in Documenter's pages. */
  styles(): string[] {
    const { settings, calls } = this.manual.config;
    const context = settings.get("html_context");
    const inContext = context instanceof Map ? [context.get("css_files"), context.get("extra_css_files")].flat() : [];
    const named: [PythonValue, Location][] = [
      ...["html_style", "html_css_files"].flatMap((name) =>
        this.texts(name).map((style): [string, Location] => [style, this.at(name)]),
      ),
      ...inContext.map((style): [PythonValue, Location] => [style, this.at("html_context")]),
      ...calls
        .filter(({ callee }) => /\.add_(?:css_file|stylesheet)$/.test(callee))
        .map((call): [PythonValue, Location] => [call.arguments[0], call.at]),
    ];
    // The default theme loads this one unasked.
    const isAlabaster = !this.manual.config.locations.has("html_theme") || this.text("html_theme") === "alabaster";
    if (isAlabaster && this.lookUp("custom.css")) named.push(["custom.css", this.at("html_static_path")]);
    const styles = named.flatMap(([name, at]) => {
      const path = typeof name === "string" ? this.find(name, at) : undefined;
      if (path === undefined || WEB_ADDRESS.test(path) || !THEME_SELECTOR.test(textOrNothing(path, this.files)))
        return path ?? [];
      this.report(
        "setting-left-out",
        at,
        `${relative(this.manual.root, path)} styles Sphinx's theme, so it is not in the site`,
      );
      return [];
    });
    return [...new Set(styles)];
  }

  /** A setting's strings. In a list, `("a.css", {...})` stands for its first item. */
  private texts(name: string): string[] {
    const { settings, locations } = this.manual.config;
    const values = [settings.get(name)].flat().map((value) => (Array.isArray(value) ? value[0] : value));
    if (locations.has(name) && values.includes(undefined)) {
      this.report("setting-left-out", this.at(name), `${name} is computed, and only literal values are read`);
    }
    return values.filter((value) => typeof value === "string");
  }

  private find(name: string, at: Location): string | undefined {
    const path = WEB_ADDRESS.test(name) ? name : this.lookUp(name);
    if (path === undefined) this.report("setting-left-out", at, `there is no file "${excerpt(name)}"`);
    return path;
  }

  /** Sphinx merges the folders of `html_static_path` into `_static`. */
  private lookUp(name: string): string | undefined {
    const { root, config } = this.manual;
    const folders = [config.settings.get("html_static_path"), "_static"]
      .flat()
      .filter((folder) => typeof folder === "string");
    const inStatic = folders.map((folder) => join(root, folder, name.replace(/^_static\//, "")));
    return [join(root, name), ...inStatic].find((path) => this.files.kind(path) === "file");
  }

  private at(name: string): Location {
    return this.manual.config.locations.get(name) ?? startOf(join(this.manual.root, "conf.py"));
  }
}
