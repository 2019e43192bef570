import type { Heading, Paragraph, PhrasingContent, Root, TableCell } from "mdast";
import { anchorTag, writeTag } from "../html.js";
import { replaceNodes } from "../tree.js";

/** `{: #id .class key="value" }`. `{T}` and `{Int, 2}` are Julia's, though MkDocs swallowed them. */
const LIST = String.raw`\{(?::|(?= *(?:[#.]\w|[\w-]+=)))([^{}\n]*)\}`;
const LEADING = new RegExp(`^${LIST}`);
const ENDS_LINE = new RegExp(` ${LIST}$`);
const OWN_LINE = new RegExp(`\\n${LIST}$`);
const ATTRIBUTE = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|(\S+))|#(\S+)/g;

function attributesIn(list: string): Map<string, string> {
  return new Map(
    Array.from(list.matchAll(ATTRIBUTE), ([, key = "id", ...values]) => [key, values.find(Boolean) ?? ""]),
  );
}

/** Takes out the lists of attributes. An id stays as an anchor, and an image keeps its size. */
export function applyAttributeLists(tree: Root): void {
  replaceNodes(tree, (node) => {
    if (node.type !== "paragraph" && node.type !== "heading" && node.type !== "tableCell") return undefined;
    const id = takeLast(node, node.type === "paragraph" ? OWN_LINE : ENDS_LINE)?.get("id");
    node.children = withoutLeadingLists(node.children);
    if (id !== undefined && node.type === "heading") node.data = { ...node.data, fragments: [id] };
    else if (id !== undefined) node.children.unshift({ type: "html", value: anchorTag(id) });
    return undefined;
  });
}

function takeLast({ children }: Heading | Paragraph | TableCell, pattern: RegExp): Map<string, string> | undefined {
  const last = children.at(-1);
  const match = last?.type === "text" ? pattern.exec(last.value) : null;
  if (!match || last?.type !== "text") return undefined;
  last.value = last.value.slice(0, match.index).trimEnd();
  return attributesIn(match[1] ?? "");
}

function withoutLeadingLists(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node, index): PhrasingContent[] => {
    if ("children" in node) node.children = withoutLeadingLists(node.children);
    const next = nodes[index + 1];
    const match =
      node.type !== "text" && node.type !== "html" && next?.type === "text" ? LEADING.exec(next.value) : null;
    if (!match || next?.type !== "text") return [node];
    next.value = next.value.slice(match[0].length);
    const attributes = attributesIn(match[1] ?? "");
    if (node.type === "image" && attributes.size > 0) {
      const value = writeTag("img", [["src", node.url], ["alt", node.alt ?? ""], ...attributes]);
      return [{ type: "html", value, data: { source: node.data?.source } }];
    }
    const id = attributes.get("id");
    return id === undefined ? [node] : [{ type: "html", value: anchorTag(id) }, node];
  });
}
