import type { Report } from "../core/diagnostic.js";
import { toLf } from "../core/edits.js";
import type { Files } from "../core/files.js";
import { type Location, locator } from "../core/location.js";
import { ancestors, join } from "../core/paths.js";
import { type PythonCall, type PythonValue, readPython } from "./python.js";
import { isLiteral, isTruthy } from "./python-values.js";
import type { SphinxRule } from "./rules.js";
import { asMap, asText, asTexts, extlinks, otherProjects, rstSuffixes } from "./setting-values.js";
import { reportUnreadSettings } from "./unread-settings.js";

/** RST that conf.py holds, with the line of its assignment. */
export interface Snippet {
  text: string;
  at: Location;
}

/** A call in conf.py, such as `app.add_css_file("extra.css")`. */
export interface ConfigCall {
  callee: string;
  arguments: PythonValue[];
  at: Location;
}

/** The settings of conf.py that bear on what the pages say. */
export interface SphinxConfig {
  project?: string;
  author?: string;
  version?: string;
  release?: string;
  masterDoc: string;
  /** Of the files that are RST, in lower case. */
  sourceSuffixes: string[];
  /** Those of `sourceSuffixes` that Sphinx makes pages of. */
  pageSuffixes: string[];
  includePatterns: string[];
  sourceEncoding?: string;
  excludePatterns: string[];
  primaryDomain?: string;
  highlightLanguage?: string;
  defaultRole?: string;
  prolog?: Snippet;
  epilog?: Snippet;
  extlinks: Map<string, { url: string; caption?: string }>;
  smartDashes: boolean;
  numfig: boolean;
  showsTodos: boolean;
  /** What holds in the condition of `only`. */
  tags: ReadonlySet<string>;
  /** The address of each other project, by its name in `intersphinx_mapping`. */
  otherProjects: ReadonlyMap<string, string>;
  bibFiles: string[];
  doctestSetup?: string;
  latexPreamble?: string;
  /** Every literal setting, by its name in conf.py. */
  settings: ReadonlyMap<string, PythonValue>;
  /** Where each setting is assigned. One that is here but not in `settings` is assigned only below `if` or `try`. */
  locations: ReadonlyMap<string, Location>;
  /** The settings that are changed below `if` or `try`, whose true value may differ from that in `settings`. */
  conditionalSettings: ReadonlySet<string>;
  calls: readonly ConfigCall[];
}

const RST_SUFFIXES = [".rst", ".rest"];
/** Sphinx makes no page of a file in these. `exclude_trees` is from before Sphinx 1.0. */
const EXCLUDING_SETTINGS = [
  "exclude_patterns",
  "exclude_trees",
  "templates_path",
  "html_static_path",
  "html_extra_path",
];

export const defaultConfig: SphinxConfig = {
  masterDoc: "index",
  sourceSuffixes: RST_SUFFIXES,
  pageSuffixes: RST_SUFFIXES,
  includePatterns: ["**"],
  excludePatterns: ["_build", "**/_sources"],
  extlinks: new Map(),
  smartDashes: true,
  numfig: false,
  // Without a conf.py there was no build that hid them.
  showsTodos: true,
  tags: new Set(["html", "format_html", "builder_html"]),
  otherProjects: new Map(),
  bibFiles: [],
  settings: new Map(),
  locations: new Map(),
  conditionalSettings: new Set(),
  calls: [],
};

/** The nearest folder, from `folder` upward, that holds a conf.py. */
export function findSphinxRoot(folder: string, files: Files): string | undefined {
  return ancestors(folder).find((candidate) => {
    const kind = files.kind(join(candidate, "conf.py"));
    // A link that leaves the repository still marks a manual, and reading it says what is wrong.
    return kind === "file" || (kind === "forbidden" && files.kind(candidate) === "folder");
  });
}

