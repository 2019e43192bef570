import { reporter } from "../core/diagnostic.js";
import { FileError } from "../core/errors.js";
import { locator } from "../core/location.js";
import { join } from "../core/paths.js";
import { readBibtex, type Work } from "./bibtex.js";
import type { Inventory } from "./inventory.js";
import { type Project, sourcePath } from "./project.js";
import { sphinxRules } from "./rules.js";

/** The works in the project's .bib files, by lower-case key. Faults are reported on the page with the bibliography. */
export function loadWorks(project: Project, inventory: Inventory): Map<string, Work> {
  const works = new Map<string, Work>();
  const done = new Set<string>();
  const configured = project.config.bibFiles.map((name) => join(project.root, name));
  const citing = inventory.uses.filter(({ node }) => node.type === "pending_xref" && node.kind === "cite");
  for (const { page, node } of [...inventory.bibliographies, ...citing.slice(0, 1)]) {
    const report = reporter(sphinxRules, page.diagnostics);
    const named = node.type === "bibliography" ? node.files.map((name) => sourcePath(name, page.path, project)) : [];
    for (const path of [...named, ...configured].filter((path) => !done.has(path))) {
      done.add(path);
      try {
        const text = project.files.read(path);
        const locate = locator(path, text);
        const onInvalid = (offset: number) =>
          report("invalid-bibliography", locate(offset), "this entry is not valid BibTeX");
        for (const work of readBibtex(text, onInvalid)) works.set(work.key.toLowerCase(), work);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        report("invalid-bibliography", node.at, `a .bib file cannot be read: ${error.message}`);
      }
    }
  }
  return works;
}
