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
  description?: string;
  copyright?: string;
  language?: string;
  /** Only where Documenter cannot read one from the package's Project.toml. */
  version?: string;
  /** The modules whose docstrings the pages show. With none, the package is not loaded. */
  modules: readonly string[];
  /** Whether the package is found by its src folder, because it has no Project.toml for Pkg. */
  loadsFromSource: boolean;
  hasDoctests: boolean;
  /** Where source and edit links lead. `folder` is the repository's root, seen from docs/. */
  remote?: { owner: string; name: string; branch: string; folder: string; isClone: boolean };
  /** Paths from docs/src, or web addresses. */
  assets: readonly SiteAsset[];
  macros: ReadonlyMap<string, string>;
  pages: readonly NavItem[];
  /** Whether docs/src has Markdown that is no page. */
  onlyListed: boolean;
}

export interface SiteAsset {
  kind: "ico" | "css" | "js";
  address: string;
}

const FIRST_LINE = "# First written by jldoc-migrate, and yours to edit.";
const NO_VERSION = "# Documenter warns without this, because no Project.toml gives the package's version.";
const INDENT = "    ";

export function isGeneratedMakeFile(text: string): boolean {
  return text.includes(FIRST_LINE);
}

export function writeMakeFile(file: MakeFile): string {
  const { sitename, authors, modules, pages } = file;
  const docstrings = [
    `modules = [${modules.join(", ")}],`,
    "# With :exports, the build fails if the manual leaves out the docstring of an exported name.",
    "checkdocs = :none,",
  ];
  const doctests = [
    "# Old doctests rarely pass. Build once with `doctest = :fix` to refresh their output, then set `doctest = true`.",
    "doctest = false,",
  ];
  const settings = [
    `sitename = ${writeString(sitename)},`,
    ...(authors ? [`authors = ${writeString(authors)},`] : []),
    ...(modules.length > 0 ? docstrings : []),
    ...(file.hasDoctests ? doctests : []),
    ...remoteLines(file),
    ...enclosed("format = Documenter.HTML(;", htmlLines(file), "),"),
    ...(file.onlyListed ? ["pagesonly = true,"] : []),
    ...enclosed("pages = [", pages.flatMap(navLines), "],"),
  ];
  const loadPath = file.loadsFromSource ? ['push!(LOAD_PATH, joinpath(@__DIR__, "..", "src"))', ""] : [];
  const imports = ["Documenter", ...modules].map((name) => `using ${name}`);
  return [FIRST_LINE, "", ...loadPath, ...imports, "", ...enclosed("makedocs(;", settings, ")"), ""].join("\n");
}

function remoteLines({ remote }: MakeFile): string[] {
  if (!remote) {
    return [
      "# For links to the repository, delete `remotes`, `edit_link` and `repolink`. That needs a remote on GitHub.",
      "remotes = nothing,",
    ];
  }
  const onGitHub = `Remotes.GitHub(${writeString(remote.owner)}, ${writeString(remote.name)})`;
  if (remote.isClone) return [`repo = ${onGitHub},`];
  // Outside a clone, Documenter must be told the repository's root and the revision to link to.
  return [`remotes = Dict(${writeString(remote.folder)} => (${onGitHub}, ${writeString(remote.branch)})),`];
}

function htmlLines({ remote, version, language, description, copyright, assets, macros }: MakeFile): string[] {
  const macroLines = [...macros].map(([name, body]) => `${writeString(name)} => ${writeString(body)},`);
  return [
    "# Pages are written as page.html, so the site also opens from the disk.",
    "prettyurls = false,",
    "size_threshold = nothing,",
    ...(remote ? [`edit_link = ${writeString(remote.branch)},`] : ["edit_link = nothing,", "repolink = nothing,"]),
    ...(version === undefined ? [] : [NO_VERSION, `inventory_version = ${writeString(version)},`]),
    ...(description ? [`description = ${writeString(description)},`] : []),
    ...(language ? [`lang = ${writeString(language)},`] : []),
    ...(copyright ? [`footer = ${writeString(footer(copyright))},`] : []),
    ...(assets.length > 0 ? enclosed("assets = [", assets.map(assetLine), "],") : []),
    "# LaTeX macros that formulas may use, and that KaTeX lacks.",
    ...enclosed("mathengine = Documenter.KaTeX(Dict(:macros => Dict(", macroLines, "))),"),
  ];
}

function footer(copyright: string): string {
  const url = "https://github.com/JuliaDocs/Documenter.jl";
  return lineOfMarkdown([
    { type: "text", value: `${copyright.trim().replace(/\.$/, "")}. Powered by ` },
    { type: "link", url, children: [{ type: "text", value: "Documenter.jl" }] },
    { type: "text", value: "." },
  ]);
}

function assetLine({ kind, address }: SiteAsset): string {
  if (/^https?:\/\//.test(address)) return `asset(${writeString(address)}; class = :${kind}),`;
  if (address.endsWith(`.${kind}`)) return `${writeString(address)},`;
  return `asset(${writeString(address)}; class = :${kind}, islocal = true),`;
}

/** An entry of `pages`, as lines of Julia. */
export function navLines(item: NavItem): string[] {
  const title = item.title ? `${writeString(lineOfMarkdown(item.title) || "Untitled")} => ` : "";
  if ("children" in item) return enclosed(`${title}[`, item.children.flatMap(navLines), "],");
  const entry = title + writeString(item.file);
  return [item.isHidden ? `hide(${entry}),` : `${entry},`];
}

/** The pages among and below `items`. */
export function navFiles(items: readonly NavItem[]): string[] {
  return items.flatMap((item) => ("children" in item ? navFiles(item.children) : item.file));
}

/** Documenter reads a title or a footer as Markdown, and stops unless that gives one paragraph. */
function lineOfMarkdown(children: Title): string {
  const line = children.map((node) =>
    node.type === "text" ? { ...node, value: node.value.replace(/\s+/g, " ") } : node,
  );
  return toJuliaMarkdown({ type: "root", children: [{ type: "paragraph", children: line }] }).trim();
}

/** A call whose arguments are keywords with strings as values. */
export function writeCall(name: string, keywords: Readonly<Record<string, string>>): string[] {
  const lines = Object.entries(keywords).map(([keyword, value]) => `${keyword} = ${writeString(value)},`);
  return enclosed(`${name}(;`, lines, ")");
}

function enclosed(opening: string, lines: readonly string[], closing: string): string[] {
  return [opening, ...lines.map((line) => INDENT + line), closing];
}
