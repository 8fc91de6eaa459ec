/** The syntax of a JPEG file: segments, each of which begins with 0xff and a marker. */
import { bytesOf, concatenate, dataViewOf, textOf } from "../../common/bytes.ts";

export interface Segment {
  readonly marker: number;
  readonly contents: Uint8Array;
  /** With its marker and length, and for a scan with its data. */
  readonly whole: Uint8Array;
}

const START = 0xd8;
export const END = 0xd9;
export const SCAN = 0xda;

/** The whole segments after the start, up to the end or to any that is cut off. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let at = nextMarker(bytes, 2); at < bytes.length;) {
    const marker = bytes[at + 1];
    if (marker === END) {
      yield { marker, contents: new Uint8Array(0), whole: bytes.subarray(at, at + 2) };
    }
    if (marker === END || at + 4 > bytes.length) return;
    const end = at + 2 + dataViewOf(bytes).getUint16(at + 2);
    if (end > bytes.length) return;
    const next = nextMarker(bytes, end);
    const whole = bytes.subarray(at, marker === SCAN ? next : end);
    yield { marker, contents: bytes.subarray(at + 4, end), whole };
    at = next;
  }
}

/** Passes over data, padding, and the markers that have no segment, such as restarts. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker >= 0xc0 && marker < 0xff && !(marker >= 0xd0 && marker <= START)) return at;
  }
  return bytes.length;
}

/** What follows the name, in each segment that has this marker and begins with it. */
export function named(
  segments: readonly Segment[],
  [wanted, name]: readonly [marker: number, name: string],
): Uint8Array[] {
  return segments
    .filter(({ marker, contents }) => marker === wanted && textOf(contents, name.length) === name)
    .map(({ contents }) => contents.subarray(name.length));
}

export function makeSegment(
  [marker, name]: readonly [marker: number, name: string],
  rest: Uint8Array,
): Uint8Array {
  const length = 2 + name.length + rest.length;
  return concatenate([Uint8Array.of(0xff, marker, length >> 8, length), bytesOf(name), rest]);
}

export function joinSegments(segments: readonly Uint8Array[]): Uint8Array {
  return concatenate([Uint8Array.of(0xff, START), ...segments]);
}
