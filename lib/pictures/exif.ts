import type { Orientation } from "../artwork/image.ts";
import { dataViewOf, textOf } from "../common/bytes.ts";
import { ORIENTATIONS, UPRIGHT } from "./orientation.ts";
import { type Resolution, stated } from "./picture.ts";

const ORIENTATION_TAG = 0x112;
const RESOLUTION_TAGS = [0x11a, 0x11b];
const UNIT_TAG = 0x128;
const RATIONAL = 5;
const ENTRY_BYTES = 12;
const INCH = 2;
/** A unit's number → how many of it make an inch. */
const UNITS: Record<number, number | undefined> = { [INCH]: 1, 3: 2.54 };

/** Reads what an Exif block says of the main picture. A damaged one says as much as is whole. */
export function readExif(
  block: Uint8Array | undefined,
): { orientation: Orientation; resolution?: Resolution } {
  const tags = new Map<number, number>();
  try {
    if (block) readTags(block, tags);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const perInch = UNITS[tags.get(UNIT_TAG) ?? INCH] ?? 0;
  const dpi = RESOLUTION_TAGS.map((tag) => perInch * (tags.get(tag) ?? 0));
  return {
    orientation: ORIENTATIONS[tags.get(ORIENTATION_TAG) ?? 1] ?? UPRIGHT,
    resolution: stated(dpi, "the file's Exif data"),
  };
}

function readTags(block: Uint8Array, tags: Map<number, number>): void {
  const view = dataViewOf(block);
  const isLittleEndian = textOf(block, 2) === "II";
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const long = (at: number): number => view.getUint32(at, isLittleEndian);
  const directory = long(4);
  for (let i = 0; i < short(directory); i++) {
    const entry = directory + 2 + i * ENTRY_BYTES;
    const value = entry + 8;
    tags.set(
      short(entry),
      short(entry + 2) === RATIONAL ? long(long(value)) / long(long(value) + 4) : short(value),
    );
  }
}
