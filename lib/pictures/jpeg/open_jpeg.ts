import { channelsOf } from "../../artwork/image.ts";
import { concatenate } from "../../common/bytes.ts";
import { readExif } from "../exif.ts";
import { damaged, type Decoded, type OpenFile } from "../picture.ts";
import { decodeJpeg } from "./decode.ts";
import { type Frame, isFrame, readFrame } from "./frame.ts";
import { jfifResolution, photoshopResolution } from "./resolutions.ts";
import {
  END,
  joinSegments,
  makeSegment,
  named,
  SCAN,
  type Segment,
  segmentsOf,
} from "./segments.ts";

const JFIF = [0xe0, "JFIF\0"] as const;
const EXIF = [0xe1, "Exif\0\0"] as const;
const PROFILE = [0xe2, "ICC_PROFILE\0"] as const;
const PHOTOSHOP = [0xed, "Photoshop 3.0\0"] as const;
const ADOBE = [0xee, "Adobe"] as const;
/** From here on, markers are for applications' data and comments. */
const FIRST_METADATA = 0xe0;
const HUFFMAN_TABLES = 0xc4;
/** Huffman codes spend at least a bit on each block of 64 pixels. */
const MAX_PIXELS_PER_BYTE = 8 * 64;

/** Throws if a frame header within the start shows that the picture cannot be used. */
export function checkJpegSize(start: Uint8Array): void {
  [...segmentsOf(start)].filter(isFrame).forEach(readFrame);
}

export function openJpeg(bytes: Uint8Array): OpenFile {
  const segments = [...segmentsOf(bytes)];
  const frames = segments.filter(isFrame).map(readFrame);
  if (segments.at(-1)?.marker !== END) throw damaged("JPEG", "it has no end");
  if (frames.length !== 1) throw damaged("JPEG", `it has ${frames.length} frame headers`);
  const [frame] = frames;
  const scanned = segments.reduce(
    (sum, { marker, whole }) => sum + (marker === SCAN ? whole.length : 0),
    0,
  );
  const mostPixels = scanned && (frame.isArithmetic ? Infinity : scanned * MAX_PIXELS_PER_BYTE);
  if (frame.width * frame.height > mostPixels) throw damaged("JPEG", "it has too few pixels");

  const { orientation, resolution } = readExif(named(segments, EXIF)[0]);
  // Each chunk of a profile begins with its number, and the number of chunks.
  const chunks = named(segments, PROFILE).sort((a, b) => a[0] - b[0]);
  const profile = chunks.length > 0
    ? concatenate(chunks.map((chunk) => chunk.subarray(2)))
    : undefined;
  return {
    width: frame.width,
    height: frame.height,
    orientation,
    resolutions: [
      jfifResolution(named(segments, JFIF)[0]),
      resolution,
      photoshopResolution(concatenate(named(segments, PHOTOSHOP))),
    ],
    profile,
    decode: () =>
      decode(segments, { frame, chunks: channelsOf(profile) === frame.channels ? chunks : [] }),
  };
}

function decode(
  segments: Segment[],
  { frame, chunks }: { frame: Frame; chunks: Uint8Array[] },
): Decoded {
  const { channels } = frame;
  const transform = transformOf(segments, frame);
  const bytes = joinSegments([
    // Programs weigh these two differently, so only the one that decides is kept.
    channels === 4 || transform === 0
      ? makeSegment(ADOBE, Uint8Array.of(0, 100, 0, 0, 0, 0, transform))
      : makeSegment(JFIF, Uint8Array.of(1, 1, 0, 0, 1, 0, 1, 0, 0)),
    ...chunks.map((chunk) => makeSegment(PROFILE, chunk)),
    ...segments.filter(({ marker }) => marker < FIRST_METADATA).map(({ whole }) => whole),
  ]);
  const samples = decodeJpeg(bytes, { ...frame, isRgb: channels === 3 && transform === 0 });
  const isIrregular = samples.channels !== channels;
  const isPortable = !isIrregular && !frame.isArithmetic &&
    segments.some(({ marker }) => marker === HUFFMAN_TABLES);
  return {
    samples,
    warnings: isIrregular && !frame.isOddlySampled
      ? ["the JPEG is irregular or damaged: look at the result"]
      : [],
    jpeg: isPortable ? { bytes, channels } : undefined,
  };
}

/**
 * By libjpeg's rules: 0 if the channels are stored as they are, and else as brightness and colour.
 */
function transformOf(segments: Segment[], { channels, names }: Frame): number {
  const adobe = named(segments, ADOBE)[0]?.[6];
  if (channels === 4) return adobe ?? 0;
  if (channels === 1 || named(segments, JFIF).length > 0) return 1;
  return adobe ?? (names === "RGB" ? 0 : 1);
}
