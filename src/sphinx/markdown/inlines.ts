import type { PhrasingContent } from "mdast";
import type { Location } from "../../core/location.js";
import type { Inline } from "../../rst/nodes.js";
import { INLINE_ATTRIBUTES, isSpan, readSpan } from "./attributes.js";
import { pairTags } from "./html-tags.js";
import { readImage, readLink } from "./links.js";
import type { MystPassage } from "./passage.js";
import { isSubstitution, substituteInline } from "./substitutions.js";

/** `{ref}` at the end of the text before a code span. */
const ROLE_NAME = /\{([\w:+.-]+)\}$/;
/** recommonmark's formula: `` `$ x^2 $` ``. */
const CODE_AS_MATHS = /^\$(.+)\$$/s;

/** Footnotes share the page's names with sections and labels, so theirs get a mark that no other has. */
export const footnoteName = ({ identifier }: { identifier: string }) => `^${identifier}`;

export function readInlines(nodes: readonly PhrasingContent[], passage: MystPassage): Inline[] {
  const { settings } = passage.page;
  const roleBefore = (index: number) => {
    const [before, code] = [nodes[index - 1], nodes[index]];
    if (!settings.isMyst || before?.type !== "text" || code?.type !== "inlineCode") return undefined;
    const match = ROLE_NAME.exec(before.value);
    return match && !passage.source(before).endsWith(`\\${match[0]}`) ? match : undefined;
  };
  const inlines = nodes.flatMap((node, index): Inline[] => {
    const at = passage.at(node);
    if (node.type === "text") {
      const text = node.value.slice(0, roleBefore(index + 1)?.index);
      const takesAttributes = index > 0 && (settings.has("attrs_inline") || settings.has("attrs_image"));
      const value = takesAttributes ? text.replace(INLINE_ATTRIBUTES, "") : text;
      return value === "" ? [] : [{ type: "text", at, value }];
    }
    if (isSubstitution(node)) return substituteInline(node, at, passage);
    if (isSpan(node)) return readSpan(node, at, passage);
    const role = roleBefore(index)?.[1];
    if (role === undefined || node.type !== "inlineCode") return readInline(node, at, passage);
    return applyRole(role.toLowerCase(), node.value, { ...at, column: at.column - role.length - 2 }, passage);
  });
  return pairTags(inlines, passage);
}

function applyRole(name: string, text: string, at: Location, { parser }: MystPassage): Inline[] {
  // MyST's way to use a substitution of RST's, such as `|version|`.
  if (name === "sub-ref")
    return [{ type: "substitution_reference", at, refname: text, children: [{ type: "text", at, value: text }] }];
  const role = parser.findRole(name);
  if (role) return role({ name, at, text, source: text }, parser);
  parser.report("unknown-role", at, `the role "${name}" is unknown`);
  return [{ type: "unknown_role", at, name, value: text }];
}

function readInline(node: Exclude<PhrasingContent, { type: "text" }>, at: Location, passage: MystPassage): Inline[] {
  const children = "children" in node ? readInlines(node.children, passage) : [];
  const addressOf = ({ identifier }: { identifier: string }) => passage.page.definitions.get(identifier)?.url ?? "";
  switch (node.type) {
    case "emphasis":
    case "strong":
      return [{ type: node.type, at, children }];
    case "delete": {
      // Julia Markdown cannot strike text out, and the tildes still say so.
      const tildes: Inline = { type: "text", at, value: /^~+/.exec(passage.source(node))?.[0] ?? "~~" };
      return [tildes, ...children, tildes];
    }
    case "inlineCode": {
      const formula = passage.page.settings.isMyst ? undefined : CODE_AS_MATHS.exec(node.value)?.[1];
      const value = (formula?.trim() ?? node.value).replaceAll("\n", " ");
      return [{ type: formula ? "math" : "literal", at, value }];
    }
    case "inlineMath":
      return [{ type: "math", at, value: node.value }];
    case "break":
      return [{ type: "raw", at, format: "html", value: "<br>" }];
    case "html":
      return node.value.startsWith("<!--") ? [] : [{ type: "raw", at, format: "html", value: node.value }];
    case "link":
      // remark also takes `git@host.org` and `www.host.org` for links, which Sphinx does only with linkify.
      if (!/^(?:[[<]|https?:)/i.test(passage.source(node)) && !passage.page.settings.has("linkify")) return children;
      return readLink(node.url, children, at, passage);
    case "linkReference":
      return readLink(addressOf(node), children, at, passage);
    case "image":
      return [readImage(node.url, node.alt, at, passage)];
    case "imageReference":
      return [readImage(addressOf(node), node.alt, at, passage)];
    case "footnoteReference": {
      const shown: Inline = { type: "text", at, value: node.identifier };
      return [{ type: "footnote_reference", at, refname: footnoteName(node), children: [shown] }];
    }
    default:
      return [{ type: "text", at, value: passage.source(node) }];
  }
}
