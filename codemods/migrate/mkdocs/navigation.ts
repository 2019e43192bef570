import { text } from "../../../src/convert/mdast.js";
import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import type { Location } from "../../../src/core/location.js";
import { join } from "../../../src/core/paths.js";
import type { NavItem } from "../../../src/documenter/make-file.js";
import type { MkdocsConfig } from "./config.js";
import { mkdocsRules } from "./rules.js";
import type { YamlValue } from "./yaml.js";

type NavEntry = { at: Location; title: string | undefined } & ({ target: string } | { children: NavEntry[] });

/** Early versions of MkDocs built a page with this title, and did not list it. */
const HIDDEN = "**HIDDEN**";

/**
 * The `nav` or `pages` of mkdocs.yml as Documenter's `pages`, or nothing if it has neither.
 * `fileOf` gives the new path of a page from its path in docs_dir, and nothing if there is no such page.
 */
export function mkdocsNavigation(
  { settings }: MkdocsConfig,
  fileOf: (page: string) => string | undefined,
  diagnostics: Diagnostic[],
): NavItem[] | undefined {
  const report = reporter(mkdocsRules, diagnostics);
  const listed = new Set<string>();
  const convert = (entry: NavEntry): NavItem[] => {
    const { at, title } = entry;
    if ("children" in entry) {
      const children = entry.children.flatMap(convert);
      return title && children.length > 0 ? [{ title: [text(title)], children }] : children;
    }
    const { target } = entry;
    const file = fileOf(join("/", target.replaceAll("\\", "/")).slice(1));
    if (file !== undefined && !listed.has(file)) {
      listed.add(file);
      return [title === HIDDEN ? { file, isHidden: true } : title ? { title: [text(title)], file } : { file }];
    }
    if (file !== undefined) report("mkdocs-nav-entry", at, `${target} is listed twice, and only the first is kept`);
    else if (/^(?:\w+:|\/)/.test(target)) report("mkdocs-nav-entry", at, `the sidebar cannot link to ${target}`);
    else report("mkdocs-nav-entry", at, `the page ${target} does not exist`);
    return [];
  };
  const items = settings.get("nav")?.items ?? settings.get("pages")?.items;
  return items && entriesOf(items).flatMap(convert);
}

function entriesOf(items: readonly YamlValue[]): NavEntry[] {
  const entries: NavEntry[] = [];
  for (const { at, text: target, items: row, fields } of items) {
    if (target !== undefined) entries.push({ at, title: undefined, target });
    if (row) addRow(entries, row, at);
    for (const [title, value] of fields ?? []) {
      const children = () => entriesOf(value.items ?? [value]);
      entries.push({ at, title, ...(value.text === undefined ? { children: children() } : { target: value.text }) });
    }
  }
  return entries;
}

/** The first form of `pages`: `[file, title]` or `[file, section, title]`. Neighbours share their section. */
function addRow(entries: NavEntry[], row: readonly YamlValue[], at: Location): void {
  const [target, first, second] = row.map((cell) => cell.text);
  if (target === undefined) return;
  const last = entries.at(-1);
  const page = { at, title: second ?? first, target };
  if (second === undefined) entries.push(page);
  else if (last && "children" in last && last.title === first) last.children.push(page);
  else entries.push({ at, title: first, children: [page] });
}
