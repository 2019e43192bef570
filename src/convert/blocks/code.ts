import type { Location } from "../../core/location.js";
import type { Inline, LiteralBlock, RstNode } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { emphasis, fence, type MdBlock, paragraph, text } from "../mdast.js";
import { numberedName } from "../site/numbers.js";
import { sessionDoctest } from "./sessions.js";

const ALIASES: ReadonlyMap<string, string | undefined> = new Map([
  ["jl", "julia"],
  ["jlcon", "julia-repl"],
  ["pycon", "python-repl"],
  ["python3", "python"],
  ["c++", "cpp"],
  ["none", undefined],
  ["text", undefined],
  // Julia and Documenter would act on these, where the author only asked for highlighting.
  ["math", "latex"],
  ["jldoctest", "julia"],
]);

/** `$ make`, `git clone …`, `export PATH=…` or `./run.sh`, but not `make = 1` or `cd("a")`. */
const SHELL_COMMAND =
  /^(?:\$ \S|(?:sudo|git|cd|make|cmake|curl|wget|tar|apt|apt-get|yum|brew|pip3?|conda|ssh|scp|gcc|g\+\+|gdb|lldb|valgrind|mkdir|chmod|docker|python[23]?|julia|bash|sh|ls|rm|cp|mv|echo)(?: +[^=(\s]|$)|export [A-Z_]+=|\.{0,2}\/[\w./-]+(?: |$))/;
/** `ERROR: …`, `3-element Array…`, `elapsed time: …` or `(gdb) bt`. */
const OUTPUT =
  /^(?:ERROR|WARNING|INFO|Warning|Error): |^\d+(?:-element|[x×]\d+) [A-Z]|^elapsed time: |^\((?:gdb|lldb)\) /;
const PROMPT = /^(?:julia|help\?|shell|(?:\(.*\) )?pkg)>/m;
const DOCSTRING = /""".*?"""/gs;

/** The fence's language. `declared` is the block's own; `fallback` is the page's, which may not fit the block. */
export function languageOf(
  code: string,
  declared: string | undefined,
  fallback: string | undefined,
): string | undefined {
  const asked = (declared ?? fallback)?.toLowerCase().replace(/^@|[^\w+#.-].*/gs, "");
  const name = !asked || asked === "default" || asked === "guess" ? "julia" : asked;
  const named = ALIASES.has(name) ? ALIASES.get(name) : name.replace(/^jldoctest.*/, "julia");
  // A page's default says what its sessions are. Only a prompt makes a block one.
  const language = declared === undefined ? named?.replace(/-repl$/, "") : named;
  if (declared !== undefined && language !== "julia") return language;
  const hasPrompt = PROMPT.test(code.replace(DOCSTRING, ""));
  if (hasPrompt && (language === "julia" || code.startsWith("julia>"))) return "julia-repl";
  if (declared !== undefined) return language;
  if (code.startsWith(">>> ") && (language === "julia" || language === "python")) return "python-repl";
  if (language !== "julia") return language;
  return SHELL_COMMAND.test(code.split("\n", 1)[0] ?? "") || OUTPUT.test(code) ? undefined : language;
}

export function literalBlock(node: LiteralBlock, context: Context): MdBlock[] {
  if (node.parsed?.some((part) => part.type !== "text")) {
    context.report("nearest-form", node.at, "a code block cannot hold markup or links, so only their text is kept");
  }
  for (const option of node.lineOptions ?? [])
    context.report("layout-dropped", node.at, `a code block cannot keep its :${option}:`);
  const code = node.parsed ? fence(undefined, node.value) : codeBlock(node, node.language, context.language, context);
  return [...caption(node, node.caption, context), code];
}

export function codeBlock(
  { value, at }: { value: string; at: Location },
  declared: string | undefined,
  fallback: string | undefined,
  context: Context,
): MdBlock {
  const language = languageOf(value, declared, fallback);
  return (language === "julia-repl" ? sessionDoctest(value, at, context) : undefined) ?? fence(language, value);
}

/** The caption of a listing, a table or a figure. */
export function caption(node: RstNode, words: Inline[] | undefined, context: Context): MdBlock[] {
  if (!words?.length) return [];
  const name = numberedName(node, context.site);
  const phrases = context.inlines(words).flatMap((phrase) => (phrase.type === "emphasis" ? phrase.children : phrase));
  return [paragraph([emphasis(name ? [text(`${name}: `), ...phrases] : phrases)])];
}
