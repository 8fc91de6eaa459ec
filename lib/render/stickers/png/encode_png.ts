import type { Image } from "../../../artwork/tracing.ts";
import { packRuns } from "./deflate.ts";

/** Packs bytes in the zlib format. */
export type Deflate = (bytes: Uint8Array) => Uint8Array;

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const RGBA_8_BITS = [8, 6, 0, 0, 0];
/** Each byte is stored as its difference from the one above. */
const UP_FILTER = 2;

/** Writes a PNG file. Callers that have a full zlib can pass it in. */
export function encodePng({ width, height, data }: Image, deflate: Deflate = packRuns): Uint8Array {
  const rowBytes = 4 * width;
  const rows = new Uint8Array((rowBytes + 1) * height);
  for (let y = 0; y < height; y++) {
    rows[y * (rowBytes + 1)] = UP_FILTER;
    for (let at = y * rowBytes; at < (y + 1) * rowBytes; at++) {
      rows[at + y + 1] = data[at] - (y > 0 ? data[at - rowBytes] : 0);
    }
  }
  const header = Uint8Array.of(...bigEndian(width), ...bigEndian(height), ...RGBA_8_BITS);
  return concatenate([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("IDAT", deflate(rows)),
    chunk("IEND", new Uint8Array(0)),
  ]);
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function chunk(type: string, contents: Uint8Array): Uint8Array {
  const body = concatenate([new TextEncoder().encode(type), contents]);
  return concatenate([bigEndian(contents.length), body, bigEndian(crc32(body))]);
}

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >> 24, value >> 16, value >> 8, value);
}

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 255];
  return ~crc;
}
