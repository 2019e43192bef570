import type { Code } from "mdast";
import { isOversized } from "../../src/documenter/block-size.js";
import { infoOf } from "../../src/documenter/blocks.js";
import { type Document, type Flag, offsetOf } from "./document.js";

interface BlockKind {
  /** Whether it also works in a list, a quote or an admonition. */
  nests: boolean;
  /** What Documenter demands of the first line, and how to say that. */
  form?: [RegExp, string];
  isAnySize?: boolean;
}

const BLOCK_KINDS: ReadonlyMap<string, BlockKind> = new Map<string, BlockKind>([
  ["@meta", { nests: false }],
  ["@index", { nests: false, isAnySize: true }],
  ["@contents", { nests: false, isAnySize: true }],
  ["@docs", { nests: false, form: [/^@docs\s*(;|$)/, "@docs; options"] }],
  ["@autodocs", { nests: false, form: [/^@autodocs\s*(;|$)/, "@autodocs; options"] }],
  ["@eval", { nests: true }],
  ["@example", { nests: true, form: [/^@example(\s+[^\s;]+)?\s*(;|$)/, "@example name; options"] }],
  ["@repl", { nests: true, form: [/^@repl(\s+[^\s;]+)?\s*(;|$)/, "@repl name; options"] }],
  ["@setup", { nests: true, form: [/^@setup(\s+[^\s;]+)?\s*$/, "@setup name"] }],
  ["@raw", { nests: true, form: [/^@raw ./, "@raw html"] }],
]);

export function checkBlocks(document: Document, flag: Flag): void {
  const topLevel = new Set<unknown>(document.tree.children);
  for (const node of document.nodes) {
    if (node.type !== "code") continue;
    const name = /^@\w+/.exec(infoOf(node))?.[0] ?? "";
    const kind = BLOCK_KINDS.get(name);
    if (BLOCK_KINDS.has(`${name}s`))
      flag("inert-block", offsetOf(node), `${name} is shown as code; did you mean ${name}s?`);
    if (!kind) continue;
    if (document.kind === "docstring") {
      // Doctests do read a docstring's @meta.
      if (name !== "@meta") flag("inert-block", offsetOf(node), `${name} has no effect in a docstring`);
    } else if (!kind.nests && !topLevel.has(node)) {
      flag("inert-block", offsetOf(node), `${name} is shown as code inside a list, a quote or an admonition`);
    } else checkForm(node, kind, flag);
  }
}

function checkForm(node: Code, { form, isAnySize }: BlockKind, flag: Flag): void {
  if (!isAnySize && isOversized(node.value)) {
    flag("invalid-block", offsetOf(node), `Documenter stops at a ${node.lang} block of this size`);
  }
  if (form && !form[0].test(infoOf(node))) {
    flag("invalid-block", offsetOf(node), `"${infoOf(node)}" does not have the form "${form[1]}"`);
  }
}
