// The codemods as the library exports them: with their options checked as on the command line.
import { type CheckOptions, check as checkCodemod } from "../../codemods/check.js";
import { type DocileOptions, docile as docileCodemod, docileText as docileOnText } from "../../codemods/docile.js";
import { type FencesOptions, fences as fencesCodemod, fencesText as fencesOnText } from "../../codemods/fences.js";
import { type MigrateOptions, migrate as migrateCodemod } from "../../codemods/migrate.js";
import { type Rst2mdOptions, rst2md as rst2mdCodemod } from "../../codemods/rst2md.js";
import { type TidyOptions, tidy as tidyCodemod, tidyText as tidyOnText } from "../../codemods/tidy.js";
import { checkCommand } from "../cli/commands/check.js";
import { docileCommand } from "../cli/commands/docile.js";
import { fencesCommand } from "../cli/commands/fences.js";
import { migrateCommand } from "../cli/commands/migrate.js";
import { rst2mdCommand } from "../cli/commands/rst2md.js";
import { tidyCommand } from "../cli/commands/tidy.js";
import { checkDefaultRole } from "../cli/default-role.js";
import type { Outcome, Rewrite } from "../core/change.js";
import { UsageError } from "../core/errors.js";
import type { Files } from "../core/files.js";
import { pathIn } from "./disk.js";
import { checked } from "./options.js";

/** Takes the package in `folder` to docstrings and a Documenter site. */
export function migrate(folder: string, files: Files, options: MigrateOptions = {}): Outcome {
  checked(migrateCommand, options);
  const home = pathIn(files, folder);
  checkDefaultRole([home], files, options);
  const docs = options.docs && pathIn(files, options.docs);
  return { ...migrateCodemod(home, files, { ...options, docs }), allOrNothing: migrateCommand.allOrNothing };
}

/** Converts Sphinx pages to Markdown for Documenter. */
export function rst2md(paths: readonly string[], files: Files, options: Rst2mdOptions = {}): Outcome {
  checked(rst2mdCommand, options);
  const named = pathsIn(files, paths);
  checkDefaultRole(named, files, options);
  return rst2mdCodemod(named, files, { ...options, outDir: options.outDir && pathIn(files, options.outDir) });
}

/** Rewrites legacy docstrings in Julia files. */
export function docile(paths: readonly string[], files: Files, options: DocileOptions = {}): Outcome {
  return docileCodemod(pathsIn(files, paths), files, checked(docileCommand, options));
}

/** Fixes markup that was written for GitHub and that the file's real reader misreads. */
export function fences(paths: readonly string[], files: Files, options: FencesOptions = {}): Outcome {
  return fencesCodemod(pathsIn(files, paths), files, checked(fencesCommand, options));
}

/** Joins `text:` and a lone `::` in RST. */
export function tidy(paths: readonly string[], files: Files, options: TidyOptions = {}): Outcome {
  return tidyCodemod(pathsIn(files, paths), files, checked(tidyCommand, options));
}

/** Reports what Julia or Documenter would misread or reject. */
export function check(paths: readonly string[], files: Files, options: CheckOptions = {}): Outcome {
  return checkCodemod(pathsIn(files, paths), files, checked(checkCommand, options));
}

export function docileText(text: string, path: string, options: DocileOptions = {}): Rewrite {
  return docileOnText(text, path, checked(docileCommand, options));
}

export function fencesText(text: string, path: string, options: FencesOptions = {}): Rewrite {
  return fencesOnText(text, path, checked(fencesCommand, options));
}

export function tidyText(text: string, path: string, options: TidyOptions = {}): Rewrite {
  return tidyOnText(text, path, checked(tidyCommand, options));
}

function pathsIn(files: Files, paths: readonly string[]): string[] {
  if (typeof paths === "string") throw new UsageError(`give a list of paths, such as [${JSON.stringify(paths)}]`);
  return paths.map((path) => pathIn(files, path));
}
