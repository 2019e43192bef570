import type { Directive, DirectiveCall, ParserContext } from "../../rst/extension.js";
import { linesText } from "../../rst/lines.js";
import type { Block, Field } from "../../rst/nodes.js";
import type { ApiEntry } from "../nodes.js";
import { describedObjects, STANDARD_TYPES, sourceObject, UNINDEXED_TYPES, withoutProse } from "./api-signatures.js";

const OBJECT_TYPES = new Set(
  `function method staticmethod classmethod decorator decoratormethod class exception type abstract data attribute
   property macro const member var struct union enum enum-class enum-struct enumerator concept directive role
   envvar option cmdoption confval describe object alias directive:option`.split(/\s+/),
);
/** `autofunction`, `autoclass` and their kin. */
const AUTOMATIC =
  /^auto(function|method|class|exception|type|abstract|data|attribute|property|macro|decorator|module|file)$/;

/** Breathe's directives, which take their text from the comments of C and C++ code. */
const DOXYGEN = /^doxygen(function|struct|class|union|enum|enumvalue|typedef|define|variable|namespace|group|file)$/;

// `:noindex:`, `:members:` and the like steer Sphinx's index and autodoc. Any other option says something about the object.
const SILENT_OPTIONS =
  /^(?:no-?(?:index|contents|typesetting).*|module|canonical|name|class|.*members|show-inheritance|member-order|single-line-.*|project|outline|no-link|content-only)$/;

/** The directive that describes objects of the type `name`, if there is one. */
export function apiDirective(name: string, domain: string | undefined): Directive | undefined {
  // Outside the domain that describes RST itself, this is docutils' directive that defines a role.
  if (name === "role" && domain !== "rst") return undefined;
  const fromDoxygen = DOXYGEN.exec(name)?.[1];
  const automatic = fromDoxygen ?? AUTOMATIC.exec(name)?.[1];
  if (!automatic && !OBJECT_TYPES.has(name)) return undefined;
  return {
    arguments: { required: 1, rest: true },
    options: "any",
    content: true,
    run(written, parser) {
      if ("no-typesetting" in written.options)
        return [{ type: "comment", at: written.at, value: linesText([...written.argumentLines, ...written.content]) }];
      // In C, `Type name` is a declaration.
      const isProseLike = domain === "c" || domain === "cpp" || UNINDEXED_TYPES.has(name);
      const { call, prose } = isProseLike ? { call: written, prose: [] } : withoutProse(written);
      if (prose[0])
        parser.reportHarmless("invalid-directive", prose[0], `"${call.name}" needs a blank line before its content`);
      const entry: ApiEntry = {
        type: "desc",
        at: call.at,
        domain: STANDARD_TYPES.has(name) ? "std" : fromDoxygen ? "cpp" : domain,
        objtype: automatic ?? name,
        ...(automatic ? sourceObject(call, fromDoxygen) : describedObjects(call, name, domain)),
        module: call.options.module,
        noindex: "noindex" in call.options || "no-index" in call.options || UNINDEXED_TYPES.has(name),
        children: [...parser.parseBlocks(prose), ...optionFields(call, parser), ...parser.parseBlocks(call.content)],
      };
      return [entry];
    },
  };
}

/** `:param x:` right below the signature is read as an option, but was meant as a field. */
function optionFields({ optionLines, at }: DirectiveCall, parser: ParserContext): Block[] {
  const fields = Object.entries(optionLines)
    .filter(([name]) => !SILENT_OPTIONS.test(name))
    .map(
      ([name, lines]): Field => ({
        type: "field",
        at,
        name: [{ type: "text", at, value: name }],
        children: lines.length > 0 ? [{ type: "paragraph", at, children: parser.parseInlineLines(lines) }] : [],
      }),
    );
  return fields.length > 0 ? [{ type: "field_list", at, children: fields }] : [];
}

export function moduleDirective(defines: boolean): Directive {
  return {
    arguments: { required: 1, rest: true },
    options: "any",
    content: true,
    run({ at, arguments: [name], options, content }, parser) {
      const { synopsis, platform } = options;
      // Sphinx shows these in its module index only.
      const summary = [synopsis, platform].filter(Boolean).join("\n");
      return [
        { type: "module", at, name: name === "None" ? undefined : name, defines },
        ...(summary ? [{ type: "comment", at, value: summary } as const] : []),
        ...parser.parseBlocks(content, { sections: true }),
      ];
    },
  };
}

/** `autosummary` lists objects, each with a line of a docstring that is not at hand. */
export const autosummary: Directive = {
  options: "any",
  content: true,
  run: ({ at, content }, parser) => [
    {
      type: "bullet_list",
      at,
      bullet: "*",
      children: content
        .filter((line) => line.text.trim())
        .map((line) => ({
          type: "list_item",
          at: line,
          children: [
            { type: "paragraph", at: line, children: parser.parseInline(`:obj:\`${line.text.trim()}\``, line) },
          ],
        })),
    },
  ],
};
