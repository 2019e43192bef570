import { FIELD_MARKER } from "../block/lists.js";
import { type Directive, DirectiveError, type SourceLine } from "../extension.js";
import { markEscapes, resolveEscapes } from "../inline/escapes.js";
import { locationIn } from "../lines.js";
import type { Block, Pending } from "../nodes.js";
import { addClasses, classNames, collapseWhitespace, normalizeName, textOf } from "../tree.js";
import {
  COUNT,
  FLAG,
  INTEGER,
  ONE_PHRASE,
  OPTIONAL_PHRASE,
  oneOf,
  optionReader,
  requireContent,
  titleOf,
  warn,
  warnIfNested,
} from "./call.js";

// Directives that act on the page, or on other blocks, and show nothing of their own.

export const contents: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: ["depth", "local", "backlinks", "class"],
  run(call, parser) {
    const { at, options } = call;
    const option = optionReader(call, parser);
    warnIfNested(call, parser);
    option("depth", COUNT);
    option("local", FLAG);
    option("backlinks", oneOf("top", "entry", "none"));
    const title = titleOf(call.argumentLines, parser);
    const names = [title ? normalizeName(textOf(title)) : "contents"];
    const node: Pending = { type: "pending", at, directive: "contents", names, options };
    return [title ? { ...node, title } : node];
  },
};

export const sectnum: Directive = {
  options: ["depth", "start", "prefix", "suffix"],
  run(call, parser) {
    const option = optionReader(call, parser);
    option("depth", INTEGER);
    option("start", INTEGER);
    return [{ type: "pending", at: call.at, directive: "sectnum", options: call.options }];
  },
};

export const targetNotes: Directive = {
  options: ["class"],
  run(call, parser) {
    if (call.options.class === "") warn(call, parser, "ignores :class:, which needs a name");
    return [{ type: "pending", at: call.at, directive: "target-notes", options: call.options }];
  },
};

export const classes: Directive = {
  arguments: ONE_PHRASE,
  content: true,
  run(call, parser) {
    const names = classNames(call.arguments[0] ?? "");
    if (names.length === 0) throw new DirectiveError("it needs a class name that starts with a letter");
    if (call.content.length === 0) {
      return [{ type: "pending", at: call.at, directive: "class", options: { class: names.join(" ") } }];
    }
    const blocks = parser.parseBlocks(call.content);
    for (const block of blocks) addClasses(block, names);
    return blocks;
  },
};

export const title: Directive = {
  arguments: ONE_PHRASE,
  run(call, parser) {
    parser.document.title = call.arguments[0];
    return [];
  },
};

/** Each field, `:name attribute=value: content`, is one HTML meta tag. */
export const meta: Directive = {
  content: true,
  run(call) {
    const fields: { line: SourceLine; name: string; content: string }[] = [];
    for (const line of requireContent(call)) {
      const [marker, name = ""] = FIELD_MARKER.exec(line.text) ?? [];
      const open = fields.at(-1);
      if (marker !== undefined) fields.push({ line, name, content: line.text.slice(marker.length) });
      else if (open && /^(?: |$)/.test(line.text)) open.content += `\n${line.text.trim()}`;
      else throw new DirectiveError("its content must be a field list");
    }
    return fields.flatMap(({ line, name, content }) => metaTag(line, plain(name), plain(content)));
  },
};

const plain = (text: string) => collapseWhitespace(resolveEscapes(markEscapes(text)));

function metaTag(line: SourceLine, name: string, content: string): Block[] {
  if (content === "") return [];
  const attributes = name.split(" ").map((word, index) => {
    const [, key, , value] = /^([^=]+)=(["']?)(.+)\2$/.exec(word) ?? [];
    if (key === undefined && index > 0) throw new DirectiveError(`"${word}" must be written as attribute=value`);
    return key === undefined ? ["name", word] : [key.toLowerCase(), value];
  });
  return [{ type: "meta", at: locationIn(line), attributes: { content, ...Object.fromEntries(attributes) } }];
}
