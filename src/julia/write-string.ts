import type { Quote } from "./tokens.js";

/** A string with a prefix is raw: it has no escapes but for quotes. */
interface StringKind {
  prefix: string;
  quote: Quote;
}

/**
 * `text` as it is written between the quotes of such a literal, wherever in it that may be. `margin` (see `marginOf`)
 * follows each line end. In a raw string, `beforeQuote` says that the next character of the source is a quote.
 */
export function escapeForString(text: string, kind: StringKind, margin = "", beforeQuote = false): string {
  const escaped = kind.prefix ? escapeRaw(text, kind.quote, beforeQuote) : escapePlain(text, kind.quote);
  return margin ? escaped.replace(/\n(?!\n)/g, `\n${margin}`) : escaped;
}

/** A `"` literal of one line whose run-time text is `text`. */
export function writeString(text: string): string {
  const escaped = escapeForString(text, { prefix: "", quote: '"' }).replaceAll("\n", "\\n");
  // Julia's parser rejects unbalanced marks of writing direction.
  return `"${escaped.replace(/[\u202A-\u202E\u2066-\u2069]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)}"`;
}

/** A `"""` literal whose run-time text is `text` and a final line end. Its first line is for the caller to indent. */
export function writeDocstring(text: string, indent = "", prefix = ""): string {
  const body = text.endsWith("\n") ? text : `${text}\n`;
  return `${prefix}"""${escapeForString(`\n${body}`, { prefix, quote: '"""' }, indent)}"""`;
}

/** Between triple quotes, only a quote that could join two others needs a backslash. */
function needsEscape(text: string, at: number, quote: Quote): boolean {
  if (quote === '"' || at === 0 || at === text.length - 1) return true;
  return text.startsWith('""', at + 1) || (text[at + 1] === '"' && at === text.length - 2);
}

function escapePlain(text: string, quote: Quote): string {
  return text.replace(/[\\$"]|[^\P{Cc}\n\t]/gu, (character, at: number) => {
    if (character === '"') return needsEscape(text, at, quote) ? '\\"' : '"';
    if (character === "\\" || character === "$") return `\\${character}`;
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

function escapeRaw(text: string, quote: Quote, beforeQuote: boolean): string {
  return text.replace(/\\+"?|"/g, (run, at: number) => {
    const end = at + run.length;
    if (!run.endsWith('"')) return beforeQuote && end === text.length ? run + run : run;
    const backslashes = run.slice(0, -1);
    return backslashes || needsEscape(text, end - 1, quote) ? `${backslashes}${backslashes}\\"` : '"';
  });
}
