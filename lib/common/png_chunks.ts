/** The syntax of a PNG file, for its reader and its writer. */
import { bigEndian, bytesOf, concatenate, dataViewOf, textOf } from "./bytes.ts";

export interface Chunk {
  readonly type: string;
  readonly contents: Uint8Array;
  /** With its length, type and checksum. */
  readonly whole: Uint8Array;
}

const SIGNATURE = "\x89PNG\r\n\x1a\n";
/** A chunk's length and type come before its contents, and its checksum after. */
const HEAD_BYTES = 8;
const TAIL_BYTES = 4;
let crcTable: Int32Array | undefined;

/** The whole chunks of a file, up to its end or to any that is cut off. */
export function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  for (let at = SIGNATURE.length; at + HEAD_BYTES <= bytes.length;) {
    const end = at + HEAD_BYTES + dataViewOf(bytes).getUint32(at) + TAIL_BYTES;
    if (end > bytes.length) return;
    const whole = bytes.subarray(at, end);
    const type = textOf(whole.subarray(4), 4);
    yield { type, contents: whole.subarray(HEAD_BYTES, -TAIL_BYTES), whole };
    // Some programs leave more after the end.
    if (type === "IEND") return;
    at = end;
  }
}

export function makeChunk(type: string, ...parts: Uint8Array[]): Chunk {
  const body = concatenate([bytesOf(type), ...parts]);
  const contents = body.subarray(type.length);
  const whole = concatenate([bigEndian(contents.length), body, bigEndian(crc32(body))]);
  return { type, contents, whole };
}

export function joinChunks(chunks: readonly Chunk[]): Uint8Array<ArrayBuffer> {
  return concatenate([bytesOf(SIGNATURE), ...chunks.map(({ whole }) => whole)]);
}

export function hasRightChecksum({ whole }: Chunk): boolean {
  const stated = dataViewOf(whole).getInt32(whole.length - TAIL_BYTES);
  return crc32(whole.subarray(4, -TAIL_BYTES)) === stated;
}

function crc32(bytes: Uint8Array): number {
  const table = crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 255];
  return ~crc;
}
