import type { Work } from "../sphinx/bibtex.js";
import type { Bibliography, Xref } from "../sphinx/nodes.js";
import type { Context } from "./context.js";
import { isExternal } from "./inlines/files.js";
import { emphasis, joined, link, list, type MdBlock, type Phrase, paragraph, text } from "./mdast.js";

export function citeWork(work: Work, naming: Xref["naming"], { footnotes }: Context): Phrase[] {
  const mark = footnotes.borrow(work, work.key, () => [paragraph(describe(work))]);
  const words = naming === "year" ? work.fields.get("year") : naming && authors(work, naming === "all-authors");
  return words ? [text(words), mark] : [mark];
}

/** "Mann", "Mann and Lee", and for more "Mann et al." or "Mann, Lee, and Roy". */
function authors({ surnames }: Work, namesAll: boolean): string {
  if (surnames.at(-1) === "others" || (surnames.length > 2 && !namesAll)) return `${surnames[0]} et al.`;
  return surnames.length > 2 ? `${surnames.slice(0, -1).join(", ")}, and ${surnames.at(-1)}` : surnames.join(" and ");
}

export function bibliography(node: Bibliography, { site }: Context): MdBlock[] {
  const cited = site.inventory.uses.flatMap((use) =>
    use.node.type === "pending_xref" && use.node.kind === "cite"
      ? (site.works.get(use.node.target.toLowerCase()) ?? [])
      : [],
  );
  const works = new Set(node.all ? site.works.values() : cited);
  return works.size > 0 ? [list([...works].map((work) => [paragraph(describe(work))]))] : [];
}

/** Authors. *Title*. Where, 12(3):45–67, year. Note. Address */
function describe({ key, fields }: Work): Phrase[] {
  const field = (...names: string[]) => names.map((name) => fields.get(name)).find(Boolean);
  const [number, pages, doi] = [field("number"), field("pages"), field("doi")];
  const volume = `${field("volume") ?? ""}${number ? `(${number})` : ""}`;
  const publication = [
    field("journal", "journaltitle", "booktitle", "howpublished"),
    field("edition") && `${field("edition")} edition`,
    [volume, pages].filter(Boolean).join(":"),
    field("publisher", "school", "institution", "organization"),
    field("year", "date"),
  ];
  const sentence = (words: string | undefined, wrap = (phrases: Phrase[]) => phrases) =>
    words ? [[...wrap(withFormulas(words)), text(/[.?!]$/.test(words) ? "" : ".")]] : [];
  const url = field("url") ?? (doi && `https://doi.org/${doi.replace(/^https?:\/\/[^/]+\//, "")}`);
  return joined(
    [
      ...sentence(field("author", "editor")),
      ...sentence(field("title") ?? key, (title) => [emphasis(title)]),
      ...sentence(publication.filter(Boolean).join(", ")),
      ...sentence(field("note")),
      ...(url ? [[isExternal(url) ? link(url, [text(url)]) : text(url)]] : []),
    ],
    " ",
  );
}

function withFormulas(words: string): Phrase[] {
  return words.split(/\$([^$]+)\$/).map((value, index) => ({ type: index % 2 === 1 ? "inlineMath" : "text", value }));
}
