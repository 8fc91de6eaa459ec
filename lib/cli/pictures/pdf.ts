/** One page for a print shop: the art at true size, and over it the cuts in a spot colour. */
import { deflateSync } from "node:zlib";
import { MM_PER_INCH } from "../../artwork/options.ts";
import type { Image, Tracing } from "../../artwork/tracing.ts";
import { CUT_NAME } from "../../render/stickers/svg.ts";
import { UPRIGHT } from "../../pictures/orientation.ts";
import { type PdfObject, writePdfFile } from "./pdf_file.ts";
import type { OriginalJpeg, Picture } from "../../pictures/picture.ts";

const POINTS_PER_MM = 72 / MM_PER_INCH;
const CUT_POINTS = 0.25;
/** The spot colour shows as magenta where it has no plate of its own. */
const CUT_INK =
  `[/Separation /${CUT_NAME} /DeviceCMYK << /FunctionType 2 /Domain [0 1] /C0 [0 0 0 0] /C1 [0 1 0 0] /N 1 >>]`;
/** The line must not knock the art out beneath it. */
const OVERPRINT = "<< /Type /ExtGState /OP true /op true /OPM 1 >>";
/** Twice as fast as the usual level on artwork, and little larger. */
const DEFLATE_LEVEL = 3;

export function writePdf(tracing: Tracing, picture: Picture): Uint8Array {
  const box = `[0 0 ${inPoints(tracing.page.width)} ${inPoints(tracing.page.height)}]`;
  const resources =
    `/XObject << /Art 5 0 R >> /ColorSpace << /Cut ${CUT_INK} >> /ExtGState << /Overprint ${OVERPRINT} >>`;
  return writePdfFile([
    { entries: "/Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >>" },
    { entries: "/Type /Pages /Kids [3 0 R] /Count 1" },
    {
      entries:
        `/Type /Page /Parent 2 0 R /MediaBox ${box} /Resources << ${resources} >> /Contents 4 0 R`,
    },
    {
      entries: "",
      data: new TextEncoder().encode(placeArt(tracing, picture) + strokeCuts(tracing)),
    },
    ...picture.jpeg ? [jpegObject(picture.jpeg)] : pixelObjects(picture.image),
  ]);
}

function inPoints(millimetres: number): number {
  return Number((millimetres * POINTS_PER_MM).toFixed(4));
}

/** A PDF counts in points from the page's bottom left corner. */
function onPage({ page }: Tracing, [x, y]: number[]): string {
  return `${inPoints(x - page.x)} ${inPoints(page.y + page.height - y)}`;
}

function placeArt(tracing: Tracing, { jpeg, orientation }: Picture): string {
  const { width, height } = tracing.picture;
  const matrices = [
    `${inPoints(width)} 0 0 ${inPoints(-height)} ${onPage(tracing, [0, 0])}`,
    (jpeg ? orientation : UPRIGHT).join(" "),
    "1 0 0 -1 0 1",
  ];
  return `q\n${matrices.map((matrix) => `${matrix} cm\n`).join("")}/Art Do\nQ\n`;
}

function strokeCuts(tracing: Tracing): string {
  const operators: Record<string, string> = { M: "m", C: "c", Z: "h S" };
  const path = tracing.stickers.map((sticker) => sticker.path).join("");
  const lines = [...path.matchAll(/([MCZ])([^MCZ]*)/g)].map(([, letter, numbers]) => {
    const points = (numbers.match(/\S+ \S+/g) ?? []).map((pair) =>
      onPage(tracing, pair.split(" ").map(Number))
    );
    return [...points, operators[letter]].join(" ");
  });
  return `q\n/Overprint gs\n/Cut CS\n1 SCN\n${CUT_POINTS} w\n1 j\n${lines.join("\n")}\nQ\n`;
}

function imageEntries({ width, height }: { width: number; height: number }, space: string): string {
  return `/Type /XObject /Subtype /Image /Width ${width} /Height ${height} /ColorSpace /${space} /BitsPerComponent 8`;
}

/** A JPEG goes in as it is, so that it loses nothing and CMYK stays CMYK. */
function jpegObject(jpeg: OriginalJpeg): PdfObject {
  const space = jpeg.components === 1
    ? "DeviceGray"
    : jpeg.components === 3
    ? "DeviceRGB"
    : "DeviceCMYK";
  const entries = [
    `${imageEntries(jpeg, space)} /Filter /DCTDecode`,
    // CMYK files follow Photoshop, which stores its inks inverted.
    ...space === "DeviceCMYK" ? ["/Decode [1 0 1 0 1 0 1 0]"] : [],
    ...jpeg.isRgb ? ["/DecodeParms << /ColorTransform 0 >>"] : [],
  ];
  return { entries: entries.join(" "), data: jpeg.bytes };
}

/** The colours, and after them the opacity, unless all of the picture is opaque. */
function pixelObjects(image: Image): PdfObject[] {
  const { colours, opacity, isOpaque } = splitPixels(image);
  const packed = (entries: string, samples: Uint8Array): PdfObject => ({
    entries: `${entries} /Filter /FlateDecode`,
    data: deflateSync(samples, { level: DEFLATE_LEVEL }),
  });
  if (isOpaque) return [packed(imageEntries(image, "DeviceRGB"), colours)];
  return [
    packed(`${imageEntries(image, "DeviceRGB")} /SMask 6 0 R`, colours),
    packed(imageEntries(image, "DeviceGray"), opacity),
  ];
}

function splitPixels(
  { width, height, data }: Image,
): { colours: Uint8Array; opacity: Uint8Array; isOpaque: boolean } {
  // Clear pixels are made white, since readers that scale a picture blend their colour into edges.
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
