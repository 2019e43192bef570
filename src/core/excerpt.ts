const MAX_LENGTH = 80;

/** A user's value, cut down to what a message or a page may quote: the start of its first line. */
export function excerpt(value: string): string {
  const [line = ""] = value.slice(0, MAX_LENGTH + 1).split(/[\r\n]/, 1);
  if (line === value && line.length <= MAX_LENGTH) return value;
  // Half of a surrogate pair is no character.
  return `${line.slice(0, MAX_LENGTH - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

/** Paths stand in messages too, and must stay whole. */
const LONGEST_VALUE = 200;
const LONGEST_MESSAGE = 2000;
/** A value in double quotes, or a word. */
const VALUE = /"([^"]*)"|\S+/g;

/** The message with each value cut down that is longer than a line. */
export function withShortQuotes(message: string): string {
  const isLong = (text: string) => text.length > LONGEST_VALUE || text.includes("\n");
  if (!isLong(message)) return message;
  const short = message.replace(VALUE, (all, quoted: string | undefined) => {
    if (!isLong(all)) return all;
    return quoted === undefined ? excerpt(all) : `"${excerpt(quoted)}"`;
  });
  const [line = ""] = short.slice(0, LONGEST_MESSAGE).split("\n", 1);
  return line === short ? short : `${line}…`;
}
