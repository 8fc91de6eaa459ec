/** What a maker wants to know of a tracing. */
import { type Box, longerSideOf } from "../../../artwork/boxes.ts";
import { DEFAULT_MARGIN, MM_PER_INCH, type TraceOptions } from "../../../artwork/options.ts";
import { describeSize, describeTracing, type FullTracing } from "../../../artwork/tracing.ts";
import { escapeControls, plural, quote } from "../../../common/wording.ts";
import { layerName } from "../../../render/cuts/dxf_document.ts";
import type { Picture } from "../../../pictures/open_picture.ts";
import { adviseDivision, describeCrowding } from "./advice.ts";

const LISTED = 5;
const PROCESS_INKS = ["Cyan", "Magenta", "Yellow", "Black"];
/** Below this, a print looks coarse. */
const SHARP_DPI = 150;

interface Context {
  readonly name: string;
  readonly picture: Picture;
  readonly options: TraceOptions;
  readonly warnings: readonly string[];
  /** The files that got numbers. */
  readonly written: readonly string[];
}

export function summarise(tracing: FullTracing, context: Context): string {
  const { name, picture, options, written } = context;
  const { specks, strips, dividers = [], leftOut = [], margin } = tracing;
  const dpi = rounded(picture.width / tracing.picture.width * MM_PER_INCH);
  const boxes = tracing.stickers.map(({ box }) => box).sort((a, b) =>
    longerSideOf(b) - longerSideOf(a)
  );
  const placeOf = ({ x, y }: Box): string => `(${x.toFixed(1)}, ${y.toFixed(1)})`;
  const stripOf = (box: Box): string => `${describeSize(box)} at ${placeOf(box)}`;
  const lines = [
    `${escapeControls(name)}: ${describeTracing(tracing)}`,
    `Picture: ${picture.width} x ${picture.height} pixels`,
    `Resolution: ${dpi} dpi, from ${sourceOfSize(context)}`,
    `Background: ${describeBackground(tracing)}`,
    `${boxes.length === 1 ? "Size" : "Sizes"}: ${listOf(boxes, describeSize)}`,
    margin > (options.margin ?? DEFAULT_MARGIN) + 0.001 &&
    `Margin: ${margin} mm, the least that this picture's cells allow`,
    specks.length > 0 &&
    `Ignored: ${plural(specks.length, "speck")}, at ${listOf(specks, placeOf)}`,
    strips.length > 0 &&
    `Ignored: ${plural(strips.length, "strip")} along the edge, ${listOf(strips, stripOf)}`,
    dividers.length > 0 && `Ignored: ${plural(dividers.length, "divider")} across the sheet`,
    leftOut.length > 0 &&
    `Left out: ${plural(leftOut.length, "mark")} ${
      tracing.boxes ? "in no box" : "apart from the drawings"
    }, ${listOf(leftOut, stripOf)}`,
    // In a file of its own, each sticker has its full margin.
    written.length === 0 && describeCrowding(tracing, options),
    adviseDivision(tracing, options),
    written.length > 0 &&
    `Wrote: ${plural(written.length, "file")}, ${
      [...new Set([written[0], written.at(-1)!])].map(escapeControls).join(" to ")
    }`,
    dpi < SHARP_DPI && `Warning: under ${SHARP_DPI} dpi, the print may look coarse`,
    ...context.warnings.map((warning) => `Warning: ${warning}`),
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

/** What will go wrong with a spot name, in files of these formats. */
export function spotWarnings(spot: string | undefined, formats: readonly string[]): string[] {
  if (spot === undefined) return [];
  return [
    PROCESS_INKS.includes(spot) &&
    `${spot} is a printing ink, so the cuts get no plate of their own and will print: choose another --spot`,
    /print|regmark/i.test(spot) &&
    `cutters pass over a layer named ${
      quote(spot)
    }, so nothing would be cut: choose another --spot`,
    formats.includes("dxf") && layerName(spot) !== spot &&
    `the DXF's layer is named ${layerName(spot)}, since that format cannot hold ${quote(spot)}`,
  ].filter((warning) => warning !== false);
}

function rounded(value: number): number {
  return Number(value.toFixed(1));
}

function listOf(boxes: readonly Box[], describe: (box: Box) => string): string {
  const more = boxes.length > LISTED ? "; --json lists all" : "";
  return `${boxes.slice(0, LISTED).map(describe).join(", ")} mm${more}`;
}

function sourceOfSize({ picture: { resolutions: [first, ...others] }, options }: Context): string {
  const flag = (["dpi", "width", "size"] as const).find((name) => options[name]);
  if (flag) return `--${flag}`;
  if (!first) return "the default, since the file states none: set --dpi or --width";
  const rivals = others.filter(({ dpi }) => Math.abs(dpi[0] / first.dpi[0] - 1) > 0.01)
    .map(({ dpi, source }) => `${source} says ${rounded(dpi[0])} dpi`);
  return rivals.length > 0
    ? `${first.source}, but ${rivals.join(" and ")}: choose with --dpi`
    : first.source;
}

function describeBackground({ background, backgroundKind }: FullTracing): string {
  if (backgroundKind === "none") return "none, so the whole picture is art";
  if (backgroundKind === "checks") return "painted checks";
  return backgroundKind === "paper" ? `${background}, under uneven light` : background;
}
