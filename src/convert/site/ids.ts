import { unicodePattern } from "../../core/unicode-pattern.js";

const SYMBOL_NAMES: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "slash",
  "\\": "backslash",
  "^": "caret",
  "%": "percent",
  "<": "less",
  ">": "greater",
  "=": "equals",
  "!": "not",
  "&": "and",
  "|": "or",
  "~": "tilde",
  $: "dollar",
  ":": "colon",
  ".": "dot",
  "'": "prime",
  "?": "question",
  "÷": "divide",
  "×": "cross",
  "⋅": "cdot",
  "∘": "circ",
  "√": "sqrt",
  "∈": "in",
  "∉": "notin",
  "≈": "approx",
  "≠": "ne",
  "≤": "le",
  "≥": "ge",
  "⊻": "xor",
  "⊗": "otimes",
};

// Documenter's slugging leaves these alone, and they need no care inside a link.
const unsafePattern = unicodePattern(String.raw`[^\p{L}\p{Nd}_!@.:]+`, "g");
const alphanumericPattern = unicodePattern(String.raw`[\p{L}\p{Nd}]`);

/** An id that reads like `text`, or "" if nothing of it can stand in one. */
export function plainId(text: string): string {
  if (/^@?[A-Za-z][\w!]*$/.test(text)) return text;
  return alphanumericPattern(text).test(text)
    ? text.normalize("NFC").replace(unsafePattern(text), "-").replace(/^-|-$/g, "")
    : "";
}

const spelled = (symbol: string) => SYMBOL_NAMES[symbol] ?? `u${symbol.codePointAt(0)?.toString(16)}`;

/** The id for a name in code: the name itself, or `op-dot-plus` for `.+`. */
export function nameId(name: string): string {
  return plainId(name) || ["op", ...Array.from(name, spelled)].join("-");
}

/** Ids and the slugs of plain headings, which share one name space across the site. */
export class IdSpace {
  private readonly claims = new Map<string, number>();
  private readonly lastSuffixes = new Map<string, number>();

  reserve(slug: string): void {
    this.claims.set(slug, (this.claims.get(slug) ?? 0) + 1);
  }

  isUnique(slug: string): boolean {
    return this.claims.get(slug) === 1;
  }

  /** Takes the first candidate that is free, else numbers the last. */
  claim(candidates: readonly string[], separator = "-"): string {
    let id = candidates.find((candidate) => !this.claims.has(candidate));
    const stem = candidates.at(-1) ?? "";
    while (id === undefined || this.claims.has(id)) {
      const suffix = (this.lastSuffixes.get(stem) ?? 1) + 1;
      this.lastSuffixes.set(stem, suffix);
      id = stem + separator + suffix;
    }
    this.reserve(id);
    return id;
  }
}
