import { settle, type TraceOptions } from "../../../artwork/options.ts";
import { originalOf } from "../../../artwork/image.ts";
import { parsePage } from "../../../artwork/page.ts";
import { jobOf } from "../../../artwork/print/job.ts";
import { layersOf } from "../../../artwork/print/layers.ts";
import { traceWithProgress } from "../../../artwork/trace_artwork.ts";
import type { Tracing } from "../../../artwork/tracing.ts";
import { escapeControls } from "../../../common/wording.ts";
import { kindOf } from "../../../common/file_kinds.ts";
import { loadJpegDecoders } from "../../../pictures/jpeg/decode.ts";
import { checkKind, checkStart, openPicture } from "../../../pictures/open_picture.ts";
import { renderCutFile } from "../../../render/cuts/cut_file.ts";
import { renderDxf } from "../../../render/cuts/dxf.ts";
import { eachSticker } from "../../../artwork/each_sticker.ts";
import { renderPdf } from "../../../artwork/files/pdf/render_pdf.ts";
import { renderPng } from "../../../artwork/files/png/render_png.ts";
import { compressAsync } from "../../../artwork/files/png/compression.ts";
import { tracingSvg } from "../../../artwork/files/svg.ts";
import type { Arguments } from "../../arguments.ts";
import { DONE, inFile, usageFailure } from "../../failure.ts";
import type { Host } from "../../hosts/host.ts";
import { readInput } from "../../io/input.ts";
import { type Output, saveFiles } from "../../io/save.ts";
import { print, warn } from "../../io/streams.ts";
import { entryAt, streamOf } from "../../io/targets.ts";
import { chooseFormats } from "../../output_formats.ts";
import { type Progress, withProgress } from "../../progress.ts";
import { readOptions } from "./read_options.ts";
import { spotWarnings, summarise } from "./summary.ts";

const ENDINGS = { pdf: ".pdf", cut: ".cut.svg", svg: ".svg", png: ".png", dxf: ".dxf" };
type Format = keyof typeof ENDINGS;
/** Where `--each` puts a number: before the ending, or else last. */
const ENDING = /(\.cut\.svg|(?<=[^/\\])\.[^./\\]+)?$/i;
const LOST_INKS = "the PDF has this CMYK picture as RGB, since it shows only a part of it: " +
  "without --each, --border and --page, the inks are kept";
const WRITERS = {
  pdf: renderPdf,
  cut: renderCutFile,
  svg: (tracing: Tracing) => compressAsync(tracingSvg(tracing, {})),
  png: renderPng,
  dxf: renderDxf,
};

/** Turns a picture into stickers. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const options = readOptions(args);
  const paths = args.texts("output");
  const formats = chooseFormats(args, { paths, endings: ENDINGS, host });
  const outputs = paths.map((path, i) => ({ path, format: formats[i] }));
  const takesStdout = outputs.filter(({ path }) => streamOf(path) === "stdout").length;
  if (takesStdout + Number(args.has("json")) > 1) {
    throw usageFailure("found two things for standard output, expected one of --json and -o -");
  }
  const isEach = args.has("each");
  if (isEach) checkEach(outputs, options);
  const input = await readInput(host, args.file(host), { checkKind, checkStart });
  const { name, bytes } = input;

  async function traceAndDraw(progress: Progress) {
    const report = (step: string): void => progress.update(step, { isLong: true });
    const file = openPicture(bytes);
    // A size that cannot be used is refused before the pixels are paid for.
    settle(file.header, options);
    report("decoding");
    if (kindOf(bytes)?.name === "JPEG") await loadJpegDecoders();
    const picture = file.decode();
    const tracing = traceWithProgress(picture, { ...options, report });
    report("writing");
    const files: Output[] = [];
    for (const [i, part] of (isEach ? eachSticker(tracing) : [tracing]).entries()) {
      for (const { path: given, format } of outputs) {
        const path = isEach ? numbered(given, i + 1) : given;
        files.push({ path, contents: await WRITERS[format](part) });
      }
    }
    return { picture, tracing, files };
  }
  const { picture, tracing, files } = await inFile(
    name,
    () => withProgress(host, traceAndDraw),
  );
  await saveFiles(host, { outputs: files, inputs: [input] });

  const isCmyk = formats.includes("pdf") && originalOf(picture)?.channels === 4;
  const losesInks = isCmyk && (isEach || !embedsOriginal(tracing));
  const warnings = [
    ...tracing.warnings!,
    ...picture.warnings,
    ...spotWarnings(options.spot, formats),
    ...losesInks ? [LOST_INKS] : [],
    ...isEach ? warnOfEarlierFiles(host, { paths, count: tracing.stickers.length }) : [],
  ];
  const written = isEach ? files.map(({ path }) => path) : [];
  const summary = (): string => summarise(tracing, { name, picture, options, warnings, written });
  if (!args.has("json")) (takesStdout ? warn : print)(host, summary());
  else {
    for (const warning of warnings) {
      warn(host, `${escapeControls(name)}: warning: ${warning}\n`);
    }
    print(host, `${JSON.stringify(tracing)}\n`);
  }
  return DONE;
}

function numbered(path: string, number: number): string {
  return path.replace(ENDING, `-${number}$&`);
}

/** They would pass for this run's, but they are not ours to delete. */
function warnOfEarlierFiles(
  host: Host,
  { paths, count }: { paths: string[]; count: number },
): string[] {
  return paths.flatMap((path) => {
    let last = count;
    while (entryAt(host, numbered(path, last + 1))) last++;
    if (last === count) return [];
    const names = new Set([count + 1, last].map((number) => numbered(path, number)));
    return `not from this run, and left in place: ${escapeControls([...names].join(" to "))}`;
  });
}

function embedsOriginal(tracing: Tracing): boolean {
  return layersOf(jobOf(tracing, {})).some(({ image }) => originalOf(image));
}

function checkEach(outputs: { path: string }[], { page = "fit" }: TraceOptions): void {
  if (outputs.length === 0 || outputs.some(({ path }) => streamOf(path))) {
    throw usageFailure("found --each with no file to number, expected a name such as -o out.png");
  }
  if (parsePage(page) !== "fit") {
    throw usageFailure(
      `found --each and --page ${page}, expected one of them: each page fits its sticker`,
    );
  }
}
