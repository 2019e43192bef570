import { OPTIONAL_PHRASE, titleOf } from "../../rst/directives/call.js";
import type { Directive, DirectiveCall, ParserContext, SourceLine } from "../../rst/extension.js";
import { linesText, trimBlankLines } from "../../rst/lines.js";
import type { Block, Inline } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { XrefKind } from "../nodes.js";
import { literalBlock } from "./code.js";

// sphinx-tabs and sphinx-design. Markdown cannot set panels side by side, so each is a bold title above its content.

function panel({ at }: DirectiveCall, title: Inline[], content: Block[]): Block[] {
  const heading: Block[] = title.length > 0 ? [{ type: "rubric", at, children: title }] : [];
  return [{ type: "container", at, children: [...heading, ...content] }];
}

function panelDirective(run: Directive["run"]): Directive {
  return { arguments: OPTIONAL_PHRASE, options: "any", content: true, run };
}

/** `tabs`, `tab-set`, `grid` and their kin, whose argument is a matter of layout. */
export const panelGroup = panelDirective((call, parser) => panel(call, [], parser.parseBlocks(call.content)));

/** The title is one line. sphinx-tabs lets the content follow it directly, or the title stand on a line of its own. */
export const tab = panelDirective((call, parser) => {
  const { argumentLines, content } = call;
  const [title, ...early] = argumentLines.length > 0 ? argumentLines : content;
  const gap = title && early.length > 0 && argumentLines.length > 0 ? [{ ...title, text: "" }] : [];
  const body = argumentLines.length > 0 ? [...early, ...gap, ...content] : early;
  return panel(call, parser.parseInlineLines(title ? [title] : []), parser.parseBlocks(body));
});

const LANGUAGE_NAMES: Readonly<Record<string, string>> = {
  cpp: "C++",
  js: "JavaScript",
  javascript: "JavaScript",
  jl: "Julia",
  py: "Python",
  json: "JSON",
  toml: "TOML",
  yaml: "YAML",
};

function languageTitle({ at }: DirectiveCall, language: string): Inline[] {
  const known = Object.hasOwn(LANGUAGE_NAMES, language) ? LANGUAGE_NAMES[language] : undefined;
  return [{ type: "text", at, value: known ?? language.charAt(0).toUpperCase() + language.slice(1) }];
}

export const codeTab: Directive = {
  arguments: { required: 1, optional: 1, rest: true },
  options: "any",
  content: true,
  run(call, parser) {
    const [language = "", label] = call.arguments;
    const title = label ? parser.parseInline(label, call.at) : languageTitle(call, language);
    return panel(call, title, [literalBlock(call, parser, linesText(call.content), language)]);
  },
};

/** Each code block of the content is a tab, named for its language. */
export const codeTabSet = panelDirective((call, parser) =>
  parser
    .parseBlocks(call.content)
    .flatMap((block) =>
      block.type === "literal_block" && block.language
        ? panel(call, languageTitle(call, block.language), [block])
        : block,
    ),
);

export const dropdown = panelDirective((call, parser) => {
  const title = titleOf(call.argumentLines, parser);
  return [
    { type: "admonition", at: call.at, classes: ["dropdown"], title, children: parser.parseBlocks(call.content) },
  ];
});

/** A link to `target`, which is an address unless `kind` says otherwise. With no `label`, the target gives the text. */
function linkTo({ at }: DirectiveCall, target: string, kind: string | undefined, label: Inline[]): Inline {
  if (kind === undefined || kind === "url") {
    const children = label.length > 0 ? label : [{ type: "text", at, value: target } as const];
    return { type: "reference", at, refuri: target.replace(/\s+/g, ""), children };
  }
  const xref: XrefKind = kind === "ref" || kind === "doc" ? kind : "any";
  return { type: "pending_xref", at, kind: xref, target, value: textOf(label) || target, explicit: label.length > 0 };
}

/** A line of `^^^` ends a card's header, and one of `+++` starts its footer. */
function cardParts(content: readonly SourceLine[]): SourceLine[][] {
  const parts: SourceLine[][] = [[]];
  for (const line of content) {
    if (/^(?:\^{3,}|\+{3,})$/.test(line.text)) parts.push([]);
    else parts.at(-1)?.push(line);
  }
  return parts.map(trimBlankLines);
}

export const card = panelDirective((call, parser) => {
  const { at, options } = call;
  const words = parser.parseInlineLines(call.argumentLines);
  const title = options.link ? [linkTo(call, options.link, options["link-type"], words)] : words;
  const image = (uri: string | undefined): Block[] =>
    uri ? [{ type: "image", at, uri, alt: options["img-alt"] }] : [];
  const body = cardParts(call.content).flatMap((lines) => parser.parseBlocks(lines));
  return panel(call, title, [
    ...image(options["img-top"] ?? options["img-background"]),
    ...body,
    ...image(options["img-bottom"]),
  ]);
});

function button(kind: string, call: DirectiveCall, parser: ParserContext): Block[] {
  const link = linkTo(call, call.arguments[0] ?? "", kind, parser.parseInlineLines(call.content));
  return [{ type: "paragraph", at: call.at, children: [link] }];
}

export const linkButton = panelDirective((call, parser) => button("url", call, parser));
export const refButton = panelDirective((call, parser) => button(call.options["ref-type"] ?? "any", call, parser));

export const articleInfo = panelDirective(({ at, options }, parser) => {
  const facts = [options.author, options.date, options["read-time"]].filter(Boolean).join(" · ");
  return [{ type: "paragraph", at, children: parser.parseInline(facts, at) }];
});
