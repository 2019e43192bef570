import { unicodePattern } from "../core/unicode-pattern.js";
import type { Role, RoleCall } from "../rst/extension.js";
import type { Text } from "../rst/nodes.js";
import { citeRole } from "./citations.js";
import type { SphinxConfig } from "./config.js";
import { titled } from "./explicit-title.js";
import { acrossProjects, EXTERNAL_PREFIX } from "./intersphinx.js";
import { external, extlink, manpage, numbered } from "./link-roles.js";
import type { XrefKind } from "./nodes.js";

const text = ({ at }: RoleCall, value: string): Text => ({ type: "text", at, value });

export const codeRole: Role = ({ at, text }) => [{ type: "literal", at, value: text }];
export const textRole: Role = (call) => [text(call, titled(call).title ?? call.text)];
const emphasis: Role = (call) => [{ type: "emphasis", at: call.at, children: [text(call, call.text)] }];

/** In `:samp:` and `:file:`, braces mark a part to replace. Code in Markdown cannot stress a part. */
const sample: Role = ({ at, source }) => [
  {
    type: "literal",
    at,
    value: source.replace(SAMPLE_MARKUP, (_, brace, escaped, part) => brace ?? escaped ?? part ?? "\\"),
  },
];
// Sphinx resolves escapes twice here, so four backslashes are one.
const SAMPLE_MARKUP = /\\{4}|\\{2}([{}])|\\(.)|\{([^{}]+)\}/gs;

/** `&` marks the keyboard accelerator. */
const guiLabel: Role = (call, parser) =>
  emphasis({ ...call, text: call.text.replace(/&(&|(?=\S))/g, "$1").replaceAll("-->", "‣") }, parser);

const indexEntry: Role = (call) => [text(call, titled(call).title ?? call.text.replace(/^!/, ""))];

function reference(kind: XrefKind): Role {
  return (call, parser) => {
    // A leading `!` asks for the text without a link.
    if (/^!\S/.test(call.source))
      return textRole({ ...call, source: call.source.slice(1), text: call.text.slice(1) }, parser);
    const { title, target } = titled(call);
    return [{ type: "pending_xref", at: call.at, kind, target, value: title ?? target, explicit: title !== undefined }];
  };
}

// `!`, `~` and `.` before a name steer the link. Before anything else they are Julia's operators.
const modifiersPattern = unicodePattern(String.raw`^[!~.]+(?=[\p{L}_@])`);

function objectReference(domain: string | undefined): Role {
  return (call) => {
    const { title, target: written } = titled(call);
    if (title && modifiersPattern(title).exec(title)?.[0] === "!")
      return [{ type: "literal", at: call.at, value: title.slice(1) }];
    const modifiers = modifiersPattern(written).exec(written)?.[0] ?? "";
    const target = written.slice(modifiers.length);
    const shown = title ?? (modifiers.includes("~") ? target.replace(/^(?:[\p{L}\p{N}_]+\.)+/u, "") : target);
    if (modifiers.includes("!")) return [{ type: "literal", at: call.at, value: shown }];
    const explicit = title !== undefined;
    return [{ type: "pending_xref", at: call.at, kind: "object", domain, target, value: shown, explicit }];
  };
}

const ROLES: Readonly<Record<string, Role>> = {
  ref: reference("ref"),
  numref: reference("numref"),
  doc: reference("doc"),
  term: reference("term"),
  eq: reference("eq"),
  "math:numref": reference("eq"),
  download: reference("download"),
  any: reference("any"),
  envvar: objectReference("std"),
  option: objectReference("std"),
  confval: objectReference("std"),
  keyword: objectReference("std"),
  token: objectReference("std"),
  samp: sample,
  file: sample,
  kbd: codeRole,
  regexp: codeRole,
  makevar: codeRole,
  command: codeRole,
  program: codeRole,
  mailheader: codeRole,
  mimetype: codeRole,
  newsgroup: codeRole,
  manpage: codeRole,
  dfn: emphasis,
  guilabel: guiLabel,
  menuselection: guiLabel,
  abbr: (call) => [text(call, call.text)],
  index: indexEntry,
  i: indexEntry,
  autolink: objectReference(undefined),
  cve: numbered("CVE ", (number) => `https://www.cve.org/CVERecord?id=CVE-${number}`),
  cwe: numbered("CWE ", (number) => `https://cwe.mitre.org/data/definitions/${number}.html`),
  pep: numbered("PEP ", (number) => `https://peps.python.org/pep-${number.padStart(4, "0")}/`),
  rfc: numbered("RFC ", (number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`),
};

const OBJECT_ROLES = new Set(
  `func meth class obj exc data const attr mod type abstract macro member var struct union enum enumerator concept
   expr texpr dir role deco`.split(/\s+/),
);

const DOMAINS: ReadonlySet<string> = new Set(["jl", "py", "c", "cpp", "js", "rst", "std"]);

/** `py:func` is in the domain `py`; `func` is in none. */
export function splitDomain(name: string): [domain: string | undefined, name: string] {
  const colon = name.indexOf(":");
  const domain = name.slice(0, colon);
  return colon > 0 && DOMAINS.has(domain) ? [domain, name.slice(colon + 1)] : [undefined, name];
}

/** sphinx-design's `octicon`, `fas` or `material-round`. */
const ICON_ROLE = /^(?:octicon|fa[brs]?|material-(?:outlined|regular|round|sharp|twotone))$/;

/** The badges and icons of sphinx-design. An icon's size and classes follow a semicolon. */
function designRole(name: string): Role | undefined {
  if (ICON_ROLE.test(name)) return ({ at, text }) => [{ type: "icon", at, name: text.split(";", 1)[0] ?? "" }];
  if (!/^bdg(?:-|$)/.test(name)) return undefined;
  if (name.startsWith("bdg-link")) return external(String, String);
  return name.startsWith("bdg-ref") ? reference("any") : codeRole;
}

export function sphinxRole(fullName: string, config: SphinxConfig): Role | undefined {
  const link = config.extlinks.get(fullName);
  if (link) return extlink(link);
  const [domain, name] = splitDomain(fullName.replace(EXTERNAL_PREFIX, ""));
  if (OBJECT_ROLES.has(name)) return acrossProjects(objectReference(domain ?? config.primaryDomain), fullName, config);
  const manpages = name === "manpage" && config.settings.get("manpages_url");
  if (typeof manpages === "string") return manpage(manpages);
  const own = Object.hasOwn(ROLES, name) ? ROLES[name] : undefined;
  if (own) return acrossProjects(own, fullName, config);
  const citing = /^(?:foot)?cite(?::(\w+))?$/.exec(name);
  return citing ? citeRole(citing[1]) : designRole(name);
}
