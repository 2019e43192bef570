import { lastAtMost } from "./location.js";

/** Whether a comment in the file switches `rule` off on `line`, which counts from 1. */
type IsSuppressed = (rule: string, line: number) => boolean;

const MARK = "jldoc-migrate:";
/** `.. jldoc-migrate: disable a, b`, `# jldoc-migrate: disable-line`, `<!-- jldoc-migrate: enable -->` */
const COMMENT =
  /(?:^[ \t]*\.\.|#=?|<!--)[ \t]*jldoc-migrate:[ \t]*(disable-next-line|disable-line|disable|enable)(?=$|\s|-->|=#)(.*)/;
/** Julia Markdown has no comments of its own, so ours stand in a block that Documenter does not show. */
const HIDDEN_BLOCK = /^\s*(?:`{3,}|~{3,})\s*@(?:meta|raw)\b/;
const CLOSING_FENCE = /^\s*(?:`{3,}|~{3,})\s*$/;
/** Stands for every rule, in a comment that names none. */
const ALL = "*";

/** The lines on which a rule is switched, ascending, and whether each switches it off. */
interface Switches {
  lines: number[];
  isOff: boolean[];
}

/**
 * Reads the `jldoc-migrate: disable-next-line`, `disable-line`, `disable` and `enable` comments of an RST, Julia
 * or Markdown file. Each may name rules, and give a reason after ` -- `.
 */
export function suppressions(text: string): IsSuppressed {
  if (!text.includes(MARK)) return () => false;
  const singleLines = new Set<string>();
  const regions = new Map<string, Switches>();
  let waiting: string[] = [];
  let isHidden = false;

  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    const [, action, names = ""] = COMMENT.exec(content.replace(/^\uFEFF/, "")) ?? [];
    const rules = action ? ruleNames(names) : [];
    if (action === "disable" || action === "enable") {
      for (const rule of rules) addSwitch(regions, rule, line, action === "disable");
    } else if (action === "disable-next-line") {
      for (const rule of rules) waiting.push(rule);
    } else if (isHidden || HIDDEN_BLOCK.test(content)) {
      isHidden = !CLOSING_FENCE.test(content);
    } else if (content.trim() !== "") {
      for (const rule of [...waiting, ...rules]) singleLines.add(`${line} ${rule}`);
      waiting = [];
    }
  }

  return (rule, line) => {
    if (singleLines.has(`${line} ${rule}`) || singleLines.has(`${line} ${ALL}`)) return true;
    const own = lastSwitch(regions.get(rule), line);
    const general = lastSwitch(regions.get(ALL), line);
    return (own.line > general.line ? own : general).isOff;
  };
}

function ruleNames(list: string): string[] {
  const [names = ""] = list.split(/--|=#/, 1);
  return names.match(/[\w-]+/g) ?? [ALL];
}

function addSwitch(regions: Map<string, Switches>, rule: string, line: number, isOff: boolean): void {
  const switches = regions.get(rule) ?? { lines: [], isOff: [] };
  switches.lines.push(line);
  switches.isOff.push(isOff);
  regions.set(rule, switches);
}

function lastSwitch(switches: Switches | undefined, line: number): { line: number; isOff: boolean } {
  const index = lastAtMost(switches?.lines ?? [], line);
  return { line: switches?.lines[index] ?? 0, isOff: switches?.isOff[index] ?? false };
}
