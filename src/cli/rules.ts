import { codemodRules, isFailure } from "../../codemods/rules.js";
import type { RuleTable } from "../core/diagnostic.js";
import { workspaceRules } from "../workspace/rules.js";

/** Every rule of the product. */
export const allRules: RuleTable = { ...codemodRules, ...workspaceRules };

/** Whether the rule says that a file was left undone, which no option may hide. */
export function isMandatory(rule: string): boolean {
  return isFailure(rule) || (Object.hasOwn(workspaceRules, rule) && allRules[rule]?.severity === "error");
}
