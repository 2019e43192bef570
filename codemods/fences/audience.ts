import { type Files, selectFiles } from "../../src/core/files.js";
import { ancestors, basename, dirname, join, withoutExtension } from "../../src/core/paths.js";
import { isMarkdown } from "../file-kinds.js";

/** By convention, files about a repository have names in capitals, or one of a few well-known names. */
const IN_CAPITALS = /^[A-Z][A-Z\d_-]{2,}$/;
const WELL_KNOWN =
  /^(?:readme|changelog|changes|news|history|contributing|licen[cs]e|code.of.conduct|paper)$|^readme[._-]|_template$/i;
const FORGE_FOLDER = /\/\.(?:github|gitlab|gitea)\//;

/** Whether `path` is Markdown that GitHub shows and Julia never reads, such as a README or an issue template. */
export function isForGitHubOnly(path: string, files: Files): boolean {
  if (!isMarkdown(path)) return false;
  const name = basename(withoutExtension(path));
  const isAboutRepository = IN_CAPITALS.test(name) || WELL_KNOWN.test(name) || FORGE_FOLDER.test(path);
  return isAboutRepository && !ancestors(dirname(path)).some((folder) => isDocumenterSource(folder, files));
}

function isDocumenterSource(folder: string, files: Files): boolean {
  if (basename(folder) !== "src") return false;
  const site = dirname(folder);
  return /^docs?$/.test(basename(site)) || files.kind(join(site, "make.jl")) === "file";
}

/** As `selectFiles`, but a folder does not give the Markdown that only GitHub shows. A named file is always taken. */
export function selectForJulia(paths: readonly string[], files: Files, isWanted: (path: string) => boolean): string[] {
  const named = new Set(paths);
  return selectFiles(paths, files, (path) => isWanted(path) && (named.has(path) || !isForGitHubOnly(path, files)));
}
