import { endOfName } from "../../src/julia/characters.js";
import type { DocTarget } from "../../src/julia/targets.js";
import { spanOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";
import type { DocstringRule, Draft } from "./draft.js";
import { indentAt } from "./lines.js";

/** `@doc*` and `@doc+` document the function of the method that follows. */
export const documentFunction: DocstringRule = (draft, context) => {
  const { doc } = draft;
  const { call, target } = doc;
  if (!call?.isGeneric) return;
  const isMethod = target.kind === "method";
  const obstacle = isMethod ? obstacleTo(draft, context) : undefined;
  if (obstacle) context.report("doc-left-alone", doc, obstacle);
  const object = isMethod ? functionObject(target, context) : draft.object;
  if (obstacle || !context.report("doc-generic", doc, `the docstring of the function goes above \`${object}\``)) {
    draft.staysWhole = true;
    return;
  }
  draft.headEdits.push({ start: call.macro.end - 1, end: call.macro.end, text: "" });
  if (!isMethod) return;
  const { start } = spanOf(doc.object);
  draft.object = object;
  draft.codeEdits.push({ start, end: start, text: `${object}\n${indentAt(context.source, start).text}` });
};

function obstacleTo({ doc }: Draft, { pkg }: DocileContext): string | undefined {
  const { name } = doc.target;
  if (name === "" || !doc.standsAlone || doc.block.keyword === "type") {
    return "the function cannot be declared here: write the docstring above `function name end`, at top level";
  }
  // Julia keeps one docstring for a name, so the later one would replace the earlier.
  if (pkg.documentsType(name)) {
    return `the type \`${name}\` has a docstring already: merge the two, or write \`@doc\` to document this method`;
  }
  return undefined;
}

/** A function of another module, or a type, is only named. Any other is declared. */
function functionObject({ name, qualifier }: DocTarget, { pkg }: DocileContext): string {
  const isOperator = endOfName(name, 0) < name.length;
  if (qualifier) return isOperator ? `${qualifier}.:(${name})` : `${qualifier}.${name}`;
  if (isOperator) return `(${name})`;
  return pkg.importsName(name) || pkg.definesType(name) ? name : `function ${name} end`;
}
