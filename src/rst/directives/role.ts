import { lazy } from "../../core/lazy.js";
import { type Directive, type DirectiveCall, DirectiveError, type ParserContext, type Role } from "../extension.js";
import { SIMPLE_NAME } from "../inline/characters.js";
import { styled } from "../roles.js";
import { addClasses, classNames, normalizeName } from "../tree.js";
import { ONE_PHRASE } from "./call.js";

/** `name` or `name(base)` */
const declarationPattern = lazy(() => new RegExp(`^(${SIMPLE_NAME})\\s*(?:\\(\\s*(${SIMPLE_NAME})\\s*\\))?$`, "u"));

export const role: Directive = {
  arguments: ONE_PHRASE,
  options: ["class", "format", "language"],
  run(call, parser) {
    const [, name, baseName] = declarationPattern().exec(call.arguments[0]?.toLowerCase() ?? "") ?? [];
    if (name === undefined) throw new DirectiveError("it needs a name, or name(base-role)");
    const base = baseRole(baseName, call, parser);
    const { language } = call.options;
    const classes = classNames(call.options.class ?? name);
    if (classes.length === 0) throw new DirectiveError("it needs a class name that starts with a letter");
    parser.defineRole(name, (use) => {
      const nodes = parser.nested(use.at, () => base({ ...use, name: baseName ?? name }, parser));
      for (const node of nodes) {
        addClasses(node, classes);
        if (language && node.type === "literal") node.language = language;
      }
      return nodes;
    });
    return [];
  },
};

function baseRole(name: string | undefined, { options }: DirectiveCall, parser: ParserContext): Role {
  if (name === undefined) return styled("inline");
  const format = normalizeName(options.format ?? "");
  if (name === "raw" && format) return ({ at, source }) => [{ type: "raw", at, format, value: source }];
  return knownRole(name, parser);
}

function knownRole(name: string, parser: ParserContext): Role {
  const found = parser.findRole(name);
  if (!found) throw new DirectiveError(`the role "${name}" is unknown`);
  return found;
}

export const defaultRole: Directive = {
  arguments: { required: 0, optional: 1 },
  run(call, parser) {
    const name = call.arguments[0]?.toLowerCase();
    if (name !== undefined) knownRole(name, parser);
    parser.defaultRole = name;
    return [];
  },
};
