import { closest, distance } from "fastest-levenshtein";

/** Only the letters and digits, in lower case: what stays of a name when it is turned into a slug or a file name. */
export function squashed(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

/** The end of a message that suggests the nearest of `known`. It is empty if none is near, since that would mislead. */
export function didYouMean(name: string, known: readonly string[], qualifier = ""): string {
  const others = known.filter((other) => other !== name);
  const nearest = others.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, others);
  // Two letters that have changed places count as two edits.
  const most = name.length < 4 ? Math.floor(name.length / 3) : name.length < 8 ? 2 : 3;
  const isNear = nearest !== undefined && distance(name.toLowerCase(), nearest.toLowerCase()) <= most;
  return isNear ? `; did you mean ${qualifier}${nearest}?` : "";
}

/** "a, b and 3 more". */
export function firstOf<Item>(items: readonly Item[], most: number, nameOf: (item: Item) => string = String): string {
  return (
    items
      .slice(0, most)
      .map((item) => nameOf(item))
      .join(", ") + (items.length > most ? ` and ${items.length - most} more` : "")
  );
}
