/** What each extension that we convert turns on. One with no features changes only styles, or is always on in MkDocs. */
const EXTENSIONS = {
  abbr: ["abbreviations"],
  admonition: ["admonitions"],
  attr_list: ["attributes"],
  codehilite: ["codeHeaders"],
  def_list: ["definitions"],
  extra: ["abbreviations", "attributes", "definitions", "footnotes", "markdownInHtml"],
  fenced_code: [],
  footnotes: ["footnotes"],
  headerid: [],
  "markdown_include.include": ["includes"],
  md_in_html: ["markdownInHtml"],
  mdx_math: ["maths"],
  mdx_truly_sane_lists: ["shallowLists"],
  meta: [],
  nl2br: ["lineBreaks"],
  "pymdownx.arithmatex": ["maths", "dollarMaths"],
  "pymdownx.betterem": [],
  "pymdownx.caret": ["carets"],
  "pymdownx.details": ["admonitions"],
  "pymdownx.emoji": ["emoji"],
  "pymdownx.escapeall": ["allEscapes"],
  "pymdownx.extra": ["abbreviations", "attributes", "definitions", "footnotes", "markdownInHtml", "nestedFences"],
  "pymdownx.highlight": [],
  "pymdownx.inlinehilite": ["codeHeaders"],
  "pymdownx.keys": ["keys"],
  "pymdownx.magiclink": [],
  "pymdownx.mark": ["marks"],
  "pymdownx.saneheaders": ["spacedHeadings"],
  "pymdownx.smartsymbols": [],
  "pymdownx.snippets": ["includes"],
  "pymdownx.superfences": ["nestedFences"],
  "pymdownx.tabbed": ["tabs"],
  "pymdownx.tasklist": ["tasks"],
  "pymdownx.tilde": ["tildes"],
  sane_lists: [],
  smart_strong: [],
  smarty: ["smartDashes"],
  tables: [],
  toc: [],
} as const;

/** `scriptMaths`: no extension knows formulas, and a script such as MathJax finds them in the finished page.
 * `scriptDollars`: it takes `$x$` for one too. */
export type Feature = (typeof EXTENSIONS)[keyof typeof EXTENSIONS][number] | "scriptMaths" | "scriptDollars";

/** Python-Markdown as one site sets it up. */
export interface Dialect {
  features: ReadonlySet<Feature>;
  /** What stands between the words of a heading's `#fragment`. */
  separator: string;
  /** The text of a file that a page includes, with its path. */
  include?(name: string): { path: string; text: string } | undefined;
}

/** Nothing for an extension that is not converted. Early versions wrote options as in `toc(permalink=true)`. */
export function featuresOf(extension: string): readonly Feature[] | undefined {
  const name = extension.replace(/^markdown\.extensions\.|[(:].*/g, "");
  const table: Readonly<Record<string, readonly Feature[]>> = EXTENSIONS;
  return [name, `mdx_${name}`].flatMap((key) => (Object.hasOwn(table, key) ? [table[key]] : []))[0];
}
