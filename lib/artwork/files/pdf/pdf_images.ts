import {
  type Image,
  type Orientation,
  type OriginalJpeg,
  originalOf,
  pixelWords,
  profileOf,
} from "../../image.ts";
import { compress } from "../png/compress.ts";
import type { Layer } from "../../print/layers.ts";
import type { PdfFile } from "./pdf_file.ts";

type Bytes = Uint8Array<ArrayBuffer>;

const DEVICE_SPACES: Record<number, string> = {
  1: "/DeviceGray",
  3: "/DeviceRGB",
  4: "/DeviceCMYK",
};

/** Returns the reference to a layer's picture, and how to turn it if it is not stored upright. */
export async function addLayer(
  file: PdfFile,
  { image, uncut }: Layer,
): Promise<{ reference: string; orientation?: Orientation }> {
  const source = uncut ?? image;
  const jpeg = originalOf(source);
  // Cut-out pixels have cleaner edges than a masked JPEG, but only the JPEG has the inks.
  if (!jpeg || uncut && jpeg.channels !== 4) return { reference: await addPixels(file, image) };
  const mask = uncut ? await addMask(file, { ...jpeg, opacity: storedOpacity(image, jpeg) }) : "";
  const space = spaceOf(file, { image: source, channels: jpeg.channels });
  // CMYK files follow Photoshop, which stores its inks inverted.
  const decode = jpeg.channels === 4 ? " /Decode [1 0 1 0 1 0 1 0]" : "";
  const entries = `${entriesOf(jpeg, space)} /Filter /DCTDecode${decode}${mask}`;
  return { reference: file.add(entries, { data: jpeg.bytes }), orientation: jpeg.orientation };
}

/** Adds the colours, and the opacity unless all of the picture is opaque. */
async function addPixels(file: PdfFile, image: Image): Promise<string> {
  const { colours, opacity, isOpaque } = splitPixels(image);
  const entries = `${entriesOf(image, spaceOf(file, { image, channels: 3 }))} /Filter /FlateDecode`;
  const mask = isOpaque ? "" : await addMask(file, { ...image, opacity });
  return file.add(entries + mask, { data: await compress(colours) });
}

/** Returns the entry that gives a picture this opacity. */
async function addMask(
  file: PdfFile,
  mask: { width: number; height: number; opacity: Bytes },
): Promise<string> {
  const entries = `${entriesOf(mask, DEVICE_SPACES[1])} /Filter /FlateDecode`;
  return ` /SMask ${file.add(entries, { data: await compress(mask.opacity) })}`;
}

/** An upright image's opacity, in the order of its JPEG's pixels. */
function storedOpacity({ width, height, data }: Image, jpeg: OriginalJpeg): Bytes {
  const [a, b, c, d, e, f] = jpeg.orientation;
  return new Uint8Array(width * height).map((_, stored) => {
    const s = stored % jpeg.width;
    const t = Math.floor(stored / jpeg.width);
    const x = a * s + c * t + e * (width - 1);
    const y = b * s + d * t + f * (height - 1);
    return data[4 * (y * width + x) + 3];
  });
}

function spaceOf(file: PdfFile, { image, channels }: { image: Image; channels: number }): string {
  const data = profileOf(image, channels);
  if (!data) return DEVICE_SPACES[channels];
  const profile = file.add(`/N ${channels} /Alternate ${DEVICE_SPACES[channels]}`, { data });
  return `[/ICCBased ${profile}]`;
}

function entriesOf({ width, height }: { width: number; height: number }, space: string): string {
  return `/Type /XObject /Subtype /Image /Width ${width} /Height ${height} /ColorSpace ${space} /BitsPerComponent 8`;
}

function splitPixels(image: Image): { colours: Bytes; opacity: Bytes; isOpaque: boolean } {
  const pixels = pixelWords(image);
  // Readers that scale a picture blend the colour of clear pixels into its edges.
  const colours = new Uint8Array(3 * pixels.length).fill(255);
  const opacity = new Uint8Array(pixels.length);
  let isOpaque = true;
  for (let start = 0; start < pixels.length; start += image.width) {
    const common = splitRow(pixels, { start, end: start + image.width, colours, opacity });
    isOpaque &&= common === 255;
  }
  return { colours, opacity, isOpaque };
}

/** Returns the bits that all of the row's opacities have in common. */
function splitRow(
  pixels: Int32Array,
  { start, end, colours, opacity }: { start: number; end: number; colours: Bytes; opacity: Bytes },
): number {
  let common = 255;
  for (let pixel = start; pixel < end; pixel++) {
    const word = pixels[pixel];
    const alpha = word >>> 24;
    common &= alpha;
    if (alpha === 0) continue;
    opacity[pixel] = alpha;
    colours[3 * pixel] = word;
    colours[3 * pixel + 1] = word >> 8;
    colours[3 * pixel + 2] = word >> 16;
  }
  return common;
}
