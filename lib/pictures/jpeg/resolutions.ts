/** The two places besides Exif where a JPEG states its resolution. */
import { dataViewOf, textOf } from "../../common/bytes.ts";
import { type Resolution, stated } from "../picture.ts";

/** A JFIF unit's number → how many of it make an inch. */
const UNITS: Record<number, number | undefined> = { 1: 1, 2: 2.54 };
const RESOLUTION_RESOURCE = 0x03ed;

export function jfifResolution(jfif: Uint8Array | undefined): Resolution | undefined {
  if (!jfif || jfif.length < 7) return undefined;
  const perInch = UNITS[jfif[2]] ?? 0;
  return stated([3, 5].map((at) => perInch * dataViewOf(jfif).getUint16(at)), "the file");
}

/**
 * Each resource is "8BIM", a number, a name and its data. The last two are padded to even lengths.
 */
export function photoshopResolution(resources: Uint8Array): Resolution | undefined {
  const view = dataViewOf(resources);
  const evenUp = (length: number): number => length + length % 2;
  for (let at = 0; textOf(resources.subarray(at), 4) === "8BIM";) {
    const start = at + 6 + evenUp(1 + resources[at + 6]) + 4;
    if (!(start + 16 <= resources.length)) break;
    if (view.getUint16(at + 4) === RESOLUTION_RESOURCE) {
      // They are in 65,536ths, and to the inch whatever unit is shown.
      const dpi = [0, 8].map((offset) => view.getUint32(start + offset) / 0x10000);
      return stated(dpi, "the file's Photoshop data");
    }
    at = start + evenUp(view.getUint32(start - 4));
  }
  return undefined;
}
