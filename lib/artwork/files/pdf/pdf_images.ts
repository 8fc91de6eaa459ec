import { type Image, type Orientation, originalOf, pixelWords, profileOf } from "../../image.ts";
import { compress } from "../png/compress.ts";
import type { PdfFile } from "./pdf_file.ts";

type Bytes = Uint8Array<ArrayBuffer>;

const DEVICE_SPACES: Record<number, string> = {
  1: "/DeviceGray",
  3: "/DeviceRGB",
  4: "/DeviceCMYK",
};

/** Returns the reference to a picture, and how to turn it if it is not stored upright. */
export async function addImage(
  file: PdfFile,
  image: Image,
): Promise<{ reference: string; orientation?: Orientation }> {
  const jpeg = originalOf(image);
  if (!jpeg) return { reference: await addPixels(file, image) };
  const space = spaceOf(file, { image, channels: jpeg.channels });
  // CMYK files follow Photoshop, which stores its inks inverted.
  const decode = jpeg.channels === 4 ? " /Decode [1 0 1 0 1 0 1 0]" : "";
  const entries = `${entriesOf(jpeg, space)} /Filter /DCTDecode${decode}`;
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
