import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import { attempt } from "../../../src/core/errors.js";
import type { Files } from "../../../src/core/files.js";
import { dirname, isAbsolute, join } from "../../../src/core/paths.js";
import { mkdocsRules } from "./rules.js";
import { readYaml, type YamlValue } from "./yaml.js";

export interface MkdocsConfig {
  path: string;
  /** `path`, and the files that it inherits from. */
  paths: string[];
  /** The folder of the pages. */
  docsDir: string;
  /** All settings, by their names in mkdocs.yml. */
  settings: ReadonlyMap<string, YamlValue>;
}

const FOLDERS = ["", "docs", "doc"];
const NAMES = ["mkdocs.yml", "mkdocs.yaml"];

export function findMkdocsConfig(root: string, files: Files): string | undefined {
  return FOLDERS.flatMap((folder) => NAMES.map((name) => join(root, folder, name))).find(
    (path) => files.kind(path) === "file" && !files.isIgnored(path),
  );
}

/** Gives nothing after an error. */
export function readMkdocsConfig(path: string, files: Files, diagnostics: Diagnostic[]): MkdocsConfig | undefined {
  const paths: string[] = [];
  let settings = new Map<string, YamlValue>();
  for (let next: string | undefined = path; next !== undefined && !paths.includes(next); ) {
    const file: string = next;
    const value = attempt(diagnostics, () => readYaml(file, files.read(file)));
    if (!value) return undefined;
    if ("fault" in value || !value.fields) {
      const fault = "fault" in value ? value.fault : "it has no settings";
      reporter(mkdocsRules, diagnostics)("invalid-mkdocs-config", value.at, `MkDocs cannot read this file: ${fault}`);
      return undefined;
    }
    paths.push(file);
    settings = merged(value.fields, settings);
    const parent = value.fields.get("INHERIT")?.text;
    next = parent === undefined ? undefined : join(dirname(file), parent);
  }
  const folder = (settings.get("docs_dir")?.text ?? "docs").replace(/(?<=.)\/+$/, "");
  return { path, paths, docsDir: isAbsolute(folder) ? folder : join(dirname(path), folder), settings };
}

/** Mappings are merged, and any other value of the child replaces the parent's. */
function merged(parent: Map<string, YamlValue>, child: Map<string, YamlValue>): Map<string, YamlValue> {
  const all = new Map(parent);
  for (const [name, value] of child) {
    const inherited = parent.get(name)?.fields;
    all.set(name, inherited && value.fields ? { ...value, fields: merged(inherited, value.fields) } : value);
  }
  return all;
}

/** The entries of a list such as `markdown_extensions`, each a name with or without options. It may be a mapping too. */
export function namedEntries(value: YamlValue | undefined): Map<string, YamlValue> {
  const entries = (value?.items ?? (value ? [value] : [])).flatMap((item): [string, YamlValue][] =>
    item.text === undefined ? [...(item.fields ?? [])] : [[item.text, { at: item.at }]],
  );
  return new Map(entries);
}
