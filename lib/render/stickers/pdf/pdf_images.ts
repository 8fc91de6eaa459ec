import { type Image, type OriginalJpeg, profileOf } from "../../../artwork/image.ts";
import { compress } from "../png/compress.ts";
import type { PdfFile } from "./pdf_file.ts";

type Bytes = Uint8Array<ArrayBuffer>;

const DEVICE_SPACES: Record<number, string> = {
  1: "/DeviceGray",
  3: "/DeviceRGB",
  4: "/DeviceCMYK",
};

/** A JPEG goes in as it is, so that it loses nothing and CMYK stays CMYK. */
export function addJpeg(
  file: PdfFile,
  { image, jpeg }: { image: Image; jpeg: OriginalJpeg },
): string {
  const space = spaceOf(file, { image, channels: jpeg.channels });
  // CMYK files follow Photoshop, which stores its inks inverted.
  const decode = jpeg.channels === 4 ? " /Decode [1 0 1 0 1 0 1 0]" : "";
  return file.add(`${entriesOf(jpeg, space)} /Filter /DCTDecode${decode}`, { data: jpeg.bytes });
}

/** Adds the colours, and the opacity unless all of the picture is opaque. */
export async function addPixels(file: PdfFile, image: Image): Promise<string> {
  const { colours, opacity, isOpaque } = splitPixels(image);
  const entries = `${entriesOf(image, spaceOf(file, { image, channels: 3 }))} /Filter /FlateDecode`;
  const data = await compress(colours);
  if (isOpaque) return file.add(entries, { data });
  const mask = file.add(`${entriesOf(image, DEVICE_SPACES[1])} /Filter /FlateDecode`, {
    data: await compress(opacity),
  });
  return file.add(`${entries} /SMask ${mask}`, { data });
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

function splitPixels(
  { width, height, data }: Image,
): { colours: Bytes; opacity: Bytes; isOpaque: boolean } {
  // Readers that scale a picture blend the colour of clear pixels into its edges.
  const colours = new Uint8Array(3 * width * height).fill(255);
  const opacity = new Uint8Array(width * height);
  let common = 255;
  for (let pixel = 0; pixel < opacity.length; pixel++) {
    const alpha = data[4 * pixel + 3];
    common &= alpha;
    if (alpha === 0) continue;
    opacity[pixel] = alpha;
    colours[3 * pixel] = data[4 * pixel];
    colours[3 * pixel + 1] = data[4 * pixel + 1];
    colours[3 * pixel + 2] = data[4 * pixel + 2];
  }
  return { colours, opacity, isOpaque: common === 255 };
}
