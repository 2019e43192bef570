import type { Definition, Parents } from "mdast";
import { replaceNodes } from "./tree.js";

export type LinkTarget = Pick<Definition, "url" | "title">;

/** Turns `[text][label]` and `![text][label]` into plain links and images, and takes out the definitions. */
export function inlineReferences(parent: Parents, targetOf: (identifier: string) => LinkTarget | undefined): void {
  replaceNodes(parent, (node) => {
    if (node.type === "definition") return [];
    if (node.type !== "linkReference" && node.type !== "imageReference") return undefined;
    const { url = "", title } = targetOf(node.identifier) ?? {};
    const data = { source: node.data?.source };
    return node.type === "linkReference"
      ? { type: "link", url, title, children: node.children, data }
      : { type: "image", url, title, alt: node.alt, data };
  });
}
