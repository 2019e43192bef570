import type { Report } from "../core/diagnostic.js";
import { toLf } from "../core/edits.js";
import type { Files } from "../core/files.js";
import { type Location, locator } from "../core/location.js";
import { ancestors, join } from "../core/paths.js";
import { type PythonValue, readAssignments } from "./python.js";
import type { SphinxRule } from "./rules.js";

/** RST that conf.py holds, with the line of its assignment. */
export interface Snippet {
  text: string;
  at: Location;
}

/** The settings of conf.py that bear on what the pages say. */
export interface SphinxConfig {
  project?: string;
  author?: string;
  version?: string;
  release?: string;
  masterDoc: string;
  /** In lower case. */
  sourceSuffixes: string[];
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
  bibFiles: string[];
  doctestSetup?: string;
  latexPreamble?: string;
  /** Every literal setting, by its name in conf.py. */
  settings: ReadonlyMap<string, PythonValue>;
}

const RST_SUFFIXES = [".rst", ".rest"];

export const defaultConfig: SphinxConfig = {
  masterDoc: "index",
  sourceSuffixes: RST_SUFFIXES,
  excludePatterns: ["_build"],
  extlinks: new Map(),
  smartDashes: true,
  numfig: false,
  bibFiles: [],
  settings: new Map(),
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
  const assignments = readAssignments(source);
  const locate = locator(path, source);
  const setting = (name: string) => assignments.get(name)?.value;
  const text = (name: string) => asText(setting(name));
  const snippet = (name: string) => {
    const value = text(name);
    return value === undefined ? undefined : { text: value, at: locate(assignments.get(name)?.offset ?? 0) };
  };

  for (const name of SETTINGS_THAT_CHANGE_PAGES) {
    const assignment = assignments.get(name);
    if (assignment && !isLiteral(assignment.value)) {
      report?.("computed-setting", locate(assignment.offset), `${name} is computed, and only literal values are read`);
    }
  }

  return {
    project: text("project"),
    author: text("author"),
    version: text("version"),
    release: text("release"),
    masterDoc: text("root_doc") ?? text("master_doc") ?? defaultConfig.masterDoc,
    sourceSuffixes: [...RST_SUFFIXES, ...rstSuffixes(setting("source_suffix"))],
    sourceEncoding: text("source_encoding"),
    excludePatterns: [
      ...defaultConfig.excludePatterns,
      ...asTexts(setting("exclude_patterns")),
      ...asTexts(setting("templates_path")),
    ],
    primaryDomain: text("primary_domain"),
    highlightLanguage: text("highlight_language"),
    defaultRole: text("default_role"),
    prolog: snippet("rst_prolog"),
    epilog: snippet("rst_epilog"),
    extlinks: extlinks(setting("extlinks")),
    smartDashes: (setting("smartquotes") ?? setting("html_use_smartypants")) !== false,
    numfig: setting("numfig") === true,
    bibFiles: asTexts(setting("bibtex_bibfiles")),
    doctestSetup: text("doctest_global_setup"),
    latexPreamble: asText(asMap(setting("latex_elements")).get("preamble")) ?? text("latex_preamble"),
    settings: new Map([...assignments].map(([name, { value }]) => [name, value])),
  };
}

const SETTINGS_THAT_CHANGE_PAGES = [
  "master_doc",
  "root_doc",
  "source_suffix",
  "source_encoding",
  "exclude_patterns",
  "default_role",
  "rst_prolog",
  "rst_epilog",
  "extlinks",
];

function isLiteral(value: PythonValue): boolean {
  const members = value instanceof Map ? [...value.values()] : Array.isArray(value) ? value : [value];
  return !members.flat().includes(undefined);
}

function asText(value: PythonValue): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function asTexts(value: PythonValue): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === "string");
}

function asMap(value: PythonValue): Map<string, PythonValue> {
  return value instanceof Map ? value : new Map();
}

function rstSuffixes(value: PythonValue): string[] {
  const named = [...asMap(value)].filter(([, parser]) => parser === "restructuredtext" || parser === null);
  return [...named.map(([suffix]) => suffix), ...asTexts(value)]
    .map((suffix) => suffix.toLowerCase())
    .filter((suffix) => !/^$|\.(?:md|markdown|ipynb)$/.test(suffix));
}

function extlinks(value: PythonValue): SphinxConfig["extlinks"] {
  const links: SphinxConfig["extlinks"] = new Map();
  for (const [role, pair] of asMap(value)) {
    const [url, caption] = Array.isArray(pair) ? pair : [];
    if (typeof url === "string") links.set(role.toLowerCase(), { url, caption: asText(caption) });
  }
  return links;
}
