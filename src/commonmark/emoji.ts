import { nameToEmoji } from "gemoji";

/** `:tada:` or `:+1:`, but not the middle of `1:x:3` or `a::b::c`. */
const SHORTCODE = /(?<![A-Za-z\d]|(?<![\w+-]):)(?::[\w+-]+:)+(?![A-Za-z\d])/g;

export function withEmoji(text: string): string {
  return text.replace(SHORTCODE, (run) =>
    run.replace(/:([^:]+):/g, (code, name: string) => (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || code),
  );
}
