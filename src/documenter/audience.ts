import type { Files } from "../core/files.js";
import { ancestors, basename, dirname, join, withoutExtension } from "../core/paths.js";
import { ifSound } from "../julia/errors.js";

/** By convention, files about a repository have names in capitals, or one of a few well-known names. */
const IN_CAPITALS = /^[A-Z][A-Z\d_-]{2,}$/;
/** "changelog", "README.zh" and "pull_request_template", among others. */
const WELL_KNOWN =
  /^(?:readme|changelog|changes|news|history|contributing|licen[cs]e|code.of.conduct|paper)$|^readme[._-]|_template$/i;
const FORGE_FOLDER = /\/\.(?:github|gitlab|gitea)\//;
/** The settings of MkDocs, Jekyll, Quarto, mdBook and Docusaurus. */
const OTHER_TOOLS = ["mkdocs.yml", "mkdocs.yaml", "_config.yml", "_quarto.yml", "book.toml", "docusaurus.config.js"];
/** An extension with which Sphinx reads Markdown, on a line of conf.py that is no comment. */
const SPHINX_READS_MARKDOWN = /^[^#\n]*\b(?:myst_parser|myst_nb|recommonmark|m2r2?|sphinx_mdinclude)\b/m;

export const isMarkdownFile = (path: string): boolean => /\.(?:md|markdown)$/i.test(path);

/** Whether `path` is Markdown that GitHub shows and Julia never reads, such as a README or an issue template. */
export function isForGitHubOnly(path: string, files: Files): boolean {
  if (!isMarkdownFile(path)) return false;
  const name = basename(withoutExtension(path));
  const isAboutRepository = IN_CAPITALS.test(name) || WELL_KNOWN.test(name) || FORGE_FOLDER.test(path);
  return isAboutRepository && !ancestors(dirname(path)).some((folder) => isDocumenterSource(folder, files));
}

/** Whether `folder`, which lies above the Markdown file at `path`, gives it to another tool than Documenter. */
export function isForAnotherTool(path: string, folder: string, files: Files): boolean {
  const holds = (name: string) => files.kind(join(folder, name)) === "file";
  if (OTHER_TOOLS.some(holds)) return true;
  if (!holds("conf.py")) return false;
  if (SPHINX_READS_MARKDOWN.test(ifSound(() => files.read(join(folder, "conf.py"))) ?? "")) return true;
  // Otherwise Markdown in a Sphinx manual is Julia's only if `rst2md` wrote it there.
  return !holds("index.md") && files.kind(`${withoutExtension(path)}.rst`) !== "file";
}

function isDocumenterSource(folder: string, files: Files): boolean {
  if (basename(folder) !== "src") return false;
  const site = dirname(folder);
  return /^docs?$/.test(basename(site)) || files.kind(join(site, "make.jl")) === "file";
}
