import { parse, TomlError } from "smol-toml";
import type { Diagnostic } from "../../src/core/diagnostic.js";
import { attempt, FileError } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { ancestors, basename, dirname, extname, join, withoutExtension } from "../../src/core/paths.js";
import { isIdentifier } from "./names.js";

export interface JuliaPackage {
  root: string;
  name: string;
  /** src/Name.jl. */
  mainFile: string;
  /** These come from Project.toml, which a package with only REQUIRE lacks. */
  uuid?: string;
  version?: string;
}

/** The package that `folder` is, or lies in. */
export function enclosingPackage(folder: string, files: Files, diagnostics: Diagnostic[]): JuliaPackage | undefined {
  for (const root of ancestors(folder)) {
    const found = packageAt(root, files, diagnostics);
    if (found) return found;
  }
  return undefined;
}

function packageAt(root: string, files: Files, diagnostics: Diagnostic[]): JuliaPackage | undefined {
  if (files.kind(join(root, "src")) !== "folder") return undefined;
  const projectFile = projectFileIn(root, files);
  const project = (projectFile && attempt(diagnostics, () => readToml(projectFile, files))) || {};
  const setting = (key: string) => (typeof project[key] === "string" ? project[key] : undefined);
  const fileOf = (name: string) => join(root, "src", `${name}.jl`);
  const sources = files.list(join(root, "src")).filter((path) => extname(path) === ".jl");
  const name =
    [setting("name"), basename(root).replace(/\.jl$/, "")].find(
      (candidate) => candidate && isIdentifier(candidate) && sources.includes(fileOf(candidate)),
    ) ??
    moduleNamedLikeItsFile(
      sources.filter((path) => dirname(path) === join(root, "src")),
      files,
    );
  if (name === undefined) return undefined;
  return { root, name, mainFile: fileOf(name), uuid: setting("uuid"), version: setting("version") };
}

/** The name of a package that was cloned into a folder of another name: the module that no other file includes. */
function moduleNamedLikeItsFile(paths: readonly string[], files: Files): string | undefined {
  const texts = paths.map((path) => attempt([], () => files.read(path)) ?? "");
  const names = paths
    .map((path) => withoutExtension(basename(path)))
    .filter(
      (name, index) => isIdentifier(name) && new RegExp(`\\b(?:bare)?module\\s+${name}\\s`).test(texts[index] ?? ""),
    );
  return names.find((name) => !texts.some((text) => text.includes(`include("${name}.jl")`)));
}

/** Julia prefers JuliaProject.toml, where there is one. */
export function projectFileIn(folder: string, files: Files): string | undefined {
  return ["JuliaProject.toml", "Project.toml"]
    .map((name) => join(folder, name))
    .find((path) => files.kind(path) === "file");
}

/** Throws a `FileError`. */
export function readToml(path: string, files: Files): Record<string, unknown> {
  try {
    return parse(files.read(path));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const at = { file: path, line: error.line, column: error.column };
    throw new FileError("unreadable-file", at, error.message.split("\n", 1)[0] ?? "");
  }
}
