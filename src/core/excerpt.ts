const MAX_LENGTH = 80;

/** A user's value, cut down to what a message or a page may quote: the start of its first line. */
export function excerpt(value: string): string {
  const [line = ""] = value.slice(0, MAX_LENGTH + 1).split(/[\r\n]/, 1);
  if (line === value && line.length <= MAX_LENGTH) return value;
  // Half of a surrogate pair is no character.
  return `${line.slice(0, MAX_LENGTH - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
