import { isFailure, ruleGroups } from "../../codemods/rules.js";
import type { RuleTable } from "../core/diagnostic.js";
import { workspaceRules } from "../workspace/rules.js";

/** Every rule of the product, under its heading in docs/diagnostics.md. */
export const allRuleGroups: Readonly<Record<string, RuleTable>> = {
  "Finding and writing files": workspaceRules,
  ...ruleGroups,
};

export const allRules: RuleTable = Object.assign({}, ...Object.values(allRuleGroups));

/** Whether the rule says that a file was left undone, which no option may hide. */
export function isMandatory(rule: string): boolean {
  return isFailure(rule) || (Object.hasOwn(workspaceRules, rule) && allRules[rule]?.severity === "error");
}
