import type { DocileOptions } from "../docile.js";
import type { Rst2mdOptions } from "../rst2md.js";

export interface MigrateOptions extends Omit<Rst2mdOptions, "outDir" | "replace">, DocileOptions {
  /** The kind of documentation to read, where the package has several. */
  from?: "sphinx" | "documenter" | "mkdocs" | "readme";
  /** The folder of the Sphinx manual, where the package has several. */
  docs?: string;
  /** Removes the old pages, and what served only the old tool. */
  replace?: boolean;
  /** The repository on GitHub, as `OWNER/NAME` or an address. By default, git's remote. */
  repo?: string;
  /** False leaves out `deploydocs`, the workflow and the README's new links. */
  deploy?: boolean;
  /** Writes the pages and make.jl again, even where the site has different ones. */
  force?: boolean;
}

/**
 * Whether `--api docs` or `--api move` was given.
 * @internal
 */
export function asksForDocstrings({ api = "keep" }: MigrateOptions): boolean {
  return api !== "keep";
}
