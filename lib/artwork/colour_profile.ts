/** Writes the simplest ICC profile of an RGB space: three primaries and a tone curve (ICC.1, v2). */
import { bigEndian, bytesOf, concatenate, dataViewOf, textOf } from "../common/bytes.ts";

/** CIE x and y of the white, the red, the green and the blue, in the order of a PNG's cHRM. */
export type Chromaticities = readonly number[];
type Vector = readonly number[];
/** By columns. */
type Matrix = readonly Vector[];

export const SRGB: Chromaticities = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** The white to which every profile is adapted. */
const D50 = [0.9642, 1, 0.8249];
const BRADFORD = [[0.8951, -0.7502, 0.0389], [0.2664, 1.7135, -0.0685], [-0.1614, 0.0367, 1.0296]];
const HEADER_BYTES = 128;
const TAG_BYTES = 12;

/** The tag of a curve from a sample to its light, both from 0 to 1. */
export function curveTag(lightOf: (sample: number) => number): Uint8Array {
  const levels = Array.from({ length: 256 }, (_, i) => Math.round(0xffff * lightOf(i / 255)));
  const table = Uint8Array.from(levels.flatMap((level) => [level >> 8, level & 255]));
  return concatenate([bytesOf("curv\0\0\0\0"), bigEndian(levels.length), table]);
}

/** The same tones for pixels whose grey has been copied into red, green and blue. */
export function greyAsRgb(profile: Uint8Array): Uint8Array | undefined {
  if (textOf(profile.subarray(20), 4) !== "XYZ ") return undefined;
  const view = dataViewOf(profile);
  const tagCount = profile.length > HEADER_BYTES + 4 ? view.getUint32(HEADER_BYTES) : 0;
  const end = Math.min(HEADER_BYTES + 4 + TAG_BYTES * tagCount, profile.length);
  for (let at = HEADER_BYTES + 4; at + TAG_BYTES <= end; at += TAG_BYTES) {
    if (textOf(profile.subarray(at), 4) !== "kTRC") continue;
    const start = view.getUint32(at + 4);
    return rgbProfile(SRGB, profile.subarray(start, start + view.getUint32(at + 8)));
  }
}

/** Returns nothing if the chromaticities span no space. */
export function rgbProfile(space: Chromaticities, curve: Uint8Array): Uint8Array | undefined {
  const primaries = adaptedPrimaries(space);
  if (!primaries.flat().every((value) => Math.abs(value) < 100)) return undefined;
  const xyzTag = (xyz: Vector): Uint8Array =>
    concatenate([bytesOf("XYZ \0\0\0\0"), ...xyz.map(fixedPoint)]);
  const tags = Object.entries({
    desc: concatenate([bytesOf("desc\0\0\0\0\0\0\0\x04RGB\0"), new Uint8Array(78)]),
    cprt: bytesOf("text\0\0\0\0None\0"),
    wtpt: xyzTag(D50),
    rXYZ: xyzTag(primaries[0]),
    gXYZ: xyzTag(primaries[1]),
    bXYZ: xyzTag(primaries[2]),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  let size = HEADER_BYTES + 4 + TAG_BYTES * tags.length;
  const table: Uint8Array[] = [bigEndian(tags.length)];
  const contents: Uint8Array[] = [];
  for (const [name, tag] of tags) {
    const padding = new Uint8Array(-tag.length & 3);
    table.push(bytesOf(name), bigEndian(size), bigEndian(tag.length));
    contents.push(tag, padding);
    size += tag.length + padding.length;
  }
  const header = new Uint8Array(HEADER_BYTES);
  header.set(bigEndian(size));
  header.set(bytesOf("\x02\x10\0\0mntrRGB XYZ "), 8);
  header.set(bytesOf("acsp"), 36);
  header.set(concatenate(D50.map(fixedPoint)), 68);
  return concatenate([header, ...table, ...contents]);
}

function fixedPoint(value: number): Uint8Array {
  return bigEndian(Math.round(0x10000 * value));
}

/** Each primary's XYZ, scaled so that the three add up to the white, and adapted by Bradford. */
function adaptedPrimaries(space: Chromaticities): Matrix {
  const [white, ...primaries] = [0, 2, 4, 6].map((at) => {
    const [x, y] = space.slice(at);
    return [x, y, 1 - x - y];
  });
  const whiteXyz = white.map((value) => value / white[1]);
  const weights = solve(primaries, whiteXyz);
  const [from, to] = [whiteXyz, D50].map((xyz) => times(BRADFORD, xyz));
  return primaries.map((primary, i) => {
    const cones = times(BRADFORD, primary).map((cone, j) => weights[i] * cone * to[j] / from[j]);
    return solve(BRADFORD, cones);
  });
}

function times(matrix: Matrix, vector: Vector): Vector {
  return [0, 1, 2].map((row) =>
    matrix.reduce((sum, column, i) => sum + column[row] * vector[i], 0)
  );
}

/** By Cramer's rule. */
function solve(matrix: Matrix, product: Vector): Vector {
  const determinant = ([[a, b, c], [d, e, f], [g, h, i]]: Matrix): number =>
    a * (e * i - f * h) - d * (b * i - c * h) + g * (b * f - c * e);
  return [0, 1, 2].map((column) => determinant(matrix.with(column, product)) / determinant(matrix));
}
