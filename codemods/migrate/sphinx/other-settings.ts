import type { Copy } from "../../../src/core/change.js";
import { startOf } from "../../../src/core/location.js";
import { basename, isInside, join, relative } from "../../../src/core/paths.js";
import type { PythonValue } from "../../../src/sphinx/python.js";
import type { SettingReader } from "./setting-reader.js";

const names = (list: string) => new Set(list.split(/\s+/).map((name) => `html_${name}`));

/** Carried over elsewhere, or never seen by a reader. */
const SETTLED = names(`logo favicon css_files style static_path extra_path title short_title show_copyright theme_path
  use_smartypants output_encoding file_suffix link_suffix sourcelink_suffix search_language search_options search_scorer
  math_renderer translator_class experimental_html5_writer`);
/** How the theme lays out a page. Documenter has its own way for each. */
const LAYOUT = names(`theme sidebars last_updated_fmt last_updated_use_utc domain_indices use_modindex use_index
  split_index permalinks permalinks_icon add_permalinks copy_source show_sourcelink show_sphinx show_search_summary
  compact_lists secnumber_suffix scaled_image_link codeblock_linenos_style baseurl theme_options context`);
/** Options of a theme that put words, links or tracking on the page: `announcement`, `icon_links`, `analytics_id`. */
const ADDS_CONTENT = /announce|analytics|links|description|banner|footer|extra_|switcher|donate|twitter/;

/** Reports the `html_` settings, scripts and templates that showed on the old site and have no place in the new one. */
export function reportOtherSettings(reader: SettingReader): void {
  const { manual, report } = reader;
  const { settings, locations, calls } = manual.config;
  for (const [name, at] of locations) {
    const value = settings.get(name);
    if (!name.startsWith("html_") || SETTLED.has(name) || (settings.has(name) && isEmpty(value))) continue;
    const options = LAYOUT.has(name) && name !== "html_sidebars" && value instanceof Map ? [...value] : [];
    const content = options.filter(([key, option]) => ADDS_CONTENT.test(key) && !isEmpty(option) && option !== true);
    if (content.length > 0)
      report("setting-left-out", at, `${name} sets ${content.map(([key]) => key).join(", ")}, which the site lacks`);
    else if (LAYOUT.has(name)) report("theme-replaced", at, `Documenter's theme takes the place of ${name}`);
    else report("setting-left-out", at, `${name} is not carried over`);
  }
  for (const { callee, at } of calls) {
    if (/\.add_(?:js_file|javascript)$/.test(callee))
      report("setting-left-out", at, "this script was written for Sphinx's pages, and is not carried over");
  }
  for (const path of filesOf("templates_path", reader).keys()) {
    if (path.endsWith(".html"))
      report(
        "setting-left-out",
        startOf(path),
        "Documenter has no templates, so what this one adds is not in the site",
      );
  }
}

function isEmpty(value: PythonValue): boolean {
  if (value instanceof Map) return value.size === 0;
  return Array.isArray(value) ? value.length === 0 : value === "" || value === null || value === false;
}

/** The files of `html_extra_path`, such as robots.txt, go to the site's root as they did in Sphinx. */
export function extraFiles(reader: SettingReader, siteRoot: string): Copy[] {
  return [...filesOf("html_extra_path", reader)]
    .filter(([from]) => !from.endsWith(".md") && !isInside(siteRoot, from))
    .map(([from, name]) => ({ kind: "copy", path: join(siteRoot, name), from }));
}

/** The files that a list of files and folders stands for, each with its name below its folder. */
function filesOf(setting: string, reader: SettingReader): Map<string, string> {
  const {
    manual: { root },
    files,
  } = reader;
  const paths = reader.texts(setting).map((name) => join(root, name));
  return new Map(
    paths.flatMap((path): [string, string][] => {
      if (files.kind(path) === "file") return [[path, basename(path)]];
      const isOwnFolder = files.kind(path) === "folder" && !isInside(path, root);
      return isOwnFolder ? files.list(path).map((file) => [file, relative(path, file)]) : [];
    }),
  );
}
