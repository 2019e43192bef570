/** Stands for any characters in a computed name. Julia takes it as a letter, so code that holds it can be scanned. */
export const WILDCARD = "⍰";

export const isComputed = (text: string) => text.includes(WILDCARD);

/** Whether `text` is `pattern` with something, or nothing, for each wildcard. */
export function fitsWildcards(pattern: string, text: string): boolean {
  const [first = "", ...parts] = pattern.split(WILDCARD);
  const last = parts.pop() ?? "";
  let at = first.length;
  for (const part of parts) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && at <= text.length - last.length;
}

const stemOf = (name: string) => name.toLowerCase().replace(/[_!@]/g, "");

/** Names that code may produce. */
export class NameSet {
  private readonly names = new Set<string>();
  private readonly patterns = new Set<string>();
  private readonly stems = new Set<string>();

  get isEmpty(): boolean {
    return this.names.size + this.patterns.size + this.stems.size === 0;
  }

  /** A name, which may hold wildcards. */
  add(name: string): void {
    (isComputed(name) ? this.patterns : this.names).add(name);
  }

  /** Whatever a macro may derive from a word, as `plot!` from `Plot`. */
  addDerived(word: string): void {
    // Nearly every name holds some one or two letters.
    if (isComputed(word) || stemOf(word).length < 3) this.add(word);
    else this.stems.add(stemOf(word));
  }

  has(name: string): boolean {
    if (this.names.has(name)) return true;
    for (const pattern of this.patterns) if (fitsWildcards(pattern, name)) return true;
    const stem = stemOf(name);
    for (const part of this.stems) if (stem.includes(part)) return true;
    return false;
  }
}
