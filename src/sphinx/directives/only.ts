import type { Report } from "../../core/diagnostic.js";
import type { Directive } from "../../rst/extension.js";
import { linesText } from "../../rst/lines.js";
import type { SphinxRule } from "../rules.js";

const HTML_TAGS = new Set(["html", "format_html", "builder_html"]);

/** Keeps what an HTML build shows. Sphinx's `ifconfig` is Python, so its content is always kept. */
export function conditional(report: Report<SphinxRule>): Directive {
  return {
    arguments: { required: 1, rest: true },
    content: true,
    run({ name, at, arguments: [condition = ""], content }, parser) {
      const isShown = name === "only" ? holdsForHtml(condition) : undefined;
      if (isShown === false) {
        report("dropped-branch", at, `content for "only:: ${condition}" is not shown in HTML`);
        return [{ type: "comment", at, value: `only:: ${condition}\n\n${linesText(content)}` }];
      }
      if (isShown === undefined) report("kept-branch", at, `content under "${name}:: ${condition}" is always shown`);
      return parser.parseBlocks(content, { sections: true });
    },
  };
}

const LONGEST_CONDITION = 200;

/** Evaluates tags joined by `and`, `or`, `not` and parentheses. Gives nothing for other text. */
function holdsForHtml(condition: string): boolean | undefined {
  const tokens = condition.match(/\w+|\S/g) ?? [];
  let isValid = tokens.length <= LONGEST_CONDITION;
  const take = (token: string) => tokens[0] === token && tokens.shift() !== undefined;
  const operand = (): boolean => {
    if (take("not")) return !operand();
    if (take("(")) {
      const value = disjunction();
      isValid &&= take(")");
      return value;
    }
    const tag = tokens.shift() ?? "";
    isValid &&= /^\w/.test(tag);
    return HTML_TAGS.has(tag);
  };
  const conjunction = () => {
    let value = operand();
    while (take("and")) value = operand() && value;
    return value;
  };
  const disjunction = () => {
    let value = conjunction();
    while (take("or")) value = conjunction() || value;
    return value;
  };
  const value = isValid && disjunction();
  return isValid && tokens.length === 0 ? value : undefined;
}
