import { addTo } from "../../core/groups.js";
import type { BlockNodes, Field } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { Context } from "../context.js";
import {
  highlighted,
  inlineCode,
  leadInto,
  list,
  type MdBlock,
  type Phrase,
  paragraph,
  strong,
  text,
} from "../mdast.js";
import { termItem } from "./lists.js";
import { hidden } from "./unseen.js";

type FieldList = BlockNodes["field_list"];

const HEADINGS = {
  Arguments: ["param", "parameter", "arg", "argument"],
  Keywords: ["key", "keyword", "kwarg", "kwparam"],
  Fields: ["var", "ivar", "cvar"],
  Returns: ["return", "returns"],
  Yields: ["yield", "yields"],
  Throws: ["raise", "raises", "except", "exception", "throws"],
};
const HEADING_OF = new Map(
  Object.entries(HEADINGS).flatMap(([heading, kinds]) => kinds.map((kind) => [kind, heading])),
);
const TYPE_FIELDS = new Map([
  ["type", "Arguments"],
  ["paramtype", "Arguments"],
  ["kwtype", "Keywords"],
  ["vartype", "Fields"],
  ["rtype", "Returns"],
  ["ytype", "Yields"],
]);
// Sphinx reads these at the top of a page, and does not show them.
const PAGE_SETTINGS = new Set(["orphan", "tocdepth", "nosearch", "nocomments", "no-search"]);

/** One argument, result or error, from its `:param:` field and its `:type:` field. */
interface Described {
  name: string;
  /** From `:param Int n:`. */
  inlineType?: string;
  description?: Field;
  typeField?: Field;
}

export function fieldList({ children: fields, at }: FieldList, context: Context): MdBlock[] {
  if (fields.every((field) => PAGE_SETTINGS.has(textOf(field.name)))) {
    const value = fields.map((field) => `:${textOf(field.name)}: ${field.children.map(textOf).join(" ")}`).join("\n");
    return hidden({ value, at }, context);
  }
  const { groups, others } = sortFields(fields);
  const plain = others.map((field) => termItem(highlighted(context.inlines(field.name)), field.children, context));
  return [
    ...[...groups].flatMap(([heading, members]) => group(heading, members, context)),
    ...(plain.length > 0 ? [list(plain)] : []),
  ];
}

function sortFields(fields: readonly Field[]) {
  const groups = new Map<string, Described[]>();
  const byName = new Map<string, Described>();
  const others: Field[] = [];
  for (const field of fields) {
    const [kind = "", ...words] = textOf(field.name).split(/\s+/);
    const heading = HEADING_OF.get(kind) ?? TYPE_FIELDS.get(kind);
    const isResult = heading === "Returns" || heading === "Yields";
    if (!heading || (words.length === 0 && !isResult && heading !== "Throws")) {
      others.push(field);
      continue;
    }
    const slot = TYPE_FIELDS.has(kind) ? "typeField" : "description";
    const hasType =
      words.length > 1 &&
      !isResult &&
      heading !== "Throws" &&
      !words.some((word) => /^::|^=$|::$/.test(word)) &&
      !words.at(-2)?.endsWith(",");
    const name = hasType ? (words.at(-1) ?? "") : words.join(" ");
    let member = byName.get(name || heading);
    if (!member || member[slot]) {
      member = { name };
      byName.set(name || heading, member);
      addTo(groups, heading, member);
    }
    member[slot] = field;
    if (hasType) member.inlineType = words.slice(0, -1).join(" ");
  }
  return { groups, others };
}

function group(heading: string, members: Described[], context: Context): MdBlock[] {
  const items = members.map((member) => {
    const term = signature(member, context);
    const [, ...more] = member.typeField?.children ?? [];
    const body = [...(member.description?.children ?? []), ...more];
    return term.length > 0 ? termItem(term, body, context) : context.nested(body);
  });
  const title = [strong([text(heading)])];
  const [only] = items;
  return only && members.length === 1 && !members[0]?.name
    ? leadInto(title, ": ", only)
    : [paragraph(title), list(items)];
}

/** `n::Int` where the type is a plain name, else `n` (any words). */
function signature({ name, inlineType, typeField }: Described, context: Context): Phrase[] {
  const [first] = typeField?.children ?? [];
  const words = first?.type === "paragraph" ? first.children : [];
  const type = inlineType ?? (first && textOf(first));
  const isPlain =
    words.every((word) => word.type === "text" || word.type === "literal") &&
    !/\s/.test(type?.replace(/, /g, ",") ?? "");
  if (!type) return name ? [inlineCode(name)] : [];
  if (inlineType && first) return [inlineCode(`${name}::${inlineType}`), text(` (${textOf(first)})`)];
  if (isPlain) return [inlineCode(name ? `${name}::${type}` : type)];
  const described = words.length > 0 ? context.inlines(words) : [text(type)];
  return name ? [inlineCode(name), text(" ("), ...described, text(")")] : described;
}
