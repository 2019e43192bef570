import type { Location } from "../../../src/core/location.js";
import { relative } from "../../../src/core/paths.js";
import type { PythonValue } from "../../../src/sphinx/python.js";
import { textOrNothing } from "../search.js";
import type { SiteSettings } from "../source.js";
import { type SettingReader, WEB_ADDRESS } from "./setting-reader.js";

/** Classes of Sphinx's themes, which Documenter's pages do not have: `.wy-nav-content`, `.rst-content`, `div.body`. */
const THEME_SELECTOR = /\.(?:wy-|rst-|bd-|sphinxsidebar|toctree-)|div\.(?:body|document|related)|--pst-/;
/** `@import "css/theme.css"`. */
const THEME_IMPORT = /@import[^;]*\b(?:theme|basic|default|classic|alabaster)\.css/;
/** sphinx-quickstart's "Kelp 1.0 documentation" is no title of the author's. */
const TITLE_FILLER = /\bv?\d[\w.-]*|\b(?:documentation|docs?|manual)\b|\W/gi;

/** The name, logo, favicon, copyright and style sheets that conf.py gives the site. */
export function appearance(reader: SettingReader): SiteSettings {
  const { config } = reader.manual;
  const project = config.project?.trim() || undefined;
  const title = reader.text("html_short_title") ?? reader.text("html_title");
  const isOwnTitle = title !== undefined && title.replace(project ?? "", "").replace(TITLE_FILLER, "") !== "";
  const language = reader.text("language")?.replace("_", "-");
  return {
    sitename: isOwnTitle ? title : project,
    authors: config.author,
    version: config.release ?? config.version,
    language: language === "en" ? undefined : language,
    copyright: copyright(reader),
    ...logos(reader),
    favicon: reader.file("html_favicon"),
    styles: styleSheets(reader),
  };
}

function copyright(reader: SettingReader): string | undefined {
  const { settings, locations } = reader.manual.config;
  if (settings.get("html_show_copyright") === false) return undefined;
  const notices = reader
    .texts(locations.has("project_copyright") ? "project_copyright" : "copyright")
    .map((line) => line.replaceAll("%Y", String(new Date().getFullYear())).trim())
    .filter(Boolean);
  return notices.map((line) => (/^(?:©|copyright)/i.test(line) ? line : `© ${line}`)).join("; ") || undefined;
}

function logos(reader: SettingReader): Pick<SiteSettings, "logo" | "darkLogo"> {
  const given = reader.file("html_logo");
  const isOnWeb = given !== undefined && WEB_ADDRESS.test(given);
  if (isOnWeb) reader.leaveOut(reader.at("html_logo"), "the logo is on the web; save it as docs/src/assets/logo.png");
  // Alabaster, Furo and the PyData themes take logos among their options.
  const options = reader.manual.config.settings.get("html_theme_options");
  const logo = entry(options, "logo");
  const named = (...values: PythonValue[]) => {
    const name = values.find((value) => typeof value === "string");
    return name ? reader.find(name, reader.at("html_theme_options")) : undefined;
  };
  return {
    logo: (isOnWeb ? undefined : given) ?? named(logo, entry(logo, "image_light"), entry(options, "light_logo")),
    darkLogo: named(entry(logo, "image_dark"), entry(options, "dark_logo")),
  };
}

/** Those that can mean something in Documenter's pages. The others are reported. */
function styleSheets(reader: SettingReader): string[] {
  const { root, config } = reader.manual;
  const styles = new Set<string>();
  const add = (name: PythonValue, at: Location) => {
    if (typeof name !== "string") return reader.leaveOut(at, "the name of this style sheet is computed");
    const path = reader.find(name, at);
    if (path === undefined) return;
    const text = WEB_ADDRESS.test(path) ? "" : textOrNothing(path, reader.files);
    if (!THEME_SELECTOR.test(text) && !THEME_IMPORT.test(text)) styles.add(path);
    else reader.leaveOut(at, `${relative(root, path)} styles Sphinx's theme, so it is not in the site`);
  };
  for (const setting of ["html_style", "html_css_files"]) {
    for (const name of reader.texts(setting)) add(name, reader.at(setting));
  }
  const inContext = ["css_files", "extra_css_files"].flatMap(
    (key) => entry(config.settings.get("html_context"), key) ?? [],
  );
  for (const name of inContext) add(name, reader.at("html_context"));
  for (const call of config.calls)
    if (/\.add_(?:css_file|stylesheet)$/.test(call.callee)) add(call.arguments[0], call.at);
  // The default theme loads this one unasked.
  const isAlabaster = !config.locations.has("html_theme") || reader.text("html_theme") === "alabaster";
  if (isAlabaster && reader.lookUp("custom.css")) add("custom.css", reader.at("html_static_path"));
  return [...styles];
}

function entry(table: PythonValue, key: string): PythonValue {
  return table instanceof Map ? table.get(key) : undefined;
}
