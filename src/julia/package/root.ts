import { parse, TomlError } from "smol-toml";
import type { Diagnostic } from "../../core/diagnostic.js";
import { attempt, FileError } from "../../core/errors.js";
import type { Files } from "../../core/files.js";
import { ancestors, basename, dirname, extname, join, withoutExtension } from "../../core/paths.js";
import { isIdentifier } from "../names.js";

export interface JuliaPackage {
  root: string;
  name: string;
  /** src/Name.jl. */
  mainFile: string;
  /** Project.toml, which a package with only REQUIRE lacks. It gives the next two. */
  projectFile?: string;
  uuid?: string;
  version?: string;
}

/** As little of the disk as it takes to tell a package's folder. */
interface PackageProbe {
  exists(path: string): boolean;
  /** A file's text, or nothing if it cannot be read. */
  textOf(path: string): string | undefined;
}

/** Julia prefers the first, where there are both. */
const PROJECT_FILES = ["JuliaProject.toml", "Project.toml"];

/** The package that `folder` is, or lies in. */
export function enclosingPackage(
  folder: string,
  files: Files,
  diagnostics: Diagnostic[] = [],
): JuliaPackage | undefined {
  for (const root of ancestors(folder)) {
    const found = packageAt(root, files, diagnostics);
    if (found) return found;
  }
  return undefined;
}

/** The package whose root is `root`, if its main file can be found. */
export function packageAt(root: string, files: Files, diagnostics: Diagnostic[] = []): JuliaPackage | undefined {
  if (files.kind(join(root, "src")) !== "folder") return undefined;
  const projectFile = projectFileIn(root, files);
  const project = (projectFile && attempt(diagnostics, () => readToml(projectFile, files))) || {};
  const setting = (key: string) => (typeof project[key] === "string" ? project[key] : undefined);
  const fileOf = (name: string) => join(root, "src", `${name}.jl`);
  const name =
    [setting("name"), nameOfFolder(root)].find(
      (candidate) => candidate && isIdentifier(candidate) && files.kind(fileOf(candidate)) === "file",
    ) ?? moduleNamedLikeItsFile(root, files);
  if (name === undefined) return undefined;
  return { root, name, mainFile: fileOf(name), projectFile, uuid: setting("uuid"), version: setting("version") };
}

/** The folder of the package that the file at `path` lies in, even if that package has no main file. */
export function packageFolderOf(path: string, files: Files): string | undefined {
  const exists = (entry: string) => ["file", "folder"].includes(files.kind(entry));
  const textOf = (file: string) => attempt([], () => files.read(file));
  // A folder of scripts may have a REQUIRE too. That of the tests or the manual is part of the package above.
  const hasOwnRequire = (folder: string) =>
    exists(join(folder, "REQUIRE")) && !/^(?:test|docs?)$/.test(basename(folder));
  return ancestors(dirname(path)).find(
    (folder) => hasOwnRequire(folder) || isPackageRoot(folder, { exists, textOf }) || packageAt(folder, files),
  );
}

/** Whether `folder` is marked as a package, of today or from before Project.toml. It reads no Julia code. */
export function isPackageRoot(folder: string, { exists, textOf }: PackageProbe): boolean {
  const has = (name: string) => exists(join(folder, name));
  // A manual has a Project.toml beside its src/ too, but without a name.
  const namesPackage = (name: string) => has(name) && /^name\s*=/m.test(textOf(join(folder, name)) ?? "");
  return has("src") && (has("REQUIRE") || has(`src/${nameOfFolder(folder)}.jl`) || PROJECT_FILES.some(namesPackage));
}

const nameOfFolder = (folder: string) => basename(folder).replace(/\.jl$/, "");

/** The name of a package that was cloned into a folder of another name: the module that no other file includes. */
function moduleNamedLikeItsFile(root: string, files: Files): string | undefined {
  // The src/ beside a build script holds pages and their examples.
  if (/^docs?$/.test(basename(root)) && files.kind(join(root, "make.jl")) === "file") return undefined;
  const folder = join(root, "src");
  const paths = files.list(folder).filter((path) => extname(path) === ".jl" && dirname(path) === folder);
  const texts = paths.map((path) => attempt([], () => files.read(path)) ?? "");
  const declares = (name: string, text = "") => new RegExp(`\\b(?:bare)?module\\s+${name}[\\s;]`).test(text);
  return paths
    .map((path) => withoutExtension(basename(path)))
    .filter((name, index) => isIdentifier(name) && declares(name, texts[index]))
    .find((name) => !texts.some((text) => text.includes(`include("${name}.jl")`)));
}

export function projectFileIn(folder: string, files: Files): string | undefined {
  return PROJECT_FILES.map((name) => join(folder, name)).find((path) => files.kind(path) === "file");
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
