import type { Report } from "../../core/diagnostic.js";
import { excerpt } from "../../core/excerpt.js";
import type { Directive, DirectiveCall, ParserContext } from "../../rst/extension.js";
import { linesText } from "../../rst/lines.js";
import type { SphinxRule } from "../rules.js";

/** `graphviz`, `graph` and `digraph`. */
export function diagram(report: Report<SphinxRule>): Directive {
  return {
    arguments: { required: 0, optional: 1, rest: true },
    options: "any",
    content: true,
    run(call, parser) {
      const { at, options } = call;
      const value = dotSource(call, parser);
      if (value === undefined)
        return [{ type: "system_message", at, value: `Missing diagram: ${excerpt(call.arguments[0] ?? "")}` }];
      report("diagram-as-source", at, "a diagram is shown as its Graphviz source");
      const caption = options.caption ?? options.alt;
      return [
        {
          type: "literal_block",
          at,
          language: "dot",
          value,
          caption: caption ? parser.parseInline(caption, at) : undefined,
        },
      ];
    },
  };
}

function dotSource({ name, at, arguments: [argument], content }: DirectiveCall, parser: ParserContext) {
  const body = linesText(content);
  if (name !== "graphviz") return `${name} ${argument ?? "G"} {\n${body.replace(/^(?=.)/gm, "    ")}\n}`;
  if (body || argument === undefined) return [argument, body].filter(Boolean).join("\n");
  return parser.readFile(argument, at)?.text.trimEnd();
}

/** Sphinx drew it from Python's classes, which are not at hand. */
export function inheritanceDiagram(report: Report<SphinxRule>): Directive {
  return {
    arguments: { required: 1, rest: true },
    options: "any",
    run({ at, arguments: [classes = ""] }) {
      report("diagram-as-source", at, "an inheritance diagram cannot be drawn, so only its classes are named");
      return [{ type: "system_message", at, value: `Inheritance diagram of ${classes}` }];
    },
  };
}
