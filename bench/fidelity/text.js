// The forms in which texts are compared, so that typography and layout count for nothing.

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " ", apos: "'" };
/** A tag that may stand within a word, such as `<sub>`. */
const INLINE_TAG = /<\/?(?:code|em|strong|a|span|su[bp])\b[^>]*>/g;
/** Chinese and Japanese have no spaces, so each of their characters is a word. */
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]`;
const TOKEN = new RegExp(String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}])+|\S`, "gu");

export const htmlText = (html) =>
  html
    .replace(INLINE_TAG, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&(#x?)?(\w+);/g, (all, numeric, name) =>
      numeric ? String.fromCodePoint(Number.parseInt(name, numeric === "#x" ? 16 : 10)) : (ENTITIES[name] ?? all),
    );

/** Sphinx adds `()` to a function's name, and makes dashes of hyphens. */
export const squash = (text) =>
  text
    .normalize("NFKC")
    .replaceAll("()", "")
    .replaceAll("–", "--")
    .replaceAll("—", "---")
    .replaceAll("−", "-")
    .replace(/\s+/g, " ")
    .trim();

/** Documenter's doctests write `[...]` where Python's write `...`. */
export const codeText = (text) =>
  text
    .replace(/[ \t]+$/gm, "")
    .replaceAll("[...]", "...")
    .trim();

export const withoutSpace = (text) => text.replace(/\s/g, "");

/** Words, and each punctuation mark. */
export const tokens = (text) => squash(text).match(TOKEN) ?? [];

export const decodedAddress = (url) =>
  url.replace(/%([2-7][0-9a-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
