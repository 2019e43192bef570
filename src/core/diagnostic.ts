import { withShortQuotes } from "./excerpt.js";
import { byLocation, type Location } from "./location.js";

/** An error leaves a file undone or fails a build; a warning needs a look; a note only informs. */
export type Severity = "error" | "warning" | "note";

export interface Diagnostic extends Location {
  rule: string;
  severity: Severity;
  message: string;
  /** For an `internal-error`, where in our code it arose. */
  stack?: string[];
}

interface Rule {
  severity: Severity;
  /** What the rule finds or rewrites, in one sentence. */
  summary: string;
  /** What the user does about it, in one sentence. */
  remedy: string;
}

/** Rules by their kebab-case names, which are unique in the product and part of its interface. */
export type RuleTable<Name extends string = string> = Readonly<Record<Name, Rule>>;

export type Report<Name extends string> = (rule: Name, at: Location, message: string) => void;

/** A `Report` that adds to `diagnostics`, with the severity that `rules` gives. */
export function reporter<Name extends string>(rules: RuleTable<Name>, diagnostics: Diagnostic[]): Report<Name> {
  return (rule, { file, line, column }, message) => {
    diagnostics.push({ rule, severity: rules[rule].severity, file, line, column, message: withShortQuotes(message) });
  };
}

export interface RuleSelection {
  only?: readonly string[];
  disable?: readonly string[];
}

export function isSelected(rule: string, { only, disable }: RuleSelection): boolean {
  return (!only?.length || only.includes(rule)) && !disable?.includes(rule);
}

/** By file and position, and each once: a file that two pages include is read twice. */
export function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((d) => [[d.file, d.line, d.column, d.rule, d.message].join("\0"), d]));
  return [...distinct.values()].sort(byLocation);
}
