import type { RstNode } from "../../../src/rst/nodes.js";
import { FIXED_MARGIN } from "../../rst/literal-marker.js";
import type { Placed, RstPage } from "../../rst/page.js";
import { HIDDEN_BREAK, type RstFault, type RstSettings } from "./fault.js";
import { type RstFence, toLiteralBlock } from "./literal-block.js";

/** The marks, and nothing else but a language: `julia`, `.julia` or `{.julia}`. */
const PLAIN_OPENING = /^[`~]+\s*(?:(?:\.?[\w+#-]+|\{\s*\.?[\w+#-]+\s*\})\s*)?$/;
const LONE_OPENING = /^\s*`{3,6}(?: ?[^`\s]+)?\s*$/;
const AFTER_OPEN_FENCE = "this fence follows one that is not closed; close that one, and run fences again";

/** A fence becomes a `::` block, or a `code-block` if it names a language. */
export function codeFences(page: RstPage, { isWanted, plainLiterals }: RstSettings): RstFault[] {
  const findings: RstFault[] = [];
  const found = ({ at }: RstNode) => ({ rule: "fence-in-rst", offset: page.offsetOf(at) }) as const;
  const wanted = new Map<number, Placed & { node: RstFence }>();
  let isLeftOpen = false;
  for (const placed of page.nodes) {
    const { node } = placed;
    // The fence after an open one stays. Without it, the open one would pair with later marks and take in the text.
    const message: string | undefined = isFence(node)
      ? (obstacleTo(node, placed, page) ?? (isLeftOpen ? AFTER_OPEN_FENCE : undefined))
      : strayMarks(node, page);
    if (isFence(node) || message) isLeftOpen = !isFence(node);
    if (message) findings.push({ ...found(node), message, edits: [] });
    else if (isFence(node) && isWanted(found(node))) wanted.set(node.at.line, { ...placed, node });
  }

  let editedUpTo = 0;
  for (const [line, { node, previous }] of wanted) {
    // A fence that an earlier one has moved waits for the next round.
    if (page.startOf(line) < editedUpTo) continue;
    const directive = plainLiterals ? undefined : directiveFor(node.language);
    const next = wanted.get(page.nextFilledLine(node.end.line));
    const isFollowedByFence = next !== undefined && page.before(next.node.at).trim() === "";
    const edits = toLiteralBlock(node, page, { previous, directive, isFollowedByFence });
    editedUpTo = edits.reduce((last, { end }) => Math.max(last, end), 0);
    findings.push({ ...found(node), message: "RST has no fences", edits });
  }
  return findings;
}

function isFence(node: RstNode): node is RstFence {
  return node.type === "literal_block" && node.fence !== undefined;
}

function strayMarks(node: RstNode, page: RstPage): string | undefined {
  if (node.type !== "problematic" || node.value !== "``" || page.before(node.at).trim() !== "") return undefined;
  const message = "this fence has no partner in its block; close it, at the indent at which it opens";
  return LONE_OPENING.test(page.line(node.at.line)) ? message : undefined;
}

function obstacleTo(fence: RstFence, { table }: Placed, page: RstPage): string | undefined {
  const prefix = page.before(fence.at);
  const because = (fault: string) => `this fence ${fault}; write a "::" block by hand`;
  if (table) return because("is in a table's cell");
  if (!FIXED_MARGIN.test(prefix)) return because("shares its line with other markup");
  if (!PLAIN_OPENING.test(page.line(fence.at.line).slice(prefix.length))) return because("has more than a language");
  if (!/^\s*[`~]+\s*$/.test(page.line(fence.end.line))) return because("ends on a line with other markup");
  const source = page.text.slice(page.startOf(fence.at.line), page.endOf(fence.end.line));
  if (HIDDEN_BREAK.test(source)) return because("holds a form feed or a Unicode line separator");
  return fence.value === "" ? because("is empty") : undefined;
}

function directiveFor(language: string | undefined): string | undefined {
  if (language === "math") return ".. math::";
  return language && `.. code-block:: ${language === "jl" ? "julia" : language}`;
}
