import * as body from "./directives/body.js";
import { figure, image } from "./directives/images.js";
import { include, raw } from "./directives/include.js";
import * as page from "./directives/page.js";
import { defaultRole, role } from "./directives/role.js";
import { date, replace, unicode } from "./directives/substitutions.js";
import { csvTable, listTable, table } from "./directives/tables.js";
import type { Directive, Role } from "./extension.js";
import * as roles from "./roles.js";

const DIRECTIVES: Readonly<Record<string, Directive>> = {
  attention: body.admonition("attention"),
  caution: body.admonition("caution"),
  danger: body.admonition("danger"),
  error: body.admonition("error"),
  hint: body.admonition("hint"),
  important: body.admonition("important"),
  note: body.admonition("note"),
  tip: body.admonition("tip"),
  warning: body.admonition("warning"),
  admonition: body.titled("admonition"),
  topic: body.titled("topic"),
  sidebar: body.titled("sidebar"),
  rubric: body.rubric,
  epigraph: body.quotation,
  highlights: body.quotation,
  "pull-quote": body.quotation,
  compound: body.group("compound"),
  header: body.group("header"),
  footer: body.group("footer"),
  container: body.container,
  "line-block": body.lineBlock,
  "parsed-literal": body.parsedLiteral,
  code: body.code,
  "code-block": body.code,
  sourcecode: body.code,
  math: body.math,
  image,
  figure,
  table,
  "csv-table": csvTable,
  "list-table": listTable,
  include,
  raw,
  replace,
  unicode,
  date,
  role,
  "default-role": defaultRole,
  class: page.classes,
  title: page.title,
  meta: page.meta,
  contents: page.contents,
  sectnum: page.sectnum,
  "section-numbering": page.sectnum,
  "target-notes": page.targetNotes,
};

const ROLES: Readonly<Record<string, Role>> = {
  emphasis: roles.styled("emphasis"),
  strong: roles.styled("strong"),
  subscript: roles.styled("subscript"),
  sub: roles.styled("subscript"),
  superscript: roles.styled("superscript"),
  sup: roles.styled("superscript"),
  "title-reference": roles.styled("title_reference"),
  title: roles.styled("title_reference"),
  t: roles.styled("title_reference"),
  abbreviation: roles.styled("abbreviation"),
  ab: roles.styled("abbreviation"),
  acronym: roles.styled("acronym"),
  ac: roles.styled("acronym"),
  literal: roles.literal,
  code: roles.code,
  math: roles.math,
  "pep-reference": roles.pep,
  pep: roles.pep,
  "rfc-reference": roles.rfc,
  rfc: roles.rfc,
  raw: roles.bareRaw,
};

/** One of docutils' own directives, by its lower-case name. */
export function standardDirective(name: string): Directive | undefined {
  return Object.hasOwn(DIRECTIVES, name) ? DIRECTIVES[name] : undefined;
}

/** One of docutils' own roles, by its lower-case name. */
export function standardRole(name: string): Role | undefined {
  return Object.hasOwn(ROLES, name) ? ROLES[name] : undefined;
}
