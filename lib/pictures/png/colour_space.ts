/**
 * A PNG's colour space, as an ICC profile. The first of these chunks counts, as the third edition of
 * the specification orders them: cICP, iCCP, sRGB, and then cHRM with gAMA.
 */
import { inflateSync } from "node:zlib";
import { type Chromaticities, curveTag, rgbProfile, SRGB } from "../../artwork/colour_profile.ts";
import { dataViewOf } from "../../common/bytes.ts";

type Curve = (sample: number) => number;

const MAX_PROFILE_BYTES = 1 << 22;
/** gAMA and cHRM count in these. */
const PER_ONE = 100_000;
/** A lone gAMA this near to 1/2.2 stands for sRGB, as it does in browsers. */
const USUAL_GAMMA_SLACK = 0.05;

const power = (exponent: number): Curve => (sample) => sample ** exponent;
const srgbCurve: Curve = (sample) =>
  sample <= 0.04045 ? sample / 12.92 : ((sample + 0.055) / 1.055) ** 2.4;

/** By their codes in ITU-T H.273. */
const PRIMARIES: Record<number, Chromaticities | undefined> = {
  1: SRGB,
  5: [0.3127, 0.329, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06],
  6: [0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07],
  9: [0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  11: [0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
  12: [0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
};
/** Video's curves, 1, 6, 14 and 15, are shown with a gamma of 2.4. */
const CURVES: Record<number, Curve | undefined> = {
  1: power(2.4),
  4: power(2.2),
  5: power(2.8),
  6: power(2.4),
  8: power(1),
  13: srgbCurve,
  14: power(2.4),
  15: power(2.4),
};
const HDR_CURVES = [16, 18];
const FULL_RANGE = 1;

/** Returns nothing for sRGB, and no bytes for a damaged profile. Throws for a space like HDR. */
export function readColourSpace(
  chunk: (type: string) => Uint8Array | undefined,
): Uint8Array | undefined {
  const [codes, embedded] = [chunk("cICP"), chunk("iCCP")];
  // Browsers ignore video's narrow range, and the print is to look as the picture did there.
  if (codes?.[3] === FULL_RANGE || codes && HDR_CURVES.includes(codes[1])) return fromCodes(codes);
  if (embedded) return unpack(embedded);
  if (chunk("sRGB")) return undefined;
  const [gamma] = numbersIn(chunk("gAMA"), 1) ?? [];
  const space = numbersIn(chunk("cHRM"), 8);
  if (!gamma || !space && Math.abs(2.2 * gamma - 1) <= USUAL_GAMMA_SLACK) return undefined;
  return rgbProfile(space ?? SRGB, curveTag(power(1 / gamma)));
}

function numbersIn(contents: Uint8Array | undefined, count: number): number[] | undefined {
  if (contents?.length !== 4 * count) return undefined;
  return Array.from({ length: count }, (_, i) => dataViewOf(contents).getUint32(4 * i) / PER_ONE);
}

function fromCodes([primaries, transfer]: Uint8Array): Uint8Array | undefined {
  const [space, curve] = [PRIMARIES[primaries], CURVES[transfer]];
  if (space === SRGB && curve === srgbCurve) return undefined;
  if (space && curve) return rgbProfile(space, curveTag(curve));
  const isHdr = HDR_CURVES.includes(transfer);
  const found = isHdr ? "an HDR picture" : `the colour space ${primaries}/${transfer} in cICP`;
  const from = `pin=${primaries}:tin=${transfer}`;
  const toneMap = isHdr ? "tonemap=mobius," : "";
  const filters = `zscale=${from}:p=1:t=8,format=gbrapf32le,${toneMap}zscale=t=13`;
  const command = `ffmpeg -i FILE -vf ${filters} -pix_fmt rgba srgb.png`;
  throw new Error(`found ${found}, expected colours that can be printed: ${command} converts it`);
}

/** The compressed profile follows a name, a zero and the method. */
function unpack(contents: Uint8Array): Uint8Array {
  try {
    const compressed = contents.subarray(contents.indexOf(0) + 2);
    return new Uint8Array(inflateSync(compressed, { maxOutputLength: MAX_PROFILE_BYTES }));
  } catch {
    return new Uint8Array(0);
  }
}
