import { codeOf, unbracketed } from "../expressions.js";
import type { Item } from "../tree.js";
import { type Answer, answer } from "./facts.js";

/** The minor version of the oldest Julia 1.x that the model speaks for. */
const OLDEST_MINOR = 10;
/** Matches `VERSION >= v"1.6"` and `Base.VERSION < v"0.7.0-DEV"`. */
const VERSION_TEST = /^(?:Base\.)?VERSION ?(<|<=|≤|>|>=|≥) ?v"(\d+)(?:\.(\d+))?[^"]*"$/;

/** Whether a condition holds in every supported Julia, or in none. */
export function decide(condition: readonly Item[]): Answer {
  const code = codeOf(unbracketed(condition));
  if (code === "true" || code === "false") return answer(code === "true");
  const [, operator = "", major, minor = "0"] = VERSION_TEST.exec(code) ?? [];
  const isPast = major === "0" || (major === "1" && Number(minor) < OLDEST_MINOR);
  return isPast ? answer(/[>≥]/.test(operator)) : "unknown";
}
