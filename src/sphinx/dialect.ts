import type { Report } from "../core/diagnostic.js";
import type { Directive, ParseOptions, Role } from "../rst/extension.js";
import { standardDirective } from "../rst/standard.js";
import type { SphinxConfig } from "./config.js";
import { apiDirective, autosummary, moduleDirective } from "./directives/api.js";
import { codeBlock, highlight, sourceDirective, testDirective } from "./directives/code.js";
import { diagram, inheritanceDiagram } from "./directives/diagram.js";
import { glossary } from "./directives/glossary.js";
import { bibliography, toctree } from "./directives/listings.js";
import { literalinclude } from "./directives/literalinclude.js";
import { conditional } from "./directives/only.js";
import * as panels from "./directives/panels.js";
import {
  admonition,
  author,
  buildHint,
  centered,
  hiddenTodo,
  layout,
  pageTitle,
  textDirective,
  versionNote,
} from "./directives/prose.js";
import { isTruthy } from "./python-values.js";
import { codeRole, sphinxRole, splitDomain, textRole } from "./roles.js";
import type { SphinxRule } from "./rules.js";

/** What a project's own directives and roles are to be taken for. */
export interface CustomMarkup {
  directives?: Readonly<Record<string, "code" | "admonition" | "text" | "nothing">>;
  roles?: Readonly<Record<string, "code" | "text" | "nothing">>;
}

function directiveTable(config: SphinxConfig, report: Report<SphinxRule>): Record<string, Directive | undefined> {
  const showsAuthors = isTruthy(config.settings.get("show_authors")) === true;
  return {
    toctree,
    glossary,
    bibliography,
    autosummary,
    module: moduleDirective(true),
    currentmodule: moduleDirective(false),
    "code-block": codeBlock,
    sourcecode: codeBlock,
    code: codeBlock,
    highlight,
    highlightlang: highlight,
    literalinclude: literalinclude(report),
    productionlist: sourceDirective("text"),
    graphviz: diagram(report),
    graph: diagram(report),
    digraph: diagram(report),
    "inheritance-diagram": inheritanceDiagram(report),
    doctest: testDirective("doctest"),
    testcode: testDirective("testcode"),
    testoutput: testDirective("testoutput"),
    testsetup: testDirective("testsetup"),
    testcleanup: testDirective("testcleanup"),
    only: conditional(config, report),
    ifconfig: conditional(config, report),
    seealso: admonition("See also"),
    todo: config.showsTodos ? admonition("Todo") : hiddenTodo,
    versionadded: versionNote("versionadded"),
    versionchanged: versionNote("versionchanged"),
    versionremoved: versionNote("versionremoved"),
    deprecated: versionNote("deprecated"),
    "version-added": versionNote("versionadded"),
    "version-changed": versionNote("versionchanged"),
    "version-removed": versionNote("versionremoved"),
    "version-deprecated": versionNote("deprecated"),
    tabs: panels.panelGroup,
    tab: panels.tab,
    "group-tab": panels.tab,
    "code-tab": panels.codeTab,
    "tab-set": panels.panelGroup,
    "tab-item": panels.tab,
    "tab-set-code": panels.codeTabSet,
    dropdown: panels.dropdown,
    toggle: panels.dropdown,
    grid: panels.panelGroup,
    "grid-item": panels.panelGroup,
    "grid-item-card": panels.card,
    card: panels.card,
    "card-carousel": panels.panelGroup,
    div: panels.panelGroup,
    "button-link": panels.linkButton,
    "button-ref": panels.refButton,
    "article-info": panels.articleInfo,
    centered,
    title: pageTitle,
    hlist: layout,
    acks: layout,
    sectionauthor: author("Section", showsAuthors),
    moduleauthor: author("Module", showsAuthors),
    codeauthor: author("Code", showsAuthors),
    // `class` describes a type in Sphinx, so docutils' directive has other names there.
    "rst-class": standardDirective("class"),
    cssclass: standardDirective("class"),
    index: buildHint,
    tabularcolumns: buildHint,
    program: buildHint,
    namespace: buildHint,
    "namespace-push": buildHint,
    "namespace-pop": buildHint,
    todolist: buildHint,
    footbibliography: buildHint,
  };
}

const CUSTOM_DIRECTIVES = {
  code: () => sourceDirective(),
  admonition: (name: string) => admonition(name.charAt(0).toUpperCase() + name.slice(1)),
  text: () => textDirective,
  nothing: (): Directive => ({ ...buildHint, content: true }),
};

const CUSTOM_ROLES = { code: codeRole, text: textRole, nothing: () => [] } satisfies Record<string, Role>;

/** The options under which the RST parser reads Sphinx's markup. */
export function sphinxDialect(
  config: SphinxConfig,
  report: Report<SphinxRule>,
  custom: CustomMarkup = {},
): ParseOptions {
  const standard = new Map(Object.entries(directiveTable(config, report)));
  let pageConfig = config;
  const [knownDirectives, knownRoles] = [new Map<string, Directive | undefined>(), new Map<string, Role | undefined>()];
  standard.set("default-domain", {
    arguments: { required: 1 },
    run({ arguments: [domain] }) {
      pageConfig = { ...config, primaryDomain: domain?.toLowerCase() };
      knownDirectives.clear();
      knownRoles.clear();
      return [];
    },
  });
  const customDirectives = byLowerCaseName(custom.directives);
  const customRoles = byLowerCaseName(custom.roles);
  return {
    directives: remembered(knownDirectives, (fullName) => {
      const meaning = customDirectives.get(fullName);
      if (meaning) return CUSTOM_DIRECTIVES[meaning](fullName);
      if (fullName === "class" && !describesClasses(pageConfig)) return standardDirective(fullName);
      const [domain, name] = splitDomain(fullName);
      return standard.get(name) ?? apiDirective(name, domain ?? pageConfig.primaryDomain);
    }),
    roles: remembered(knownRoles, (name) => {
      const meaning = customRoles.get(name);
      return meaning ? CUSTOM_ROLES[meaning] : sphinxRole(name, pageConfig);
    }),
    defaultRole: config.defaultRole,
  };
}

function remembered<T>(answers: Map<string, T | undefined>, find: (name: string) => T | undefined) {
  return (name: string) => {
    if (!answers.has(name)) answers.set(name, find(name));
    return answers.get(name);
  };
}

/** Where the default domain has no `class`, that is docutils' directive, which styles the next block. */
function describesClasses({ primaryDomain, settings }: SphinxConfig): boolean {
  return primaryDomain === undefined ? settings.get("primary_domain") !== null : !/^(?:c|rst|std)$/.test(primaryDomain);
}

function byLowerCaseName<T>(table: Readonly<Record<string, T>> = {}): Map<string, T> {
  return new Map(Object.entries(table).map(([name, value]) => [name.toLowerCase(), value]));
}
