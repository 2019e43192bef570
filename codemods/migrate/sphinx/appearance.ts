import type { PythonValue } from "../../../src/sphinx/python.js";
import type { SiteSettings } from "../source.js";
import { entry, type SettingReader, WEB_ADDRESS } from "./setting-reader.js";
import { styleSheets } from "./style-sheets.js";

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
