import type { Report } from "../../core/diagnostic.js";
import { excerpt } from "../../core/excerpt.js";
import type { Directive } from "../../rst/extension.js";
import { linesText } from "../../rst/lines.js";
import type { SphinxConfig } from "../config.js";
import { evaluatePython } from "../python.js";
import { isTruthy } from "../python-values.js";
import type { SphinxRule } from "../rules.js";

/** `only` and `ifconfig` keep what an HTML build shows. */
export function conditional(config: SphinxConfig, report: Report<SphinxRule>): Directive {
  return {
    arguments: { required: 1, rest: true },
    content: true,
    run({ name, at, arguments: [condition = ""], content }, parser) {
      const isShown = name === "only" ? holdsForTags(condition, config.tags) : holdsForSettings(condition, config);
      const written = `${name}:: ${excerpt(condition)}`;
      if (isShown === false) {
        report("dropped-branch", at, `content for "${written}" is not shown in HTML`);
        return [{ type: "comment", at, value: `${name}:: ${condition}\n\n${linesText(content)}` }];
      }
      if (isShown === undefined) report("kept-branch", at, `content under "${written}" is always shown`);
      return parser.parseBlocks(content, { sections: true });
    },
  };
}

/** A setting that conf.py does not assign has the default that `app.add_config_value` gives it. */
function holdsForSettings(condition: string, { settings, locations, calls, conditionalSettings }: SphinxConfig) {
  const defaultOf = (name: string) =>
    calls.find((call) => call.callee.endsWith(".add_config_value") && call.arguments[0] === name)?.arguments[1];
  const setting = (name: string) => (locations.has(name) ? settings.get(name) : defaultOf(name));
  return isTruthy(evaluatePython(condition, (name) => (conditionalSettings.has(name) ? undefined : setting(name))));
}

const LONGEST_CONDITION = 200;

/** Evaluates tags joined by `and`, `or`, `not` and parentheses. Gives nothing for other text. */
function holdsForTags(condition: string, tags: ReadonlySet<string>): boolean | undefined {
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
    return tags.has(tag);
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
