import { classNames, textOf } from "../../src/rst/tree.js";

// Projects our tree to docutils' own, as cases.jsonl records it.

const ATTRIBUTES = `names dupnames classes bullet enumtype prefix suffix start refname refuri anonymous auto uri alt
  align height width scale format morecols morerows ltrim rtrim`.split(/\s+/);

/** Adjacent texts are one, and empty ones none. */
export function joinTexts(children) {
  const joined = [];
  for (const child of children) {
    if (typeof child === "string" && typeof joined.at(-1) === "string") joined.push(joined.pop() + child);
    else if (child !== "") joined.push(child);
  }
  return joined;
}

const element = (tag, children = [], attributes = {}) => ({ tag, ...attributes, children: joinTexts(children) });
const all = (nodes) => nodes.filter(Boolean).flatMap(toDocutils);

function attributesOf(node) {
  const present = ATTRIBUTES.filter((key) => (node[key] !== undefined && node[key].length !== 0) || node[key] === "");
  const docutilsValue = (key) => (node[key] === true || (key === "auto" && node.auto === "1") ? 1 : node[key]);
  return Object.fromEntries(present.map((key) => [key, docutilsValue(key)]));
}

const like = (node, children, attributes = {}) =>
  element(node.type, children, { ...attributesOf(node), ...attributes });

const withLanguage = ({ classes, language }, index) =>
  language && classes ? { classes: classes.toSpliced(index, 0, language) } : {};

function codeOf({ value, firstLineNumber }) {
  if (firstLineNumber === undefined) return [value];
  const lines = value.split(/(?<=\n)/);
  const width = String(firstLineNumber + lines.length).length;
  const numberOf = (index) => `${String(firstLineNumber + index).padStart(width)} `;
  return lines.flatMap((line, index) => [element("inline", [numberOf(index)], { classes: ["ln"] }), line]);
}

const note = (node) => like(node, [...(node.label ? [element("label", [node.label])] : []), ...all(node.children)]);
const titled = (node, attributes) => like(node, all([node.title, node.subtitle, ...node.children]), attributes);

const SHAPES = {
  text: (node) => node.value,
  document(node) {
    const blocks = all(node.children);
    const tagged = (...tags) => blocks.filter(({ tag }) => tags.includes(tag));
    const decorations = ["header", "footer"]
      .filter((tag) => tagged(tag).length > 0)
      .map((tag) =>
        element(
          tag,
          tagged(tag).flatMap(({ children }) => children),
        ),
      );
    const rest = blocks.filter(({ tag }) => !["header", "footer", "meta"].includes(tag));
    const decoration = decorations.length > 0 ? [element("decoration", decorations)] : [];
    return element("document", [...tagged("meta"), ...decoration, ...rest], node.title ? { title: node.title } : {});
  },
  section: titled,
  topic: titled,
  sidebar: titled,
  admonition: (node) =>
    titled(
      node,
      node.classes ? {} : { classes: classNames(`admonition-${textOf(node.title ?? [])}`.replace(/\s/g, "-")) },
    ),
  block_quote: (node) => like(node, all([...node.children, node.attribution])),
  definition_list_item: (node) =>
    like(node, [
      element("term", all(node.term)),
      ...node.classifiers.map((classifier) => element("classifier", all(classifier))),
      element("definition", all(node.children)),
    ]),
  field: (node) => like(node, [element("field_name", all(node.name)), element("field_body", all(node.children))]),
  option_list_item(node) {
    const options = node.options.map(({ name, delimiter, argument }) =>
      element("option", [
        element("option_string", [name]),
        ...(argument ? [element("option_argument", [argument], { delimiter })] : []),
      ]),
    );
    return like(node, [element("option_group", options), element("description", all(node.children))]);
  },
  footnote: note,
  citation: note,
  reference: (node) => like(node, all(node.children), node.name === undefined ? {} : { name: node.name }),
  literal: (node) => like(node, [node.value], withLanguage(node, Infinity)),
  literal_block: (node) => like(node, node.parsed ? all(node.parsed) : codeOf(node), withLanguage(node, 1)),
  math_block: (node) => node.value.split("\n\n").map((formula) => like(node, [formula])),
  table(node) {
    const columns = node.columns.map(({ colwidth, stub }) =>
      element("colspec", [], stub ? { colwidth, stub: 1 } : { colwidth }),
    );
    const head = node.head.length > 0 ? [element("thead", all(node.head))] : [];
    const group = element("tgroup", [...columns, ...head, element("tbody", all(node.body))], { cols: columns.length });
    return like(node, [...all([node.title]), group]);
  },
  figure: (node) =>
    like(node, [
      ...all([node.image]),
      ...(node.caption ? [element("caption", all(node.caption))] : []),
      ...(node.legend.length > 0 ? [element("legend", all(node.legend))] : []),
    ]),
  meta: (node) => element("meta", [], node.attributes),
  pending(node) {
    if (node.directive !== "contents") return element("pending");
    const isLocal = "local" in node.options;
    const title = node.title ? all([node.title]) : isLocal ? [] : [element("title", ["Contents"])];
    const classes = ["contents", ...(node.classes ?? []), ...(isLocal ? ["local"] : [])];
    return element("topic", [...title, element("pending")], { names: node.names, classes });
  },
};

export function toDocutils(node) {
  return SHAPES[node.type]?.(node) ?? like(node, "value" in node ? [node.value] : all(node.children ?? []));
}
