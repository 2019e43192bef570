import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { type Location, locator } from "../../src/core/location.js";
import { suppressions } from "../../src/core/suppression.js";
import type { Span } from "../../src/julia/tokens.js";
import type { JuliaSource } from "../../src/julia/tree.js";
import type { Package } from "./package.js";
import { type DocileRule, docileRules } from "./rules.js";

export interface RewriteOptions extends RuleSelection {
  /** Write a raw string that holds `\` or `$` as a bare, escaped string, not as `@doc raw"..."`. */
  escape?: boolean;
}

/** One file, as the rules see it. */
export class DocileContext {
  readonly diagnostics: Diagnostic[] = [];
  readonly locate: (offset: number) => Location;
  private readonly isSuppressed;

  constructor(
    readonly source: JuliaSource,
    readonly pkg: Package,
    readonly options: RewriteOptions,
  ) {
    this.locate = locator(source.file, source.text);
    this.isSuppressed = suppressions(source.text);
  }

  /** A comment switches a rule off for all of `subject` by naming its first line. */
  isOn(rule: string, subject: Span): boolean {
    return isSelected(rule, this.options) && !this.isSuppressed(rule, this.locate(subject.start).line);
  }

  /** Reports the rule if it is on, and says whether it is. `offset` is the place within `subject`. */
  report(rule: DocileRule, subject: Span, message: string, offset = subject.start): boolean {
    if (!this.isOn(rule, subject)) return false;
    reporter(docileRules, this.diagnostics)(rule, this.locate(offset), message);
    return true;
  }
}
