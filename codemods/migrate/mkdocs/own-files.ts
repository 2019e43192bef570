import { attempt } from "../../../src/core/errors.js";
import { basename, dirname, join } from "../../../src/core/paths.js";
import type { Migration, SitePlan } from "../source.js";
import type { MkdocsConfig } from "./config.js";
import { isLexiconReminder } from "./lexicon.js";
import type { DocsFolder } from "./pages.js";

/** A line of a requirements file that only MkDocs needs, or a comment. */
const MKDOCS_REQUIREMENT = /^\s*(?:#|$|[\w-]*(?:mkdocs|markdown|pymdown|mdx|pygments|jinja2))/i;

/** What served only MkDocs and Lexicon. The script that ran Lexicon goes once no page comes from it. */
export function ownFiles(
  config: MkdocsConfig,
  folder: DocsFolder,
  isLexiconGone: boolean,
  { layout, files }: Migration,
): Required<Pick<SitePlan, "obsolete" | "nextSteps">> {
  const textOf = (path: string) => (files.kind(path) === "file" && attempt([], () => files.read(path))) || "";
  const readTheDocs = [".readthedocs.yml", ".readthedocs.yaml", "readthedocs.yml"].map((name) =>
    join(layout.root, name),
  );
  const requirements = [...new Set([config.docsDir, layout.docs, dirname(config.path)])].map((one) =>
    join(one, "requirements.txt"),
  );
  const scripts = folder.all.filter(
    (path) => path.endsWith(".jl") && /^\s*(?:using|import)\b.*\bLexicon\b/m.test(textOf(path)),
  );
  return {
    obsolete: [
      ...config.paths,
      ...readTheDocs.filter((path) => /^mkdocs:/m.test(textOf(path))),
      ...requirements.filter(
        (path) =>
          /mkdocs/i.test(textOf(path)) &&
          textOf(path)
            .split("\n")
            .every((line) => MKDOCS_REQUIREMENT.test(line)),
      ),
      ...folder.all.filter((path) => basename(path) === "README.md" && isLexiconReminder(textOf(path))),
      ...(isLexiconGone ? scripts : []),
    ],
    nextSteps: isLexiconGone
      ? []
      : scripts.map(
          (path) =>
            `${path} ran Lexicon, and no longer renews the API pages. Once the package loads, replace them with @autodocs blocks.`,
        ),
  };
}
