import { escapeControls, messageOf, plural } from "../../common/wording.ts";
import { deflateSync } from "node:zlib";
import {
  DEFAULT_MARGIN,
  DISTANCES,
  MAX_SIDE,
  MM_PER_INCH,
  type TraceOptions,
} from "../../artwork/options.ts";
import { parseBackground } from "../../artwork/pixels/background.ts";
import { traceWithProgress } from "../../artwork/trace_artwork.ts";
import { describeTracing, type Tracing } from "../../artwork/tracing.ts";
import { renderCutFile } from "../../render/cuts/cut_file.ts";
import { tracingSvg } from "../../render/stickers/svg.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, inFile, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { readInput } from "../io/input.ts";
import { saveFiles, streamOf } from "../io/save.ts";
import { print, warn } from "../io/streams.ts";
import { writePdf } from "../pictures/pdf.ts";
import type { Picture } from "../../pictures/picture.ts";
import { checkKind, checkStart, readPicture } from "../../pictures/read_picture.ts";
import { type Progress, withProgress } from "../progress.ts";

const WRITERS = {
  pdf: writePdf,
  svg: (tracing: Tracing) => tracingSvg(tracing, { deflate: deflateSync }),
  cut: (tracing: Tracing) => renderCutFile(tracing),
};
type Format = keyof typeof WRITERS;

const LISTED_SPECKS = 5;

/** Turns a picture into stickers. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const settings = readSettings(args);
  const outputs = args.texts("output").map((path) => ({ path, format: formatOf(path, args) }));
  const takesStdout = outputs.filter(({ path }) => streamOf(path) === "stdout").length;
  if (takesStdout + Number(args.has("json")) > 1) {
    throw usageFailure("found two things for standard output, expected one of --json and -o -");
  }
  const { name, bytes } = await readInput(host, args.file(host), { checkKind, checkStart });

  const traceAndDraw = (progress: Progress) => {
    const report = (step: string): void => progress.update(step, { isLong: true });
    report("decoding");
    const picture = readPicture(bytes);
    const size = chooseSize(picture, settings);
    const tracing = traceWithProgress(picture.image, { ...settings, ...size.options, report });
    report("writing");
    const files = outputs.map(({ path, format }) => ({
      path,
      contents: WRITERS[format](tracing, picture),
    }));
    return { tracing, size, files };
  };
  const { tracing, size, files } = await inFile(name, () => withProgress(host, traceAndDraw));
  saveFiles(host, files);

  const summary = summarise(tracing, { name, sizeSource: size.source, settings });
  if (args.has("json")) print(host, `${JSON.stringify(tracing)}\n`);
  else if (takesStdout) warn(host, summary);
  else print(host, summary);
  return DONE;
}

function readSettings(args: Arguments): TraceOptions {
  const settings = {
    margin: args.decimal("margin", DISTANCES),
    round: args.decimal("round", DISTANCES),
    gap: args.decimal("gap", DISTANCES),
    holes: args.has("holes"),
    dpi: args.decimal("dpi", [1, 100_000]),
    width: args.decimal("width", [0.1, MAX_SIDE]),
    background: args.text("background"),
  };
  if (settings.dpi && settings.width) {
    throw usageFailure("found --dpi and --width, expected one of them");
  }
  try {
    if (settings.background) parseBackground(settings.background);
  } catch (error) {
    throw usageFailure(messageOf(error));
  }
  return settings;
}

function formatOf(path: string, args: Arguments): Format {
  const given = args.choice("format", Object.keys(WRITERS) as Format[]);
  if (given) return given;
  if (/\.pdf$/i.test(path)) return "pdf";
  if (/\.svg$/i.test(path)) return /\.cut\.svg$/i.test(path) ? "cut" : "svg";
  throw usageFailure(
    `the output is "${path}", expected a name that ends in .pdf, .svg or .cut.svg, or else --format`,
  );
}

function chooseSize(
  { image, resolution }: Picture,
  { dpi, width }: TraceOptions,
): { options: TraceOptions; source: string } {
  if (dpi) return { options: {}, source: "--dpi" };
  if (!resolution) {
    return {
      options: {},
      source: width ? "--width" : "the default, since the file states none: set --dpi or --width",
    };
  }
  // A file's pixels need not be square, and --width keeps their shape.
  const [ownWidth, ownHeight] = [image.width, image.height].map((pixels, axis) =>
    pixels / resolution.dpi[axis] * MM_PER_INCH
  );
  const scale = width ? width / ownWidth : 1;
  return {
    options: { width: scale * ownWidth, height: scale * ownHeight },
    source: width ? "--width" : resolution.source,
  };
}

function summarise(
  tracing: Tracing,
  { name, sizeSource, settings }: { name: string; sizeSource: string; settings: TraceOptions },
): string {
  const { picture, image, specks, margin, background } = tracing;
  const dpi = Number((image!.width / picture.width * MM_PER_INCH).toFixed(1));
  const places = specks.slice(0, LISTED_SPECKS).map(({ x, y }) =>
    `(${x.toFixed(1)}, ${y.toFixed(1)})`
  );
  const more = specks.length > LISTED_SPECKS ? "; --json lists all" : "";
  const lines = [
    `${escapeControls(name)}: ${describeTracing(tracing)}`,
    `Resolution: ${dpi} dpi, from ${sizeSource}`,
    `Background: ${background === "none" ? "none found, so the whole picture is art" : background}`,
    margin > (settings.margin ?? DEFAULT_MARGIN) + 0.001 &&
    `Margin: ${margin} mm, the least that this picture's cells allow`,
    specks.length > 0 &&
    `Ignored: ${plural(specks.length, "speck")}, at ${places.join(", ")} mm${more}`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
