interface Preamble {
  /** Bodies by name, as KaTeX takes them: `\R` and `\mathbb{R}`, with `#1` for an argument. */
  macros: Map<string, string>;
  /** The names whose definitions KaTeX's table of macros cannot hold. */
  unsupported: string[];
}

const NAME = String.raw`\\(?:[A-Za-z@]+|[^A-Za-z\s])`;
const DEFINITION = new RegExp(
  String.raw`\\(?<command>(?:new|renew|provide)command|DeclareRobustCommand|DeclareMathOperator|DeclarePairedDelimiter|g?def|let)` +
    String.raw`(?<star>\*?)\s*(?:\{\s*(?<braced>${NAME})\s*\}|(?<bare>${NAME}))` +
    String.raw`\s*(?:\[(?<count>\d)\]\s*(?<optional>\[[^\]\n]*\])?|(?<parameters>(?:#\d)+)|=)?\s*`,
  "g",
);
const SINGLE_NAME = new RegExp(NAME, "y");

/** The macros that a LaTeX preamble defines. All else in it is for print, and is passed over. */
export function readPreamble(preamble: string): Preamble {
  const latex = preamble.replace(/\\.|%.*/g, (found) => (found.startsWith("%") ? "" : found));
  const macros = new Map<string, string>();
  const unsupported: string[] = [];
  const aliases: string[] = [];
  const definitions = new RegExp(DEFINITION);
  const argument = () => {
    const { text, end } = argumentAt(latex, definitions.lastIndex);
    definitions.lastIndex = end;
    return text?.replace(/\s+/g, " ");
  };
  for (let match = definitions.exec(latex); match; match = definitions.exec(latex)) {
    const { command, star, braced, bare = "", count, optional, parameters = "" } = match.groups ?? {};
    const name = braced ?? bare;
    let body = argument();
    if (body !== undefined && command === "DeclareMathOperator") body = `\\operatorname${star}{${body}}`;
    if (body !== undefined && command === "DeclarePairedDelimiter")
      body = `\\left${body} #1 \\right${argument() ?? "."}`;
    // KaTeX counts a macro's arguments by the ones that its body uses.
    const usesAll = Array.from({ length: Number(count ?? parameters.length / 2) }).every((_, index) =>
      body?.includes(`#${index + 1}`),
    );
    if (body === undefined || optional || !usesAll) unsupported.push(name);
    else macros.set(name, body);
    if (command === "let") aliases.push(name);
  }
  // `\let\old\vec` keeps a meaning that is about to change. As a macro it would follow the change, perhaps for ever.
  const order = new Map([...macros.keys()].map((name, index) => [name, index]));
  const stale = aliases.filter((name) => (order.get(macros.get(name) ?? "") ?? -1) >= (order.get(name) ?? Infinity));
  for (const name of stale) macros.delete(name);
  return { macros, unsupported: [...unsupported, ...stale] };
}

/** A group in braces, without them, or one control sequence. */
function argumentAt(latex: string, start: number): { text?: string; end: number } {
  SINGLE_NAME.lastIndex = start;
  const name = SINGLE_NAME.exec(latex)?.[0];
  if (latex[start] !== "{") return { text: name, end: start + (name?.length ?? 0) };
  let depth = 0;
  for (let at = start; at < latex.length; at++) {
    if (latex[at] === "\\") at++;
    else if (latex[at] === "{") depth++;
    else if (latex[at] === "}" && --depth === 0) return { text: latex.slice(start + 1, at), end: at + 1 };
  }
  return { end: latex.length };
}
