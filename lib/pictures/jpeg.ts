import { isOutOfMemory, messageOf } from "../common/wording.ts";
import { checkPixelCount } from "../artwork/options.ts";
import { decodeJpeg } from "./decoders.ts";
import { readExif } from "./exif.ts";
import { damaged, dataViewOf, type Picture, type Resolution, textOf } from "./picture.ts";

const JFIF = 0xe0;
const EXIF = 0xe1;
const ADOBE = 0xee;
const START_OF_SCAN = 0xda;
/** Frames that are baseline, extended and progressive, all with Huffman codes. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
/** A JFIF unit's number → how many of it make an inch. */
const UNITS: Record<number, number | undefined> = { 1: 1, 2: 2.54 };
/** The limit on pixels bounds the decoder's memory already. */
const DECODER_MEGABYTES = 1 << 14;

interface Segment {
  marker: number;
  contents: Uint8Array;
}

interface Frame {
  width: number;
  height: number;
  components: number;
  /** The components' names, which are "RGB" in some files. */
  names: string;
}

/** Throws if a frame header within the start shows that the picture cannot be used. */
export function checkJpegSize(start: Uint8Array): void {
  readFrame([...segmentsOf(start)]);
}

export function readJpeg(bytes: Uint8Array): Picture {
  const segments = [...segmentsOf(bytes)];
  const frame = readFrame(segments);
  if (!frame) throw damaged("JPEG", "it has no frame header");
  const find = (wanted: number, name: string): Uint8Array | undefined =>
    segments.find(({ marker, contents }) =>
      marker === wanted && textOf(contents, name.length) === name
    )
      ?.contents.subarray(name.length);
  const adobe = find(ADOBE, "Adobe");
  const isRgb = frame.components === 3 && (adobe ? adobe[6] === 0 : frame.names === "RGB");
  const { orientation, resolution } = readExif(find(EXIF, "Exif\0\0"));
  return {
    image: decode(bytes, isRgb),
    resolution: readDensity(find(JFIF, "JFIF\0")) ?? resolution,
    orientation,
    jpeg: { bytes, ...frame, isRgb },
  };
}

/** The whole segments before the picture's data. */
function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let at = 2; at + 4 <= bytes.length && bytes[at + 1] !== START_OF_SCAN;) {
    const marker = bytes[at + 1];
    // Padding may come before a marker.
    if (bytes[at] !== 0xff || marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + dataViewOf(bytes).getUint16(at + 2);
    if (end > bytes.length) return;
    yield { marker, contents: bytes.subarray(at + 4, end) };
    at = end;
  }
}

function readFrame(segments: Segment[]): Frame | undefined {
  const frame = segments.find(({ marker }) => [...COMMON_FRAMES, ...RARE_FRAMES].includes(marker));
  if (!frame || frame.contents.length < 6) return undefined;
  const { marker, contents } = frame;
  if (RARE_FRAMES.includes(marker) || contents[0] !== 8) {
    throw new Error(
      "found an arithmetic, lossless or 12-bit JPEG, expected an ordinary one: save it as PNG",
    );
  }
  const size = {
    width: dataViewOf(contents).getUint16(3),
    height: dataViewOf(contents).getUint16(1),
  };
  checkPixelCount(size);
  return {
    ...size,
    components: contents[5],
    names: String.fromCharCode(contents[6], contents[9], contents[12]),
  };
}

function readDensity(jfif: Uint8Array | undefined): Resolution | undefined {
  if (!jfif || jfif.length < 7) return undefined;
  const [across, down] = [3, 5].map((at) => (UNITS[jfif[2]] ?? 0) * dataViewOf(jfif).getUint16(at));
  return across > 0 && down > 0 ? { dpi: [across, down], source: "the file" } : undefined;
}

function decode(bytes: Uint8Array, isRgb: boolean): Picture["image"] {
  try {
    const { width, height, data } = decodeJpeg(bytes, {
      useTArray: true,
      tolerantDecoding: false,
      colorTransform: isRgb ? false : undefined,
      maxMemoryUsageInMB: DECODER_MEGABYTES,
    });
    return { width, height, data };
  } catch (error) {
    throw isOutOfMemory(error) ? error : damaged("JPEG", messageOf(error));
  }
}
