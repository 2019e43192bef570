import type { PhrasingContent } from "mdast";
import { writeString } from "../julia/write-string.js";
import { toJuliaMarkdown } from "../markdown/write/write.js";

type Title = PhrasingContent[];

/** An entry of `pages`. A page without a title here shows its own. */
export type NavItem = { file: string; title?: Title; isHidden?: boolean } | { title: Title; children: NavItem[] };

export const HOME: NavItem = { title: [{ type: "text", value: "Home" }], file: "index.md" };

interface MakeFile {
  sitename: string;
  authors?: string;
  /** Only where Documenter cannot read one from the package's Project.toml. */
  version?: string;
  /** The modules whose docstrings the pages show. With none, the package is not loaded. */
  modules: readonly string[];
  macros: ReadonlyMap<string, string>;
  pages: readonly NavItem[];
}

const FIRST_LINE = "# First written by jldoc-migrate, and yours to edit.";
const INDENT = "    ";

export function isGeneratedMakeFile(text: string): boolean {
  return text.includes(FIRST_LINE);
}

export function writeMakeFile({ sitename, authors, version, modules, macros, pages }: MakeFile): string {
  const html = [
    "# Pages are page.html, as in Sphinx, and open from the disk.",
    "prettyurls = false,",
    "size_threshold = nothing,",
    "edit_link = nothing,",
    "repolink = nothing,",
    ...(version === undefined ? [] : [`inventory_version = ${writeString(version)},`]),
    ...enclosed(
      "mathengine = Documenter.KaTeX(Dict(:macros => Dict(",
      [...macros].map(([name, body]) => `${writeString(name)} => ${writeString(body)},`),
      "))),",
    ),
  ];
  const docstrings = [
    `modules = [${modules.join(", ")}],`,
    "# With :exports, the build fails if the manual leaves out the docstring of an exported name.",
    "checkdocs = :none,",
  ];
  const settings = [
    `sitename = ${writeString(sitename)},`,
    ...(authors ? [`authors = ${writeString(authors)},`] : []),
    ...(modules.length > 0 ? docstrings : []),
    "# Old doctests rarely pass. Build once with `doctest = :fix` to refresh their output, then set `doctest = true`.",
    "doctest = false,",
    "# For links to the repository, delete `remotes`, `edit_link` and `repolink`. That needs a remote on GitHub.",
    "remotes = nothing,",
    ...enclosed("format = Documenter.HTML(;", html, "),"),
    ...enclosed("pages = [", pages.flatMap(navLines), "],"),
  ];
  const imports = ["Documenter", ...modules].map((name) => `using ${name}`);
  return [FIRST_LINE, "", ...imports, "", ...enclosed("makedocs(;", settings, ")"), ""].join("\n");
}

/** An entry of `pages`, as lines of Julia. */
export function navLines(item: NavItem): string[] {
  const title = item.title ? `${writeString(titleMarkdown(item.title))} => ` : "";
  if ("children" in item) return enclosed(`${title}[`, item.children.flatMap(navLines), "],");
  const entry = title + writeString(item.file);
  return [item.isHidden ? `hide(${entry}),` : `${entry},`];
}

/** Documenter reads a title as Markdown, and stops unless that gives one paragraph. */
function titleMarkdown(children: Title): string {
  const line = children.map((node) =>
    node.type === "text" ? { ...node, value: node.value.replace(/\s+/g, " ") } : node,
  );
  return toJuliaMarkdown({ type: "root", children: [{ type: "paragraph", children: line }] }).trim() || "Untitled";
}

function enclosed(opening: string, lines: readonly string[], closing: string): string[] {
  return [opening, ...lines.map((line) => INDENT + line), closing];
}
