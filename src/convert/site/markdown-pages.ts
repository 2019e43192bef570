import { attempt } from "../../core/errors.js";
import { relative } from "../../core/paths.js";
import { headingId, headingSlug } from "../../documenter/anchors.js";
import { fromJuliaMarkdown } from "../../markdown/read/read.js";
import { plainText } from "../../markdown/text.js";
import type { Project } from "../../sphinx/project.js";
import type { IdSpace } from "./ids.js";

/** The pages that are Markdown already, so that a manual can be converted one folder at a time. */
export interface MarkdownPages {
  /** By the page's name. */
  titles: Map<string, string>;
  /** The text of each heading that has an `@id`, by that id. */
  headings: Map<string, string>;
}

export function readMarkdownPages(project: Project, ids: IdSpace): MarkdownPages {
  const found: MarkdownPages = { titles: new Map(), headings: new Map() };
  for (const path of project.markdown) {
    const name = relative(project.root, path).slice(0, -".md".length);
    if (project.pages.has(name)) continue;
    const tree = attempt([], () => fromJuliaMarkdown(project.files.read(path)));
    for (const heading of tree?.children.filter((block) => block.type === "heading") ?? []) {
      const id = headingId(heading);
      ids.reserve(headingSlug(heading));
      if (id) found.headings.set(id, plainText(heading));
      if (!found.titles.has(name)) found.titles.set(name, plainText(heading));
    }
  }
  return found;
}
