import type { Location } from "../../../src/core/location.js";
import { relative } from "../../../src/core/paths.js";
import type { PythonValue } from "../../../src/sphinx/python.js";
import { textOrNothing } from "../search.js";
import { entry, type SettingReader, WEB_ADDRESS } from "./setting-reader.js";

/** Classes of Sphinx's themes, which Documenter's pages do not have: `.wy-nav-content`, `.rst-content`, `div.body`. */
const THEME_SELECTOR = /\.(?:wy-|rst-|bd-|sphinxsidebar|toctree-)|div\.(?:body|document|related)/;
/** `@import "css/theme.css"`. */
const THEME_IMPORT = /@import[^;]*\b(?:theme|basic|default|classic|alabaster)\.css/;

/** The style sheets that can mean something in Documenter's pages. The others are reported. */
export function styleSheets(reader: SettingReader): string[] {
  const { root, config } = reader.manual;
  const styles = new Set<string>();
  const add = (name: PythonValue, at: Location) => {
    if (typeof name !== "string") return reader.leaveOut(at, "the name of this style sheet is computed");
    const path = reader.find(name, at);
    if (path === undefined) return;
    const text = WEB_ADDRESS.test(path) ? "" : textOrNothing(path, reader.files);
    const selectors = selectorsIn(text);
    const forTheme = selectors.filter((selector) => THEME_SELECTOR.test(selector)).length;
    // `html_style` takes the place of the theme's own sheet, so even its plain rules lay out the theme.
    const isAllTheme = forTheme > 0 && (forTheme === selectors.length || name === reader.text("html_style"));
    const file = relative(root, path);
    if (isAllTheme || THEME_IMPORT.test(text)) {
      return reader.leaveOut(at, `${file} styles Sphinx's theme, so it is not in the site`);
    }
    styles.add(path);
    if (forTheme > 0)
      reader.leaveOut(at, `${file} is in the site, but its rules for Sphinx's theme have no effect there`);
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

/** What stands before each `{`, other than `@media` and its like. */
function selectorsIn(sheet: string): string[] {
  return sheet
    .replace(/\/\*.*?(?:\*\/|$)/gs, "")
    .split("{")
    .slice(0, -1)
    .map((text) => text.split(/[};]/).at(-1)?.trim() ?? "")
    .filter((selector) => !selector.startsWith("@"));
}
