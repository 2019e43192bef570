import type { Code, Nodes } from "mdast";
import { excerpt } from "../../src/core/excerpt.js";
import { isOversized } from "../../src/documenter/block-size.js";
import { infoOf } from "../../src/documenter/blocks.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { type CheckedText, type Flag, offsetOf } from "./document.js";
import { didYouMean } from "./names.js";
import type { CheckedSite } from "./site.js";

interface BlockKind {
  /** Whether it also works in a list, a quote or an admonition. */
  nests: boolean;
  /**
   * What Documenter demands of any first line that starts with the name, and how to say that. A block without a form
   * works only if the line is the bare name.
   */
  form?: [RegExp, string];
  isAnySize?: boolean;
}

const BLOCK_KINDS: ReadonlyMap<string, BlockKind> = new Map<string, BlockKind>([
  ["@meta", { nests: false }],
  ["@index", { nests: false, isAnySize: true }],
  ["@contents", { nests: false, isAnySize: true }],
  ["@docs", { nests: false, form: [/^@docs\s*(;|$)/, "@docs; options"] }],
  ["@autodocs", { nests: false, form: [/^@autodocs\s*(;|$)/, "@autodocs; options"] }],
  ["@eval", { nests: true, form: [/^@eval/, "@eval name"] }],
  ["@example", { nests: true, form: [/^@example(\s+[^\s;]+)?\s*(;|$)/, "@example name; options"] }],
  ["@repl", { nests: true, form: [/^@repl(\s+[^\s;]+)?\s*(;|$)/, "@repl name; options"] }],
  ["@setup", { nests: true, form: [/^@setup(\s+[^\s;]+)?\s*$/, "@setup name"] }],
  ["@raw", { nests: true, form: [/^@raw ./, "@raw html"] }],
]);
const NAMES = [...BLOCK_KINDS.keys()];

export function checkBlocks(document: CheckedText, flag: Flag, site: CheckedSite | undefined): void {
  const blocks = document.nodes.filter((node) => node.type === "code").filter(({ lang }) => lang?.startsWith("@"));
  if (blocks.length === 0) return;
  const topLevel = new Set<Nodes>(document.tree.children);
  const inFootnotes = new Set(document.nodes.filter(({ type }) => type === "footnoteDefinition").flatMap(nodesIn));
  for (const node of blocks) {
    const info = infoOf(node);
    const name = NAMES.find((each) => (BLOCK_KINDS.get(each)?.form ? info.startsWith(each) : info === each));
    const kind = BLOCK_KINDS.get(name ?? "");
    const inert = (message: string) => flag("inert-block", offsetOf(node), message);
    if (!kind) {
      const hint = nameHint(node, site);
      if (hint !== undefined) inert(`${excerpt(info)} is shown as code${hint}`);
    } else if (document.kind === "docstring") {
      // Doctests do read a docstring's @meta.
      if (name !== "@meta") inert(`${name} has no effect in a docstring`);
    } else if (inFootnotes.has(node)) inert(`${name} is shown as code inside a footnote`);
    else if (!kind.nests && !topLevel.has(node))
      inert(`${name} is shown as code inside a list, a quote or an admonition`);
    else checkForm(node, kind, flag);
  }
}

/** The end of the message for a block that Documenter does not know. Nothing if a plugin may know it. */
function nameHint({ lang }: Code, site: CheckedSite | undefined): string | undefined {
  const name = /^@\w*/.exec(lang ?? "")?.[0] ?? "";
  if (BLOCK_KINDS.has(name)) return `; nothing may follow ${name} on its line`;
  if (/^@(?:jldoctest|julia|math)$/.test(name)) return `; did you mean ${name.slice(1)}?`;
  const hasOnlyOwnBlocks = site?.script?.isPlain && !site.script.hasPlugins;
  return didYouMean(name, NAMES) || (hasOnlyOwnBlocks ? ", since Documenter has no such block" : undefined);
}

function checkForm(node: Code, { form, isAnySize }: BlockKind, flag: Flag): void {
  if (!isAnySize && isOversized(node.value)) {
    flag("invalid-block", offsetOf(node), `Documenter stops at a ${node.lang} block of this size`);
  }
  if (form && !form[0].test(infoOf(node))) {
    flag("invalid-block", offsetOf(node), `"${excerpt(infoOf(node))}" does not have the form "${form[1]}"`);
  }
}
