import { lazy } from "./lazy.js";

const BEYOND_ASCII = /[\u0080-\uFFFF]/;
const ASCII_MEMBERS: Readonly<Record<string, string>> = {
  L: "A-Za-z",
  M: "",
  So: "",
  N: "0-9",
  Nd: "0-9",
  P: String.raw`!-#%-*,-\/:;?@\[-\]_{}`,
};

/**
 * Gives the pattern to use on a short text. V8 takes up to a millisecond for each of Unicode's classes, so ASCII text
 * gets an equivalent without them. `source` may use the classes above, within brackets.
 */
export function unicodePattern(source: string, flags = ""): (text: string) => RegExp {
  const compile = (spelling: string) => new RegExp(spelling, `${flags}u`);
  const full = lazy(() => compile(source));
  const ascii = lazy(() => compile(source.replace(/\\p\{(\w+)\}/g, (all, name: string) => ASCII_MEMBERS[name] ?? all)));
  return (text) => (BEYOND_ASCII.test(text) ? full() : ascii());
}