/** Reads `root`/conf.py without running it. Throws a `FileError` if it cannot be read. */
export function readConfig(root: string, files: Files, report?: Report<SphinxRule>): SphinxConfig {
  const path = join(root, "conf.py");
  const source = toLf(files.read(path));
  const python = readPython(source);
  const { variables: assignments } = python;
  const locate = locator(path, source);
  const setting = (name: string) => assignments.get(name)?.value;
  const text = (name: string) => asText(setting(name));
  const snippet = (name: string) => {
    const value = text(name);
    return value === undefined ? undefined : { text: value, at: locate(assignments.get(name)?.offset ?? 0) };
  };

  if (report) reportUnreadSettings(python, locate, report);
  const language = text("language");
  const catalogues = asTexts(setting("locale_dirs") ?? "locales").map((folder) =>
    join(root, folder, `${language}/LC_MESSAGES`),
  );
  if (catalogues.some((folder) => files.kind(folder) === "folder"))
    report?.(
      "untranslated",
      locate(assignments.get("language")?.offset ?? 0),
      `the translation into "${language}" is not applied`,
    );
  const suffixes = rstSuffixes(setting("source_suffix"));
  const isListed = asMap(setting("source_suffix")).size + asTexts(setting("source_suffix")).length > 0;
  const offsets = [
    ...python.conditionalChanges,
    ...[...assignments].map(([name, { offset }]) => [name, offset] as const),
  ];

  return {
    project: text("project"),
    author: text("author"),
    version: text("version"),
    release: text("release"),
    masterDoc: text("root_doc") ?? text("master_doc") ?? defaultConfig.masterDoc,
    sourceSuffixes: [...new Set([...RST_SUFFIXES, ...suffixes])],
    pageSuffixes: isListed ? suffixes : RST_SUFFIXES,
    includePatterns: isLiteral(setting("include_patterns"))
      ? asTexts(setting("include_patterns"))
      : defaultConfig.includePatterns,
    sourceEncoding: text("source_encoding"),
    excludePatterns: [
      ...defaultConfig.excludePatterns,
      ...EXCLUDING_SETTINGS.flatMap((name) => asTexts(setting(name))),
      ...asTexts(setting("exclude_dirnames")).flatMap((name) => [name, `**/${name}`]),
      ...asTexts(setting("unused_docs")).map((name) => `${name}.*`),
    ],
    primaryDomain: text("primary_domain"),
    highlightLanguage: text("highlight_language"),
    defaultRole: text("default_role"),
    prolog: snippet("rst_prolog"),
    epilog: snippet("rst_epilog"),
    extlinks: extlinks(setting("extlinks")),
    smartDashes:
      isTruthy(setting("smartquotes") ?? setting("html_use_smartypants")) !== false &&
      /[dD]/.test(text("smartquotes_action") ?? "D"),
    numfig: isTruthy(setting("numfig")) === true,
    showsTodos: isTruthy(setting("todo_include_todos")) === true,
    tags: tagsOf(python.calls),
    otherProjects: otherProjects(setting("intersphinx_mapping")),
    bibFiles: asTexts(setting("bibtex_bibfiles")),
    doctestSetup: text("doctest_global_setup"),
    latexPreamble: asText(asMap(setting("latex_elements")).get("preamble")) ?? text("latex_preamble"),
    settings: new Map([...assignments].map(([name, { value }]) => [name, value])),
    locations: new Map(offsets.map(([name, offset]) => [name, locate(offset)])),
    conditionalSettings: new Set(python.conditionalChanges.keys()),
    calls: python.calls.map((call) => ({ callee: call.callee, arguments: call.arguments, at: locate(call.offset) })),
  };
}

function tagsOf(calls: readonly PythonCall[]): Set<string> {
  const tags = new Set(defaultConfig.tags);
  for (const { callee, arguments: values, isConditional } of calls) {
    const [tag] = values;
    if (isConditional || typeof tag !== "string") continue;
    if (callee === "tags.add") tags.add(tag);
    if (callee === "tags.remove") tags.delete(tag);
  }
  return tags;
}
