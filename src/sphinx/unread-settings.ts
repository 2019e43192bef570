import type { Report } from "../core/diagnostic.js";
import type { Location } from "../core/location.js";
import type { PythonFile } from "./python.js";
import { isLiteral } from "./python-values.js";
import type { SphinxRule } from "./rules.js";

const SETTINGS_THAT_CHANGE_PAGES = `master_doc root_doc source_suffix source_encoding include_patterns exclude_patterns
  default_role rst_prolog rst_epilog extlinks todo_include_todos show_authors`.split(/\s+/);

/** The events at which a function of conf.py can rewrite a page. */
const PAGE_EVENTS = new Set(["source-read", "include-read", "doctree-read", "doctree-resolved", "missing-reference"]);

/** Reports what conf.py does to the pages in ways that only running it could tell. */
export function reportUnreadSettings(
  { variables, conditionalChanges, calls }: PythonFile,
  locate: (offset: number) => Location,
  report: Report<SphinxRule>,
): void {
  const unread = (offset: number, message: string) => report("computed-setting", locate(offset), message);
  for (const name of SETTINGS_THAT_CHANGE_PAGES) {
    const [assignment, change] = [variables.get(name), conditionalChanges.get(name)];
    if (assignment && !isLiteral(assignment.value))
      unread(assignment.offset, `${name} is computed, and only literal values are read`);
    if (change !== undefined) unread(change, `${name} is changed under a condition, and that change is not applied`);
  }
  for (const { callee, arguments: values, offset, isConditional } of calls) {
    const [first] = values;
    if (/^tags\.(?:add|remove)$/.test(callee) && (isConditional || first === undefined))
      unread(offset, `this ${callee} is computed or under a condition, and is not applied`);
    if (callee.endsWith(".connect") && typeof first === "string" && PAGE_EVENTS.has(first))
      unread(offset, `a function changes the pages at the event "${first}", and is not run`);
  }
}
