import type { Code } from "mdast";

/** All that follows a block's opening fence. */
export function infoOf({ lang, meta }: Code): string {
  return [lang, meta].filter(Boolean).join(" ");
}
