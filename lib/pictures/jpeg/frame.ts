import { checkPixelCount } from "../../artwork/image.ts";
import { dataViewOf } from "../../common/bytes.ts";
import { damaged } from "../picture.ts";
import type { Segment } from "./segments.ts";

/** What a JPEG's frame header says. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** The channels' names, which are "RGB" in some files. */
  readonly names: string;
  /** Whether the channels' resolutions are in a valid ratio that libjpeg-turbo has no name for. */
  readonly isOddlySampled: boolean;
  readonly isArithmetic: boolean;
  readonly isProgressive: boolean;
}

const HUFFMAN_FRAMES = [0xc0, 0xc1, 0xc2];
const ARITHMETIC_FRAMES = [0xc9, 0xca];
/** Brightness samples across and down, a digit each, for one of colour. */
const USUAL_SAMPLINGS = [0x11, 0x21, 0x12, 0x22, 0x41];
/** Lossless or hierarchical. */
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xcb, 0xcd, 0xce, 0xcf];

export function isFrame({ marker }: Segment): boolean {
  return [HUFFMAN_FRAMES, ARITHMETIC_FRAMES, RARE_FRAMES].some((list) => list.includes(marker));
}

/** Throws if the picture is too large, or of a kind that cannot be read. */
export function readFrame({ marker, contents }: Segment): Frame {
  const channels = contents[5];
  if (![1, 3, 4].includes(channels) || contents.length !== 6 + 3 * channels) {
    throw damaged("JPEG", "its frame header is misshapen");
  }
  if (RARE_FRAMES.includes(marker) || contents[0] !== 8) {
    throw new Error("found a lossless or 12-bit JPEG, expected an ordinary one: save it as PNG");
  }
  const [height, width] = [1, 3].map((at) => dataViewOf(contents).getUint16(at));
  checkPixelCount({ width, height });
  const names = String.fromCharCode(contents[6], contents[9], contents[12]);
  return {
    width,
    height,
    channels,
    names,
    isOddlySampled: channels === 3 &&
      !(USUAL_SAMPLINGS.includes(contents[7]) && contents[10] === 0x11 && contents[13] === 0x11),
    isArithmetic: ARITHMETIC_FRAMES.includes(marker),
    isProgressive: marker % 4 === 2,
  };
}
