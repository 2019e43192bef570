import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode, encode, unencodable } from "../../src/workspace/encoding.js";

const TEXT = "Title\r\n\r\nCafé “quoted” – 5 €\r\n";
const bytes = (text, encoding, addBOM = false) => iconv.encode(text, encoding, { addBOM });

function read(content, declared = undefined) {
  const warnings = [];
  const report = (rule, { line, column }) => warnings.push(`${line}:${column} ${rule}`);
  return { ...decode("/page.rst", content, declared, report), warnings };
}

describe("decoding gives the text, and encoding it gives the bytes back", () => {
  test.each([
    ["UTF-8", bytes(TEXT, "utf8")],
    ["UTF-8 with a mark", bytes(TEXT, "utf8", true)],
    ["UTF-16LE with a mark", bytes(TEXT, "utf16le", true)],
    ["UTF-16BE with a mark", bytes(TEXT, "utf16be", true)],
    ["UTF-16LE without a mark", bytes(TEXT, "utf16le")],
    ["UTF-16BE without a mark", bytes(TEXT, "utf16be")],
    ["UTF-32LE with a mark", bytes(TEXT, "utf32le", true)],
    ["UTF-32BE with a mark", bytes(TEXT, "utf32be", true)],
  ])("%s", (_, content) => {
    const { text, encoding, warnings } = read(content);
    expect({ text, warnings }).toEqual({ text: TEXT, warnings: [] });
    expect(encode(text, encoding)).toEqual(content);
  });

  test("Windows-1252, with a warning at the first byte that is not UTF-8", () => {
    const { text, encoding, warnings } = read(bytes(TEXT, "cp1252"));
    expect({ text, warnings }).toEqual({ text: TEXT, warnings: ["3:4 legacy-encoding"] });
    expect(encode(text, encoding)).toEqual(bytes(TEXT, "cp1252"));
  });

  test.each([
    ["latin-1", "latin1", "Café"],
    ["cp1251", "cp1251", "Привет"],
    ["shift_jis", "shiftjis", "日本語"],
    ["gb2312", "gbk", "中文"],
    ["utf-8-sig", "utf8", "Café"],
    ["utf_8", "utf8", "Café"],
    ["utf-16", "utf16be", "Café"],
  ])("declared as %s", (declared, actual, text) => {
    expect(read(bytes(text, actual), declared)).toMatchObject({ text, warnings: [] });
  });

  test("a mark overrules the declaration", () => {
    expect(read(bytes(TEXT, "utf8", true), "latin-1").text).toBe(TEXT);
  });

  test("an empty file", () => {
    expect(read(Buffer.alloc(0)).text).toBe("");
  });
});

test.each([
  ["a binary file", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), undefined, /NUL bytes/],
  ["UTF-32 without a mark", bytes(TEXT, "utf32le"), undefined, /UTF-32 without a byte-order mark/],
  ["Chinese UTF-16 without a mark", bytes("中文文档的标题和正文\n", "utf16le"), undefined, /UTF-16/],
  ["a byte that Windows-1252 lacks", Buffer.from([0x61, 0x81]), undefined, /neither UTF-8 nor Windows-1252/],
  ["UTF-8 with a stray byte", Buffer.from("c3a9c3a020e9", "hex"), undefined, /is UTF-8, but this byte is not/],
  ["UTF-8 whose mark lies", Buffer.from("efbbbf61e9", "hex"), undefined, /not valid UTF-8/],
  ["UTF-16 cut short", bytes(TEXT, "utf16le", true).subarray(0, -1), undefined, /not valid UTF-16LE/],
  ["an unknown declaration", Buffer.from("a"), "klingon", /unknown encoding, "klingon"/],
])("%s is refused with its cause", (_, content, declared, message) => {
  expect(() => read(content, declared)).toThrow(message);
});

test("finds a character that a code page lacks", () => {
  expect(unencodable("é → €", { name: "Windows-1252" })).toBe("→");
  expect(unencodable("é? €", { name: "Windows-1252" })).toBeUndefined();
  expect(unencodable("→", { name: "UTF-16LE" })).toBeUndefined();
});
