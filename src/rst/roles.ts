import type { ParserContext, Role, RoleCall } from "./extension.js";
import { markEscapes, textNode } from "./inline/escapes.js";
import type { Inline } from "./nodes.js";

type Style = "emphasis" | "strong" | "subscript" | "superscript" | "title_reference" | "abbreviation" | "acronym";

export function styled(type: Style | "inline"): Role {
  return ({ at, source }) => [{ type, at, children: [textNode(markEscapes(source), at)] }];
}

export const literal: Role = ({ at, text }) => [{ type: "literal", at, value: text }];

export const code: Role = ({ at, source }) => [{ type: "literal", at, value: source, classes: ["code"] }];

export const math: Role = ({ at, source }) => [{ type: "math", at, value: source }];

export const pep: Role = (call, parser) => {
  if (!/^\d{1,4}$/.test(call.text)) return misused(call, parser, "needs a number from 0 to 9999");
  return link(call, `PEP ${call.text}`, `https://peps.python.org/pep-${call.text.padStart(4, "0")}`);
};

export const rfc: Role = (call, parser) => {
  const [, number, fragment = ""] = /^0*([1-9]\d*)(#.*)?$/.exec(call.text) ?? [];
  if (number === undefined) return misused(call, parser, "needs a number from 1 on");
  return link(call, `RFC ${number}`, `https://tools.ietf.org/html/rfc${number}.html${fragment}`);
};

export const bareRaw: Role = (call, parser) =>
  misused(call, parser, 'needs a format: derive a role from it with the "role" directive');

function link({ at }: RoleCall, value: string, refuri: string): Inline[] {
  return [{ type: "reference", at, refuri, children: [{ type: "text", at, value }] }];
}

function misused({ name, at, source }: RoleCall, parser: ParserContext, fault: string): Inline[] {
  parser.report("invalid-role", at, `the role "${name}" ${fault}`);
  return [{ type: "problematic", at, value: `:${name}:\`${source}\`` }];
}
