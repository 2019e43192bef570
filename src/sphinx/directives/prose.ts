import type { Location } from "../../core/location.js";
import type { Directive, DirectiveCall, ParserContext } from "../../rst/extension.js";
import type { Block, Title } from "../../rst/nodes.js";
import type { VersionNote } from "../nodes.js";

const plainTitle = (value: string, at: Location): Title => ({
  type: "title",
  at,
  children: [{ type: "text", at, value }],
});

function paragraph(text: string | undefined, { at }: DirectiveCall, parser: ParserContext): Block[] {
  return text ? [{ type: "paragraph", at, children: parser.parseInline(text, at) }] : [];
}

/** An admonition with a fixed title. Its class is its name, from which the category follows. */
export function admonition(title: string): Directive {
  return {
    options: ["class", "name"],
    content: true,
    run: ({ name, at, content }, parser) => [
      { type: "admonition", at, classes: [name], title: plainTitle(title, at), children: parser.parseBlocks(content) },
    ],
  };
}

export function versionNote(kind: VersionNote["kind"]): Directive {
  return {
    arguments: { required: 1, optional: 1, rest: true },
    content: true,
    run(call, parser) {
      const [version = "", explanation] = call.arguments;
      const children = [...paragraph(explanation, call, parser), ...parser.parseBlocks(call.content)];
      return [{ type: "versionmodified", at: call.at, kind, version, children }];
    },
  };
}

export const centered: Directive = {
  arguments: { required: 1, rest: true },
  run: ({ at, arguments: [text = ""] }, parser) => [{ type: "centered", at, children: parser.parseInline(text, at) }],
};

/** Only arranges its content, which is kept. */
export const layout: Directive = {
  options: "any",
  content: true,
  run: ({ content }, parser) => parser.parseBlocks(content),
};

/** Its argument is a paragraph, and its content is RST. */
export const textDirective: Directive = {
  arguments: { required: 0, optional: 1, rest: true },
  content: true,
  run: (call, parser) => [...paragraph(call.arguments[0], call, parser), ...parser.parseBlocks(call.content)],
};

/** Sphinx hides authors unless `show_authors` is set. */
export function author(role: string, isShown: boolean): Directive {
  return {
    arguments: { required: 1, rest: true },
    run(call, parser) {
      const text = `${role} author: ${call.arguments[0]}`;
      return isShown ? paragraph(text, call, parser) : [{ type: "comment", at: call.at, value: text }];
    },
  };
}

/** Says nothing to a reader. */
export const buildHint: Directive = {
  content: true,
  run: ({ name, at }) => [{ type: "build_hint", at, value: name }],
};
