import { reporter } from "../../../src/core/diagnostic.js";
import { locator } from "../../../src/core/location.js";
import { basename, dirname, join } from "../../../src/core/paths.js";
import { docileRules } from "../../docile/rules.js";
import { textOrNothing } from "../search.js";
import type { Migration } from "../source.js";
import type { MkdocsConfig } from "./config.js";
import { isLexiconReminder } from "./lexicon.js";
import type { DocsFolder } from "./pages.js";

/** A line of a requirements file that only MkDocs needs, or a comment. */
const MKDOCS_REQUIREMENT = /^\s*(?:#|$|[\w-]*(?:mkdocs|markdown|pymdown|mdx|pygments|jinja2))/i;

/** `using Docile, Lexicon` */
const LOADS_LEXICON = /^[ \t]*(?:using|import)\b.*\bLexicon\b/m;

/** What served only MkDocs and Lexicon. The script that ran Lexicon goes once no page comes from it, and is reported until then. */
export function ownFiles(
  config: MkdocsConfig,
  folder: DocsFolder,
  isLexiconGone: boolean,
  migration: Migration,
): string[] {
  const { layout, files, options, outcome } = migration;
  const textOf = (path: string) => textOrNothing(path, files);
  const readTheDocs = [".readthedocs.yml", ".readthedocs.yaml", "readthedocs.yml"].map((name) =>
    join(layout.root, name),
  );
  const requirements = [...new Set([config.docsDir, layout.docs, dirname(config.path)])].map((one) =>
    join(one, "requirements.txt"),
  );
  const isForMkdocs = (text: string) =>
    /mkdocs/i.test(text) && text.split("\n").every((line) => MKDOCS_REQUIREMENT.test(line));
  const candidates = new Set([...folder.all, ...files.list(layout.docs)]);
  const scripts = [...candidates].filter((path) => path.endsWith(".jl") && LOADS_LEXICON.test(textOf(path)));
  for (const path of isLexiconGone && options.replace ? [] : scripts) {
    const text = textOf(path);
    const message =
      "this script ran Lexicon, and no longer renews the API pages; an @autodocs block can list the docstrings";
    reporter(docileRules, outcome.diagnostics)(
      "lexicon-in-use",
      locator(path, text)(text.search(LOADS_LEXICON)),
      message,
    );
  }
  return [
    ...config.paths,
    ...readTheDocs.filter((path) => /^mkdocs:/m.test(textOf(path))),
    ...requirements.filter((path) => isForMkdocs(textOf(path))),
    ...folder.all.filter((path) => basename(path) === "README.md" && isLexiconReminder(textOf(path))),
    ...(isLexiconGone ? scripts : []),
  ];
}
