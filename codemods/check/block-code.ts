import type { Code } from "mdast";
import { locator } from "../../src/core/location.js";
import { settingsOf } from "../../src/documenter/block-settings.js";
import { infoOf } from "../../src/documenter/blocks.js";
import { codeText } from "../../src/documenter/script-calls.js";
import { callOf } from "../../src/julia/calls.js";
import { ifSound, JuliaSyntaxError } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import { type Item, wordOf } from "../../src/julia/tree.js";
import { type CheckedText, type Flag, lineOffsets, offsetOf } from "./document.js";
import { didYouMean } from "./names.js";
import type { CheckedSite } from "./site.js";

const HOLDS_SETTINGS = /^@(?:meta|index|contents)$|^@autodocs\s*(?:;|$)/;
/** The settings of each block. Documenter passes over any other. */
const SETTINGS: Readonly<Record<string, readonly string[]>> = {
  "@meta":
    "CurrentModule DocTestSetup DocTestTeardown DocTestFilters DocTestSyntax EditURL Description Draft CollapsedDocStrings ShareDefaultModule".split(
      " ",
    ),
  "@autodocs": ["Modules", "Order", "Pages", "Public", "Private", "Filter"],
  "@contents": ["Pages", "Depth"],
  "@index": ["Pages", "Modules", "Order"],
};
/** Functions of Base that always return a string. */
const GIVES_STRING = new Set(["string", "String", "join", "sprint", "repr", "readchomp", "readline"]);

/** Checks the Julia code in a page's `@` blocks, as far as that needs no package. */
export function checkBlockCode(page: CheckedText, flag: Flag, site: CheckedSite | undefined): void {
  if (page.kind !== "page") return;
  for (const node of page.tree.children) {
    if (node.type === "code" && HOLDS_SETTINGS.test(infoOf(node))) checkSettings(node, page, flag);
  }
  // Before version 1, Documenter showed any result.
  if (site?.script?.isBefore1 || codeText(site?.script?.keywords.values.get("draft")) === "true") return;
  if (/^[ \t]*Draft *= *true/m.test(page.text)) return;
  for (const node of page.nodes) {
    if (node.type !== "code" || infoOf(node) !== "@eval") continue;
    const last = ifSound(() => scanJulia(node.value, ""))?.root.statements.at(-1);
    if (!last || !isString(last.items)) continue;
    const line = node.value.slice(0, last.start).split("\n").length - 1;
    flag("eval-result", lineOffsets(node, page)(line), "this @eval block ends in a string, not in Markdown or nothing");
  }
}

function checkSettings(node: Code, page: CheckedText, flag: Flag): void {
  try {
    scanJulia(node.value, "");
  } catch (error) {
    if (!(error instanceof JuliaSyntaxError)) throw error;
    flag("block-syntax", lineOffsets(node, page)(error.at.line - 1), `this is not valid Julia: ${error.message}`);
    return;
  }
  const block = /^@\w+/.exec(infoOf(node))?.[0] ?? "";
  const settings = settingsOf(node);
  const known = SETTINGS[block] ?? [];
  const at = lineOffsets(node, page);
  const locate = locator(page.path, node.value);
  for (const [name, { items }] of settings ?? []) {
    // A plugin may have settings of its own, so only a slip of the pen is reported.
    const hint = known.includes(name) ? "" : didYouMean(name, known);
    if (hint) flag("unknown-setting", at(locate(items[0]?.start ?? 0).line - 1), `${block} ignores ${name}${hint}`);
  }
  if (block !== "@autodocs" || settings?.has("Modules")) return;
  flag("invalid-autodocs", offsetOf(node), "this @autodocs block has no line Modules = [...]");
}

function isString(items: readonly Item[]): boolean {
  const [first, second] = items;
  if (first?.kind === "string") return ["", "raw"].includes(first.prefix) && (!second || isJoined(items));
  const call = items.length === 2 ? callOf(items) : undefined;
  if (call?.name === "read") return wordOf(call.arguments.at(-1)?.value[0]) === "String";
  // `join(io, ...)` prints, and gives nothing.
  return call !== undefined && GIVES_STRING.has(call.name) && wordOf(call.arguments[0]?.value[0]) !== "io";
}

/** `"a" * b`, with no other operator. */
function isJoined(items: readonly Item[]): boolean {
  const operators = items.filter(({ kind }) => kind === "operator").map(wordOf);
  return operators.length > 0 && operators.every((operator) => operator === "*");
}
