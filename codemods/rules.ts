import { markdownRules } from "../src/commonmark/rules.js";
import { convertRules } from "../src/convert/rules.js";
import type { RuleTable } from "../src/core/diagnostic.js";
import { fileRules } from "../src/core/errors.js";
import { juliaRules } from "../src/julia/rules.js";
import { rstRules } from "../src/rst/rules.js";
import { sphinxRules } from "../src/sphinx/rules.js";
import { apiRules } from "./api/rules.js";
import { checkRules } from "./check/rules.js";
import { docileRules } from "./docile/rules.js";
import { rstFenceRules } from "./fences/rst/rules.js";
import { markdownFenceRules } from "./fences/rules.js";
import { upgradeRules } from "./migrate/documenter/rules.js";
import { mkdocsRules } from "./migrate/mkdocs/rules.js";
import { readmeRules } from "./migrate/readme/rules.js";
import { migrateRules } from "./migrate/rules.js";
import { tidyRules } from "./tidy/rules.js";

/** The rules of the codemods, under the headings that docs/diagnostics.md gives them. */
export const ruleGroups: Readonly<Record<string, RuleTable>> = {
  "Reading files": fileRules,
  "Reading Julia": juliaRules,
  "Reading reStructuredText": rstRules,
  "Reading a Sphinx project": sphinxRules,
  "Reading Markdown": markdownRules,
  "Converting to Markdown": convertRules,
  "API entries": apiRules,
  docile: docileRules,
  "fences: Markdown and docstrings": markdownFenceRules,
  "fences: reStructuredText": rstFenceRules,
  tidy: tidyRules,
  check: checkRules,
  migrate: migrateRules,
  "migrate: MkDocs": mkdocsRules,
  "migrate: README": readmeRules,
  "migrate: Documenter 0.x": upgradeRules,
};

/** Whether the rule says that a codemod could not do a file, or cannot vouch for its result. */
export function isFailure(rule: string): boolean {
  return Object.hasOwn(fileRules, rule) || Object.hasOwn(juliaRules, rule) || rule === "self-check";
}
