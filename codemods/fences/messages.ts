/** The remedy of each rule that edits. */
export const MENDED = "`jldoc-migrate fences` fixes this, and so does `migrate`.";

const QUOTED_LENGTH = 60;

/** A piece of the user's text for a message: quoted, short and on one line. */
export function quoted(source: string): string {
  const text = source
    .slice(0, QUOTED_LENGTH)
    .replace(/\s+/g, " ")
    .replace(/\uFFFC+/g, "$(...)");
  return `"${text}${source.length > QUOTED_LENGTH ? "..." : ""}"`;
}
