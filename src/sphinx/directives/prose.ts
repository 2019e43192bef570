import type { Location } from "../../core/location.js";
import { ADMONITION_OPTIONS, ONE_PHRASE, OPTIONAL_PHRASE } from "../../rst/directives/call.js";
import type { Directive, DirectiveCall, ParserContext, SourceLine } from "../../rst/extension.js";
import { linesText, sliceLine, trimBlankLines } from "../../rst/lines.js";
import type { Block, Title } from "../../rst/nodes.js";
import type { VersionNote } from "../nodes.js";

const plainTitle = (value: string, at: Location): Title => ({
  type: "title",
  at,
  children: [{ type: "text", at, value }],
});

function paragraph(lines: readonly SourceLine[], { at }: DirectiveCall, parser: ParserContext): Block[] {
  return lines.length > 0 ? [{ type: "paragraph", at, children: parser.parseInlineLines(lines) }] : [];
}

function withoutFirstWord([first, ...rest]: readonly SourceLine[]): SourceLine[] {
  return first ? trimBlankLines([sliceLine(first, /^\s*\S+\s*/.exec(first.text)?.[0].length ?? 0), ...rest]) : [];
}

/** An admonition with a fixed title. Its class is its name, from which the category follows. */
export function admonition(title: string): Directive {
  return {
    options: ADMONITION_OPTIONS,
    content: true,
    takesFields: true,
    run: ({ name, at, content }, parser) => [
      { type: "admonition", at, classes: [name], title: plainTitle(title, at), children: parser.parseBlocks(content) },
    ],
  };
}

/** Sphinx hides a `todo` unless `todo_include_todos` is set. */
export const hiddenTodo: Directive = {
  options: ADMONITION_OPTIONS,
  content: true,
  takesFields: true,
  run: ({ at, content }) => [{ type: "comment", at, value: `TODO: ${linesText(content)}` }],
};

export function versionNote(kind: VersionNote["kind"]): Directive {
  return {
    arguments: { required: 1, optional: 1, rest: true },
    content: true,
    run(call, parser) {
      const [version = ""] = call.arguments;
      const explanation = withoutFirstWord(call.argumentLines);
      const children = [...paragraph(explanation, call, parser), ...parser.parseBlocks(call.content)];
      return [{ type: "versionmodified", at: call.at, kind, version, children }];
    },
  };
}

export const centered: Directive = {
  arguments: { required: 1, rest: true },
  run: ({ at, argumentLines }, parser) => [{ type: "centered", at, children: parser.parseInlineLines(argumentLines) }],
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
  run: (call, parser) => [...paragraph(call.argumentLines, call, parser), ...parser.parseBlocks(call.content)],
};

/** Sphinx hides authors unless `show_authors` is set. */
export function author(role: string, isShown: boolean): Directive {
  return {
    arguments: { required: 1, rest: true },
    run(call, parser) {
      const text = `${role} author: ${call.arguments[0]}`;
      const { at } = call;
      return [
        isShown
          ? { type: "paragraph", at, children: parser.parseInline(text, at) }
          : { type: "comment", at, value: text },
      ];
    },
  };
}

/** The title for the browser's tab, which Documenter takes from the first heading. */
export const pageTitle: Directive = {
  arguments: ONE_PHRASE,
  run: ({ at, arguments: [title] }) => [{ type: "comment", at, value: `title: ${title}` }],
};

/** Says nothing to a reader. Text that is indented below it by accident stays. */
export const buildHint: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: "any",
  run: ({ name, at }) => [{ type: "build_hint", at, value: name }],
};
