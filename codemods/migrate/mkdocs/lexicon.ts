import type { Heading, Root } from "mdast";
import { fence, text } from "../../../src/convert/mdast.js";
import { nameId } from "../../../src/convert/site/ids.js";
import { plainText } from "../../../src/markdown/text.js";
import type { MarkdownPage } from "../markdown/page.js";

// Lexicon.jl wrote a page for each module, with this for each docstring, and an index of links to them:
//
//   ---
//   <a id="method__weigh.1" class="lexicon_definition"></a>
//   #### weigh(x::Tank) [¶](#method__weigh.1)

/** The heading of an entry. Signatures are not Markdown, though Lexicon wrote them bare. */
const ENTRY = /^(<a id="[^"]*" class="lexicon_definition"><\/a>\r?\n#+ )(.+?)(?: \[¶\]\(#.*\))? *$/gm;
/** A line of the index: `[weigh(x::Tank)](Kelp.md#method__weigh.1)  Its first line`. */
const INDEX_LINE =
  /^\[(.+?)\](\([^()\s]+\.md#(?:method|function|macro|type|typealias|global|module|comment)_[^()\s]*\))(.*)/gm;

/** `Exported`, or `Methods [Internal]`. */
const GROUP = /^(?:\w+ \[)?(?:Exported|Internal)\]?$/;

export type LexiconKind = "module" | "index";

export function lexiconKind(source: string): LexiconKind | undefined {
  if (source.search(ENTRY) >= 0) return "module";
  return /^#+ (?:API-INDEX|MODULE: )/m.test(source) && source.search(INDEX_LINE) >= 0 ? "index" : undefined;
}

/** The note that the usual build script leaves beside the pages. */
export const isLexiconReminder = (source: string) =>
  source.startsWith("Files in this directory are generated using the `build.jl` script.");

function codeSpan(code: string): string {
  const marks = "`".repeat(Math.max(0, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${marks} ${code.replace(/ {2,}/g, " ")} ${marks}`;
}

/** The page's text with its signatures as code. Every line keeps its number. */
export function withSignaturesAsCode(source: string): string {
  return source
    .replace(ENTRY, (_, before: string, signature: string) => before + codeSpan(signature))
    .replace(
      INDEX_LINE,
      (_, signature: string, address: string, summary: string) => `[${codeSpan(signature)}]${address}${summary}`,
    );
}

/** Drops the rules between the entries, names each entry's anchor, and puts a docstring's own headings below it. */
export function cleanLexiconPage({ tree }: MarkdownPage): void {
  tree.children = tree.children.filter(
    (node, index, all) => node.type !== "thematicBreak" || all[index + 1]?.type !== "heading",
  );
  let isInEntry = false;
  for (const node of tree.children) {
    if (node.type === "paragraph" && plainText(node).startsWith("source:")) {
      isInEntry = false;
      // Outside a repository, Lexicon linked to the file on its author's disk.
      node.children = node.children.flatMap((part) =>
        part.type === "link" && part.url.startsWith("file:") ? part.children : part,
      );
    }
    if (node.type !== "heading") continue;
    if (isEntry(node)) {
      isInEntry = true;
      if (node.depth > 3) node.depth = 3;
      node.data = {
        ...node.data,
        id: nameId(
          plainText(node)
            .replace(/(?<=.)[({].*/, "")
            .trim(),
        ),
      };
    } else if (isInEntry && node.depth < 4 && !GROUP.test(plainText(node))) node.depth = 4;
  }
}

function isEntry(node: Heading): boolean {
  return node.data?.fragments?.length === 2 && node.children[0]?.type === "inlineCode";
}

/** The module that a page describes, which is its title. */
export function describedModule({ children }: Root): string | undefined {
  const title = children.find((node) => node.type === "heading");
  return title?.depth === 1 ? plainText(title).trim() : undefined;
}

/** Puts the block in the place of all but the title, and leads the links to the page's entries to the page. */
export function replaceWithBlock(page: MarkdownPage, info: "@autodocs" | "@index", modules: readonly string[]): void {
  const title = page.tree.children.find((node) => node.type === "heading");
  const children = [text(info === "@index" ? "Index" : modules.join(", "))];
  // Every old anchor now stands for the title.
  const fragments = page.tree.children.flatMap((node) => (node.type === "heading" && node.data?.fragments) || []);
  const heading: Heading = { type: "heading", depth: 1, children, data: { source: title?.data?.source, fragments } };
  page.tree.children = [heading, fence(info, `Modules = [${modules.join(", ")}]`)];
}
