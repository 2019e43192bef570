import { addTo } from "../../../src/core/groups.js";
import { displayWidth } from "../../../src/core/width.js";
import type { Placed, RstPage } from "../../rst/page.js";
import { singleBackticks } from "./backticks.js";
import type { RstFault, RstSettings } from "./fault.js";
import { linkMender } from "./links.js";
import { refitTable } from "./tables.js";
import { fitAdornments, sectionHeading } from "./titles.js";

/** Code spans and links. Mending them changes the width of their text, so titles and tables are fitted to it. */
export function inlineMarkup(page: RstPage, { isWanted }: RstSettings): RstFault[] {
  const markdownLink = linkMender(page);
  const linkNames = new Set(
    page.nodes.flatMap(({ node }) => (node.type === "target" && node.refuri && node.names) || []),
  );
  const free: RstFault[] = [];
  const inTitles = new Map<Placed, RstFault[]>();
  const inTables = new Map<NonNullable<Placed["table"]>, RstFault[]>();
  const seen = new Set<number>();
  for (const placed of page.nodes) {
    if (!placed.node.end || isQuotedAsWritten(placed)) continue;
    const finding = singleBackticks(placed, page, linkNames) ?? markdownLink(placed);
    if (!finding || seen.has(finding.offset)) continue;
    seen.add(finding.offset);
    const section = placed.parent?.node.type === "title" ? placed.parent.parent : undefined;
    if (finding.edits.length === 0 || !isWanted(finding)) free.push(finding);
    else if (placed.table) addTo(inTables, placed.table, finding);
    else if (section) addTo(inTitles, section, finding);
    else free.push(finding);
  }
  const titles = [...inTitles].flatMap(([section, findings]) => refitTitle(section, findings, page));
  return [...free, ...titles, ...[...inTables].flatMap(([table, findings]) => refitTable(table, findings, page))];
}

/** In a `parsed-literal`, backticks and brackets may be code. In a link's text, they are the link's business. */
function isQuotedAsWritten({ parent }: Placed): boolean {
  return parent?.node.type === "reference" || (parent?.node.type === "literal_block" && !!parent.node.parsed);
}

function refitTitle(section: Placed, findings: RstFault[], page: RstPage): RstFault[] {
  const heading = sectionHeading(section, page);
  const growth = findings
    .flatMap(({ edits }) => edits)
    .reduce((sum, { start, end, text }) => sum + displayWidth(text) - displayWidth(page.text.slice(start, end)), 0);
  if (heading) findings[0]?.edits.push(...fitAdornments(heading, page, growth));
  return findings;
}
