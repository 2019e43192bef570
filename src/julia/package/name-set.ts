/** Stands for any characters in a computed name. Julia takes it as a letter, so code that holds it can be scanned. */
export const WILDCARD = "⍰";

export const isComputed = (text: string) => text.includes(WILDCARD);

export function wildcardPattern(text: string): RegExp {
  const literal = text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${literal.replace(new RegExp(`${WILDCARD}+`, "g"), ".*")}$`, "s");
}

const stemOf = (name: string) => name.toLowerCase().replace(/[_!@]/g, "");

/** Names that code may produce. */
export class NameSet {
  private readonly names = new Set<string>();
  private readonly patterns = new Map<string, RegExp>();
  private readonly stems = new Set<string>();

  get isEmpty(): boolean {
    return this.names.size + this.patterns.size + this.stems.size === 0;
  }

  /** A name, which may hold wildcards. */
  add(name: string): void {
    if (!isComputed(name)) this.names.add(name);
    else if (!this.patterns.has(name)) this.patterns.set(name, wildcardPattern(name));
  }

  /** Whatever a macro may derive from a word, as `plot!` from `Plot`. */
  addDerived(word: string): void {
    // Nearly every name holds some one or two letters.
    if (isComputed(word) || stemOf(word).length < 3) this.add(word);
    else this.stems.add(stemOf(word));
  }

  has(name: string): boolean {
    if (this.names.has(name)) return true;
    for (const pattern of this.patterns.values()) if (pattern.test(name)) return true;
    const stem = stemOf(name);
    for (const part of this.stems) if (stem.includes(part)) return true;
    return false;
  }
}
