import type { Root } from "mdast";
import { isExternal } from "../../src/convert/inlines/files.js";
import { pageTitle } from "../../src/convert/inlines/links.js";
import { fence, type MdBlock } from "../../src/convert/mdast.js";
import type { Site } from "../../src/convert/site/site.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { type WrittenPage, writePage } from "../../src/markdown/write/page.js";
import type { ManualEntry } from "./entries.js";
import { type Relinking, relink } from "./links.js";

type Written = Pick<WrittenPage, "text" | "losses" | "mismatches">;

// An indented line would continue these.
const INDENTING = new Set<string | undefined>(["list", "admonition"]);

/** One docstring for the entries of a name, to be shown where the first of them stands. */
export function composeDocstring(
  entries: readonly ManualEntry[],
  site: Site,
  successor: Relinking["successor"],
): Written {
  const host = entries[0]?.draft.page.name ?? "";
  const sections: Written[] = [];
  const footnotes: MdBlock[] = [];
  const write = (children: MdBlock[]) => sections.push(writePage({ type: "root", children }));
  let signatures: string[] = [];
  let previous: MdBlock | undefined;

  for (const [index, entry] of entries.entries()) {
    const { name } = entry.draft.page;
    const blocks = structuredClone([...entry.body, ...entry.footnotes]);
    const root: Root = { type: "root", children: blocks };
    relink(root, { from: site.fileOf(name), to: site.fileOf(host), successor });
    if (name !== host) qualifyFootnotes(root, name);
    footnotes.push(...blocks.splice(entry.body.length));

    // "Its length" means one thing on a page about vectors and another on one about matrices.
    if (index > 0 && entries[index - 1]?.draft !== entry.draft) {
      previous = { type: "heading", depth: 1, children: pageTitle(name, { site }) };
      write([previous]);
    }
    signatures.push(...entry.node.signatures);
    // Signatures with no text of their own share the next one's.
    if (blocks.length === 0 && entries[index + 1]?.draft === entry.draft) continue;
    if (INDENTING.has(previous?.type)) write([fence("julia", signatures.join("\n"))]);
    else sections.push({ text: signatures.map((line) => `    ${line}\n`).join(""), losses: [], mismatches: [] });
    if (blocks.length > 0) write(blocks);
    signatures = [];
    previous = blocks.at(-1);
  }
  if (footnotes.length > 0) write(footnotes);
  return {
    text: sections.map(({ text }) => text).join("\n"),
    losses: sections.flatMap(({ losses }) => losses),
    mismatches: sections.flatMap(({ mismatches }) => mismatches),
  };
}

/** Labels are unique within a page, and these go to another one. */
function qualifyFootnotes(root: Root, pageName: string): void {
  for (const node of nodesIn(root)) {
    if (node.type !== "footnoteReference" && node.type !== "footnoteDefinition") continue;
    node.identifier = `${pageName}_${node.identifier}`.replace(/[^\p{L}\p{Nd}_]+/gu, "_");
  }
}

/** Whether Julia reads two docstrings alike. Links within the site are left aside: they depend on what else moves. */
export function saysTheSame(left: string, right: string): boolean {
  const reading = (text: string) =>
    JSON.stringify(fromJuliaMarkdown(text), (key, value) =>
      key === "position" || (key === "url" && !isExternal(value)) ? undefined : value,
    );
  return reading(left) === reading(right);
}
