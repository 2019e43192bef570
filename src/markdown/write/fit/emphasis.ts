import type { Emphasis, PhrasingContent, Strong } from "mdast";
import { excerpt } from "../../../core/excerpt.js";
import { plainText } from "../../text.js";
import { spellInline } from "../inline.js";
import type { Losses } from "./losses.js";
import { type InlineRun, push } from "./run.js";

const MARKS = ["*", "_"] as const;

/** What would close each pair of marks early. Julia looks for that before it reads escapes and code. */
const EARLY_CLOSER = {
  emphasis: { "*": /[^ \t\n*]\*(?!\*)/, _: /[^ \t\n_]_(?!_)/ },
  strong: { "*": /[^ \t\n*]\*\*(?!\*)/, _: /[^ \t\n_]__(?!_)/ },
} as const;

/** Adds an emphasis whose children are fitted, with a mark that works in its place. If neither does, adds the children. */
export function pushEmphasis(run: InlineRun, node: Emphasis | Strong, losses: Losses): void {
  const inside = spellInline(node.children);
  const previous = lastCharacter(run.at(-1));
  const mark = MARKS.find(
    (mark) => ![previous, inside[0], inside.at(-1)].includes(mark) && !EARLY_CLOSER[node.type][mark].test(inside),
  );
  if (mark) {
    run.push({ type: node.type, children: node.children, data: { mark } });
    return;
  }
  losses.add(`"${excerpt(plainText(node))}" is not emphasised, because neither * nor _ can be put around it`);
  for (const child of node.children) {
    if (child.type === "emphasis" || child.type === "strong") pushEmphasis(run, child, losses);
    else push(run, child);
  }
}

function lastCharacter(node: PhrasingContent | undefined): string | undefined {
  if (node?.type === "text") return node.value.at(-1);
  return node?.type === "emphasis" || node?.type === "strong" ? node.data?.mark : undefined;
}
