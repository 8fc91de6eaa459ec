import { DISTANCES } from "../../artwork/finish.ts";
import { checkOptions, MAX_SIDE, settle, type TraceOptions } from "../../artwork/options.ts";
import { traceWithProgress } from "../../artwork/trace_artwork.ts";
import type { Tracing } from "../../artwork/tracing.ts";
import { escapeControls, messageOf } from "../../common/wording.ts";
import { checkKind, checkStart, openPicture } from "../../pictures/open_picture.ts";
import { renderCutFile } from "../../render/cuts/cut_file.ts";
import { renderDxf } from "../../render/cuts/dxf.ts";
import { renderPdf } from "../../render/stickers/pdf/render_pdf.ts";
import { renderPng } from "../../render/stickers/png/render_png.ts";
import { packWell } from "../../render/stickers/png/packing.ts";
import { tracingSvg } from "../../render/stickers/svg.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, inFile, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { readInput } from "../io/input.ts";
import { followLinks, type Output, saveFiles, streamOf } from "../io/save.ts";
import { print, warn } from "../io/streams.ts";
import { type Progress, withProgress } from "../progress.ts";
import { spotWarnings, summarise } from "./trace_summary.ts";

const ENDINGS = { pdf: ".pdf", cut: ".cut.svg", svg: ".svg", png: ".png", dxf: ".dxf" };
const WRITERS = {
  pdf: renderPdf,
  cut: renderCutFile,
  svg: (tracing: Tracing) => packWell(tracingSvg(tracing, {})),
  png: renderPng,
  dxf: renderDxf,
};

/** Turns a picture into stickers. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const options = readOptions(args);
  const outputs = args.texts("output").map((path) => ({
    path,
    format: args.formatOf(path, ENDINGS),
  }));
  const takesStdout = outputs.filter(({ path }) => streamOf(path) === "stdout").length;
  if (takesStdout + Number(args.has("json")) > 1) {
    throw usageFailure("found two things for standard output, expected one of --json and -o -");
  }
  const source = args.file(host);
  if (
    source !== "-" &&
    outputs.some(({ path, format }) => format === "png" && isSameFile(host, [path, source]))
  ) {
    throw usageFailure(`the output would replace the picture ${source}: give it another name`);
  }
  const { name, bytes } = await readInput(host, source, { checkKind, checkStart });

  async function traceAndDraw(progress: Progress) {
    const report = (step: string): void => progress.update(step, { isLong: true });
    const file = openPicture(bytes);
    // A size that cannot be used is refused before the pixels are paid for.
    settle(file.header, options);
    report("decoding");
    const picture = file.decode();
    const tracing = traceWithProgress(picture, { ...options, report });
    report("writing");
    const files: Output[] = [];
    for (const { path, format } of outputs) {
      files.push({ path, contents: await WRITERS[format](tracing) });
    }
    return { picture, tracing, files };
  }
  const { picture, tracing, files } = await inFile(name, () => withProgress(host, traceAndDraw));
  await saveFiles(host, files);

  const formats = outputs.map(({ format }) => format);
  const warnings = [...picture.warnings, ...spotWarnings(options.spot, formats)];
  const summary = summarise(tracing, { name, picture, options, warnings });
  if (!args.has("json")) (takesStdout ? warn : print)(host, summary);
  else {
    for (const warning of warnings) {
      warn(host, `${escapeControls(name)}: warning: ${warning}\n`);
    }
    print(host, `${JSON.stringify(tracing)}\n`);
  }
  return DONE;
}

/** A PNG is both read and written, so a slip could cost the original. */
function isSameFile(host: Host, paths: string[]): boolean {
  try {
    const [one, other] = paths.map((path) => followLinks(host, path).entry?.id);
    return one !== undefined && one === other;
  } catch {
    // Reading or writing it will say what is wrong.
    return false;
  }
}

function readOptions(args: Arguments): TraceOptions {
  const options = {
    margin: args.length("margin", DISTANCES),
    round: args.length("round", DISTANCES),
    gap: args.length("gap", DISTANCES),
    holes: args.has("holes"),
    one: args.has("one"),
    dpi: args.decimal("dpi", [1, 100_000]),
    width: args.length("width", [0.1, MAX_SIDE]),
    size: args.length("size", [0.1, MAX_SIDE]),
    background: args.text("background"),
    border: args.text("border"),
    bleed: args.length("bleed", DISTANCES),
    spot: args.text("spot"),
  };
  const [one, other] = (["dpi", "width", "size"] as const).filter((name) => options[name]);
  if (other) throw usageFailure(`found --${one} and --${other}, expected one of them`);
  try {
    checkOptions(options);
  } catch (error) {
    throw usageFailure(messageOf(error));
  }
  return options;
}
