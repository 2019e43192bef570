import { defaultTitle } from "../../markdown/nodes.js";
import { plainText } from "../../markdown/text.js";
import type { AdmonitionType, BlockNodes, TitledBlock } from "../../rst/nodes.js";
import type { VersionNote } from "../../sphinx/nodes.js";
import type { Context } from "../context.js";
import { type MdBlock, type Phrase, paragraph, strong } from "../mdast.js";

/** The categories that Documenter has a style for. */
const CATEGORIES: Readonly<Record<AdmonitionType | "seealso" | "todo", string>> = {
  note: "note",
  tip: "tip",
  hint: "tip",
  important: "info",
  seealso: "info",
  attention: "warning",
  caution: "warning",
  warning: "warning",
  danger: "danger",
  error: "danger",
  todo: "todo",
};
const CATEGORY_OF_CLASS = new Map(Object.entries(CATEGORIES));

/** Documenter folds this category, as Sphinx folds a dropdown. */
const foldedCategory = ({ classes }: { classes?: string[] }) => (classes?.includes("dropdown") ? "details" : undefined);

export function admonition(node: BlockNodes["admonition"], context: Context): MdBlock[] {
  const { type, children } = node;
  return [
    {
      type: "admonition",
      category: foldedCategory(node) ?? CATEGORIES[type],
      title: defaultTitle(type),
      children: context.nested(children),
    },
  ];
}

const isText = (phrase: Phrase): boolean =>
  phrase.type === "emphasis" || phrase.type === "strong"
    ? phrase.children.every(isText)
    : phrase.type === "text" || phrase.type === "inlineCode";

export function titledBlock(node: TitledBlock, context: Context): MdBlock[] {
  const category =
    foldedCategory(node) ??
    node.classes?.map((name) => CATEGORY_OF_CLASS.get(name)).find(Boolean) ??
    (node.type === "admonition" ? "note" : "info");
  const phrases = context.inlines(node.title?.children ?? []);
  const title = phrases.map(plainText).join("").replace(/\s+/g, " ") || defaultTitle(category);
  const subtitles = node.subtitle ? [context.inlines(node.subtitle.children)] : [];
  if (!phrases.every(isText)) {
    context.report(
      "nearest-form",
      node.at,
      "a note's title is plain text, so it is repeated inside with its links and formulas",
    );
    subtitles.unshift(phrases);
  }
  const children = [...subtitles.map((words) => paragraph([strong(words)])), ...context.nested(node.children)];
  return [{ type: "admonition", category, title, children }];
}

const VERSION_TITLES: Record<VersionNote["kind"], string> = {
  versionadded: "New in version",
  versionchanged: "Changed in version",
  versionremoved: "Removed in version",
  deprecated: "Deprecated since version",
};

export function versionNote({ kind, version, children }: VersionNote, context: Context): MdBlock[] {
  return [
    {
      type: "admonition",
      category: "compat",
      title: `${VERSION_TITLES[kind]} ${version}`,
      children: context.nested(children),
    },
  ];
}
