import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";

const BASE85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
/** A line starts with the letter for its count of bytes: A is 1, z is 52. */
const LENGTHS = BASE85.slice(10, 62);

/** Git's patch for a file that is not text. It takes one only with the full ids of both contents. */
export function binaryPatch(before: Buffer | undefined, after: Buffer | undefined): string {
  return `index ${blobId(before)}..${blobId(after)}\nGIT binary patch\n${literal(after)}${literal(before)}`;
}

function blobId(bytes: Buffer | undefined): string {
  return bytes ? createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") : "0".repeat(40);
}

function literal(bytes: Buffer = Buffer.alloc(0)): string {
  const packed = deflateSync(bytes);
  let text = `literal ${bytes.length}\n`;
  for (let start = 0; start < packed.length; start += LENGTHS.length) {
    const line = packed.subarray(start, start + LENGTHS.length);
    text += `${LENGTHS[line.length - 1]}${base85(line)}\n`;
  }
  return `${text}\n`;
}

/** Each four bytes, padded with zeros, as five digits. */
function base85(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = "";
  for (let start = 0; start < padded.length; start += 4) {
    const value = padded.readUInt32BE(start);
    for (let power = 4; power >= 0; power--) text += BASE85[Math.floor(value / 85 ** power) % 85];
  }
  return text;
}
