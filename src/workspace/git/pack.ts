import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { errorCode } from "../system.js";

// The layouts are those of gitformat-pack(5), with version 2 of the index.
const INDEX_MAGIC = "ff744f6300000002";
const FAN_OUT = 8;
const NAMES = FAN_OUT + 256 * 4;
const OFFSET_DELTA = 6;
const NAMED_DELTA = 7;
const MORE = 0x80;
/** Git itself writes no longer chain. */
const DEEPEST_DELTA = 4095;

/** One of git's pack files. Its methods throw if it is damaged. */
export class Pack {
  private readonly index: Buffer;

  /** `path` lacks the extension. */
  constructor(private readonly path: string) {
    this.index = readFileSync(`${path}.idx`);
  }

  read(id: Buffer, depth = 0): Buffer | undefined {
    const offset = this.offsetOf(id);
    return offset === undefined ? undefined : this.objectAt(offset, id.length, depth);
  }

  private offsetOf(id: Buffer): number | undefined {
    const { index } = this;
    if (index.toString("hex", 0, FAN_OUT) !== INDEX_MAGIC) return undefined;
    const countUpTo = (firstByte: number) => (firstByte < 0 ? 0 : index.readUInt32BE(FAN_OUT + firstByte * 4));
    const offsets = NAMES + countUpTo(255) * (id.length + 4);
    for (let row = countUpTo(id.readUInt8() - 1); row < countUpTo(id.readUInt8()); row++) {
      if (id.compare(index, NAMES + row * id.length, NAMES + (row + 1) * id.length) !== 0) continue;
      const offset = index.readUInt32BE(offsets + row * 4);
      const largeRow = offset - 2 ** 31;
      return largeRow < 0 ? offset : Number(index.readBigUInt64BE(offsets + countUpTo(255) * 4 + largeRow * 8));
    }
    return undefined;
  }

  private objectAt(offset: number, idLength: number, depth: number): Buffer | undefined {
    if (depth > DEEPEST_DELTA) return undefined;
    const header = this.bytesAt(offset, 64);
    const type = (header.readUInt8() >> 4) & 7;
    const start = afterNumber(header, 0);
    if (type !== OFFSET_DELTA && type !== NAMED_DELTA) return this.inflatedAt(offset + start);
    const end = type === NAMED_DELTA ? start + idLength : afterNumber(header, start);
    const link = header.subarray(start, end);
    const distance = () => link.reduce((sum, byte) => (sum + 1) * MORE + (byte % MORE), -1);
    const base =
      type === NAMED_DELTA ? this.read(link, depth + 1) : this.objectAt(offset - distance(), idLength, depth + 1);
    return base && patched(base, this.inflatedAt(offset + end));
  }

  /** The compressed length is not recorded, so this reads more until it suffices. */
  private inflatedAt(offset: number, length = 4096): Buffer {
    const bytes = this.bytesAt(offset, length);
    try {
      return inflateSync(bytes);
    } catch (error) {
      if (errorCode(error) !== "Z_BUF_ERROR" || bytes.length < length) throw error;
      return this.inflatedAt(offset, length * 8);
    }
  }

  private bytesAt(offset: number, length: number): Buffer {
    const file = openSync(`${this.path}.pack`, "r");
    try {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
    } finally {
      closeSync(file);
    }
  }
}

/** A number goes on while the top bit of its bytes is set. */
function afterNumber(bytes: Buffer, start: number): number {
  let end = start;
  while (bytes.readUInt8(end) & MORE) end++;
  return end + 1;
}

/** After two sizes, a delta is a list of orders: copy a range of the base, or insert the bytes that follow. */
function patched(base: Buffer, delta: Buffer): Buffer {
  const parts: Buffer[] = [];
  let at = afterNumber(delta, afterNumber(delta, 0));
  /** Each set bit says that the next byte of the number is present. */
  const sparseNumber = (bits: number) =>
    [0, 1, 2, 3].reduce((sum, place) => (bits & (1 << place) ? sum + delta.readUInt8(at++) * 256 ** place : sum), 0);
  while (at < delta.length) {
    const order = delta.readUInt8(at++);
    if (order & MORE) {
      const start = sparseNumber(order & 0xf);
      parts.push(base.subarray(start, start + (sparseNumber((order >> 4) & 7) || 0x10000)));
    } else {
      parts.push(delta.subarray(at, at + order));
      at += order;
    }
  }
  return Buffer.concat(parts);
}
