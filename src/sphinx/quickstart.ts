import type { Report } from "../core/diagnostic.js";
import type { Block, Document, RstNode, Section } from "../rst/nodes.js";
import { collapseWhitespace, textOf } from "../rst/tree.js";
import { GENERATED_PAGES } from "./generated-pages.js";
import type { SphinxRule } from "./rules.js";
import { isUnseen } from "./unseen.js";

/** "Kelp documentation master file, created by sphinx-quickstart on Mon Jan 1 00:00:00 2024." */
const CREATED_BY = /^.*documentation master file, created by\s+sphinx-quickstart on .*\n?/;
/** The rest of that comment. */
const ADVICE =
  /You can adapt this file completely to your liking, but it should at least\s+contain the root `toctree` directive\.?/;
/** The paragraph that Sphinx 7.4 and later write below the title. */
const PLACEHOLDER =
  /^Add your content using reStructuredText syntax\. See the reStructuredText documentation for details\.$/;
/** "Contents:", also in the languages that sphinx-quickstart most often wrote it in. */
const CONTENTS = /^(?:Contents|Inhalt|Contenu|Contenidos?|Conteúdo|Содержание|目录|目錄|内容|目次) ?[:：]$/;

/** Takes the text of sphinx-quickstart's template out of a page. All that the author has added stays. */
export function dropTemplate(document: Document, report: Report<SphinxRule>): void {
  const dropped = ({ at }: RstNode, what: string): Block[] => {
    report("template-dropped", at, `${what} is from sphinx-quickstart's template, and is left out`);
    return [];
  };

  function cleaned(block: Block, index: number, siblings: readonly Block[]): Block | Block[] {
    switch (block.type) {
      case "section":
        return cleanedSection(block);
      case "comment": {
        if (!CREATED_BY.test(block.value)) return block;
        const value = block.value.replace(CREATED_BY, "").replace(ADVICE, "").trim();
        return [...dropped(block, "the opening comment"), ...(value ? [{ ...block, value }] : [])];
      }
      case "toctree":
        if (!CONTENTS.test(block.caption ?? "")) return block;
        return [...dropped(block, `the caption "${block.caption}"`), { ...block, caption: undefined }];
      case "paragraph": {
        if (isGeneratedLink(block)) return dropped(block, "a link to Sphinx's index or search page");
        const isCaption = siblings[index + 1]?.type === "toctree" && CONTENTS.test(textOf(block));
        if (isCaption) return dropped(block, `"${textOf(block)}"`);
        const mayBePlaceholder = block.children[0]?.type === "text" && block.children[0].value.startsWith("Add your");
        return mayBePlaceholder && PLACEHOLDER.test(collapseWhitespace(textOf(block)))
          ? dropped(block, "this paragraph")
          : block;
      }
      case "bullet_list": {
        const children = block.children.filter(
          (item) => item.children.length !== 1 || !item.children.every(isGeneratedLink),
        );
        if (children.length === block.children.length) return block;
        const rest = children.length > 0 ? [{ ...block, children }] : [];
        return [...dropped(block, "the list of links to Sphinx's index and search pages"), ...rest];
      }
      default:
        return block;
    }
  }

  function cleanedSection(section: Section): Block | Block[] {
    const hadLinks = section.children.some((block) => block.type === "bullet_list");
    section.children = section.children.flatMap(cleaned);
    const isEmpty = section.children.every((block) => isUnseen(block) || (block.type === "toctree" && block.hidden));
    const isPageTitle = section === document.children.find(({ type }) => type === "section");
    if (!isEmpty || isPageTitle || !(hadLinks || textOf(section.title) === "Indices and tables")) return section;
    return [...dropped(section, `the section "${textOf(section.title)}"`), ...section.children];
  }

  document.children = document.children.flatMap(cleaned);
}

function isGeneratedLink(block: Block): boolean {
  const only = block.type === "paragraph" && block.children.length === 1 ? block.children[0] : undefined;
  return only?.type === "pending_xref" && only.kind === "ref" && GENERATED_PAGES.has(only.target);
}
