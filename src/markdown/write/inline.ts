import type { Link, PhrasingContent } from "mdast";
import { isAutolink } from "../read/autolink.js";
import { longestMatch } from "../syntax.js";
import { joinEscaped, mayNeedEscape } from "./escape.js";

declare module "mdast" {
  interface EmphasisData {
    /** Chosen when the tree is fitted. */
    mark?: "*" | "_";
  }
  interface StrongData {
    /** Chosen when the tree is fitted. */
    mark?: "*" | "_";
  }
}

/** Fitted inline nodes as Markdown. A line break of the source is a plain "\n". */
export function spellInline(nodes: readonly PhrasingContent[]): string {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  if (only && (only.type !== "text" || !mayNeedEscape(only.value))) return spell(only);
  return joinEscaped(nodes.map((node) => ({ text: spell(node), isMarkup: node.type !== "text" })));
}

function spell(node: PhrasingContent): string {
  switch (node.type) {
    case "text":
      return node.value;
    case "inlineCode":
      return backticked(node.value, 1);
    case "inlineMath":
      return backticked(node.value, 2);
    case "emphasis":
    case "strong": {
      const marks = (node.data?.mark ?? "*").repeat(node.type === "strong" ? 2 : 1);
      return marks + spellInline(node.children) + marks;
    }
    case "link":
      return isBareLink(node) ? `<${node.url}>` : `[${spellInline(node.children)}](${node.url})`;
    case "image":
      return `![${node.alt}](${node.url})`;
    case "footnoteReference":
      return `[^${node.identifier}]`;
    case "break":
      return "\\\n";
    case "interpolation":
      return `$(${node.value})`;
    default:
      throw new TypeError(`"${node.type}" was not fitted to Julia Markdown`);
  }
}

/** An odd run of backticks makes code and an even one a formula. It must be longer than any run inside. */
function backticked(value: string, fewest: 1 | 2): string {
  const longest = value.includes("`") ? longestMatch(value, /`+/g) : 0;
  const ticks = "`".repeat(longest < fewest ? fewest : longest + 2 - ((longest + fewest) % 2));
  const padding = value.startsWith("`") || value.endsWith("`") ? " " : "";
  return ticks + padding + value + padding + ticks;
}

export function isBareLink({ url, children: [label, ...others] }: Link): boolean {
  return others.length === 0 && label?.type === "text" && label.value === url && isAutolink(url);
}
