import type { Nodes, Paragraph, PhrasingContent, Text } from "mdast";
import { withEmoji } from "../emoji.js";
import { replaceNodes } from "../tree.js";
import type { Dialect, Feature } from "./dialect.js";

type Wrapper = "strong" | "emphasis" | "delete";

/** Marks that pair up wherever they stand. So `**Note: **` is bold, which it is not in CommonMark. */
const PAIRS: readonly (readonly [mark: string, Wrapper, Feature?])[] = [
  ["**", "strong"],
  ["==", "strong", "marks"],
  ["^^", "emphasis", "carets"],
  ["~~", "delete", "tildes"],
];

/** `https://example.org/a`, less the punctuation of its sentence. Only magiclink linked it, but every author means a link. */
const BARE_LINK = /(\b(?:https?|ftp):\/\/[^\s<>]*[^\s<>.,:;!?'")\]])/;
const DASHES: Readonly<Record<string, string>> = { "---": "—", "--": "–", "...": "…" };

/** Reads what the extensions find in the text that remark leaves. */
export function applyTextExtensions(paragraph: Paragraph, { features }: Dialect): void {
  for (const [mark, type, feature] of PAIRS) if (!feature || features.has(feature)) pairMarks(paragraph, mark, type);
  replaceNodes(paragraph, (node, parent) => {
    if (node.type === "inlineCode" && features.has("codeHeaders"))
      node.value = node.value.replace(/^(?:#!|:::)[\w+#-]+ +/, "");
    if (node.type !== "text" || node.data?.isLiteral) return undefined;
    const parts = parent.type !== "link" ? node.value.split(BARE_LINK) : [node.value];
    return parts.flatMap((part, index): PhrasingContent[] => {
      if (index % 2 === 1) return [{ type: "link", url: part, children: [{ ...node, value: part }] }];
      let value = features.has("emoji") ? withEmoji(part) : part;
      if (features.has("smartDashes"))
        value = value.replace(/(?<!-)-{2,3}(?!-)|\.{3}/g, (marks) => DASHES[marks] ?? marks);
      const lines = features.has("lineBreaks") ? value.split("\n") : [value];
      return lines.flatMap((line, number) => [
        ...(number > 0 ? [{ type: "break" as const }] : []),
        { ...node, value: line },
      ]);
    });
  });
}

function pairMarks(parent: Nodes, mark: string, type: Wrapper): void {
  if (!("children" in parent)) return;
  for (const child of parent.children) pairMarks(child, mark, type);
  if (parent.type !== "paragraph" && parent.type !== "link" && parent.type !== "emphasis" && parent.type !== "strong")
    return;
  const done: PhrasingContent[] = [];
  let opened: number | undefined;
  for (const node of parent.children) {
    if (node.type !== "text" || node.data?.isLiteral || !node.value.includes(mark)) {
      done.push(node);
      continue;
    }
    const parts = node.value.split(mark);
    for (const [index, value] of parts.entries()) {
      // Between two spaces it is an operator, and after itself a row of marks.
      const isMark = index > 0 && !(parts[index - 1]?.endsWith(" ") && value.startsWith(" ") && opened === undefined);
      const isEmpty = opened === done.length - 2 && parts[index - 1] === "" && index > 1;
      if (isMark && opened !== undefined && !isEmpty) {
        done.push({ type, children: done.splice(opened).slice(1), data: { source: node.data?.source } });
        opened = undefined;
      } else if (index > 0) {
        if (isMark) opened = done.length;
        done.push({ ...node, value: mark } satisfies Text);
      }
      done.push({ ...node, value });
    }
  }
  parent.children = done.filter((node) => node.type !== "text" || node.value !== "");
}
