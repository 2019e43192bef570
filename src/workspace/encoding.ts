import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import type { Report } from "../core/diagnostic.js";
import { FileError } from "../core/errors.js";
import { type Location, locator, startOf } from "../core/location.js";

interface Encoding {
  name: string;
  /** The byte-order mark that the file starts with, if any. */
  mark?: Buffer;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
}

export const UTF8: Encoding = { name: "UTF-8" };
export const FALLBACK: Encoding = { name: "Windows-1252" };
const REPLACEMENT = "\uFFFD";
/** After this, pairs of ASCII bytes stand for Japanese characters. */
const ISO_2022_KANJI = "\x1b$B";

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const MARKS = [
  ["UTF-8", "efbbbf"],
  ["UTF-32LE", "fffe0000"],
  ["UTF-32BE", "0000feff"],
  ["UTF-16LE", "fffe"],
  ["UTF-16BE", "feff"],
] as const;

/** Python's names for UTF-8, and for encodings that the bytes themselves tell better. */
const SELF_EVIDENT = /^(?:utf[-_ ]?(?:8(?:[-_]sig)?|16)|u8|(?:us[-_])?ascii)$/i;

// Few files need it, and it takes as long to load as a small file takes to convert.
const iconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite");

/**
 * Decodes a file by its byte-order mark, else as `declared`, else as what its bytes look like. Encoding the
 * text again gives the same bytes; where it would not, this throws a `FileError`.
 */
export function decode(path: string, bytes: Buffer, declared: string | undefined, report: Report<"legacy-encoding">) {
  const known = markedEncoding(bytes) ?? declaredEncoding(path, declared) ?? unmarkedUtf16(bytes);
  const encoding = known ?? (isUtf8(bytes) ? UTF8 : FALLBACK);
  const text = toText(bytes.subarray(encoding.mark?.length), encoding);
  const at = (character: string) => locator(path, text)(Math.max(0, text.indexOf(character)));
  if (text.includes("\0")) {
    const message = "the file holds NUL bytes: it is not text, or it is UTF-16 or UTF-32 without a byte-order mark";
    throw new FileError("unknown-encoding", at("\0"), message);
  }
  if (!known && text.includes(ISO_2022_KANJI)) {
    throw new FileError("unknown-encoding", at(ISO_2022_KANJI), "the file seems to be ISO-2022-JP, not UTF-8");
  }
  if (encoding === FALLBACK && isMostlyUtf8(bytes)) {
    throw new FileError("unknown-encoding", firstInvalidUtf8(path, bytes), "the file is UTF-8, but this byte is not");
  }
  if (encoding !== UTF8 && !decodesExactly(bytes, { text, encoding })) {
    const expected = encoding === FALLBACK ? "neither UTF-8 nor Windows-1252" : `not valid ${encoding.name}`;
    throw new FileError("unknown-encoding", at(REPLACEMENT), `the file is ${expected}`);
  }
  if (encoding === FALLBACK) {
    report("legacy-encoding", firstInvalidUtf8(path, bytes), "the file is not UTF-8, and was read as Windows-1252");
  }
  return { text, encoding } satisfies Decoded;
}

export function encode(text: string, { name, mark }: Encoding): Buffer {
  const body = name === UTF8.name ? Buffer.from(text) : iconv().encode(text, name as Iconv.Encoding);
  return mark ? Buffer.concat([mark, body]) : body;
}

/** The first character of `text` that `encoding` lacks. */
export function unencodable(text: string, encoding: Encoding): string | undefined {
  if (encoding.name.startsWith("UTF-")) return undefined;
  return [...new Set(text)].find((character) => toText(encode(character, encoding), encoding) !== character);
}

function toText(bytes: Buffer, { name }: Encoding): string {
  return name === UTF8.name ? bytes.toString() : iconv().decode(bytes, name as Iconv.Encoding, { stripBOM: false });
}

function decodesExactly(bytes: Buffer, { text, encoding }: Decoded): boolean {
  // In a code page, U+FFFD stands for a byte that has no meaning.
  if (!encoding.name.startsWith("UTF-") && text.includes(REPLACEMENT)) return false;
  return encode(text, encoding).equals(bytes);
}

function markedEncoding(bytes: Buffer): Encoding | undefined {
  const start = bytes.toString("hex", 0, 4);
  const found = MARKS.find(([, mark]) => start.startsWith(mark));
  return found && { name: found[0], mark: Buffer.from(found[1], "hex") };
}

function declaredEncoding(path: string, name: string | undefined): Encoding | undefined {
  if (name === undefined || SELF_EVIDENT.test(name)) return undefined;
  if (iconv().encodingExists(name)) return { name };
  throw new FileError("unknown-encoding", startOf(path), `source_encoding names an unknown encoding, "${name}"`);
}

/** In UTF-16, each ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  let lean = 0;
  for (let index = 0; index < bytes.length; index += 2) {
    lean += Number(bytes[index + 1] === 0) - Number(bytes[index] === 0);
  }
  const quarterOfCharacters = bytes.length / 8;
  if (Math.abs(lean) < quarterOfCharacters) return undefined;
  return { name: lean > 0 ? "UTF-16LE" : "UTF-16BE" };
}

/** Text in a code page is valid UTF-8 only by rare chance. Read as one, UTF-8 would have every accent garbled. */
function isMostlyUtf8(bytes: Buffer): boolean {
  let lead = 0;
  for (const character of bytes.toString()) lead += character === REPLACEMENT ? -1 : Number(character > "\x7f");
  return lead >= 0;
}

function firstInvalidUtf8(path: string, bytes: Buffer): Location {
  const text = bytes.toString();
  return locator(path, text)(text.indexOf(REPLACEMENT));
}
