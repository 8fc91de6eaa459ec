/**
 * Finds dividers: thin, straight lines of one colour, solid or dashed, that run right across a
 * sheet. Rows are searched as they are, and columns as the rows of the transposed picture.
 */
import { Bounds } from "../raster/bounds.ts";
import type { Binary } from "../raster/grid.ts";
import type { Image } from "../image.ts";
import { type Colour, colourAt, differenceOf, medianColour } from "./colour.ts";

// Lengths are fractions of the picture.
/** A line may stop this short of the picture's edges. */
const END_INSET = 0.07;
const MAX_THICKNESS = 0.025;
/** No space between two dashes is longer. That between two captions is. */
const LONGEST_SPACE = 0.04;
/** A line this near to the edge is a frame. It counts only beside a true divider. */
const FRAME_DEPTH = 0.06;
const SAMPLES = 600;
const MARKS_PER_COLOUR = 16;
/** JPEG moves the colour of a thin line by this many levels. */
const COLOUR_TOLERANCE = 28;
/** A solid line shows along this much of its length, and art covers the rest. */
const SOLID_FRACTION = 0.85;
/** Dots cover this much of their line. A row of framed cards has fewer dashes than this. */
const DASHED_FRACTION = 0.2;
const LEAST_DASHES = 12;
/**
 * Beside a line that stands alone there is no more art than this. Beside a row of text there is.
 */
const ALONE_FRACTION = 0.12;
/** Beside a gutter between panels, no more than this has the gutter's colour. */
const GUTTER_FRACTION = 0.6;
/** Anti-aliasing and ringing go on for this many pixels beyond a line. */
export const FRINGE = 2;

/** The picture's rows, or else its columns. */
interface Scan {
  readonly image: Image;
  readonly marks: Binary;
  readonly lineCount: number;
  readonly lineStride: number;
  /** From a line's start to each sample along it. */
  readonly offsets: readonly number[];
}

/** Neighbouring lines that could be one divider. */
interface Band {
  readonly first: number;
  end: number;
  readonly colour: Colour;
  readonly isSolid: boolean;
}

/** With `mayTouch`, a solid line counts even where art lies against it, as panels do on gutters. */
export function findDividers(
  marks: Binary,
  { image, mayTouch }: { image: Image; mayTouch: boolean },
): Bounds[] {
  const { width, height } = marks;
  const rows = {
    image,
    marks,
    lineCount: height,
    lineStride: width,
    offsets: samplesAlong(width, 1),
  };
  const columns = {
    image,
    marks,
    lineCount: width,
    lineStride: 1,
    offsets: samplesAlong(height, width),
  };
  const [across, down] = [rows, columns].map((scan) =>
    joinNeighbours(findBands(scan).filter((band) => isDivider(band, { scan, mayTouch })))
  );
  const countInner = (bands: Band[], lineCount: number): number =>
    bands.filter(({ first, end }) => Math.min(first, lineCount - end) > FRAME_DEPTH * lineCount)
      .length;
  // One rule may belong to a design.
  if (countInner(across, height) + countInner(down, width) < (mayTouch ? 1 : 2)) return [];
  return [
    ...across.map(({ first, end }) => boundsBetween([0, first], [width, end])),
    ...down.map(({ first, end }) => boundsBetween([first, 0], [end, height])),
  ];
}

export function eraseDividers(
  { width, height, values }: Binary,
  dividers: readonly Bounds[],
): void {
  for (const { left, top, right, bottom } of dividers) {
    const start = Math.max(left - FRINGE, 0);
    const end = Math.min(right + FRINGE, width);
    for (let y = Math.max(top - FRINGE, 0); y < Math.min(bottom + FRINGE, height); y++) {
      values.fill(0, y * width + start, y * width + end);
    }
  }
}

function boundsBetween([left, top]: number[], [right, bottom]: number[]): Bounds {
  return Object.assign(new Bounds(), { left, top, right, bottom });
}

function samplesAlong(length: number, stride: number): number[] {
  const inset = Math.floor(END_INSET * length);
  const offsets: number[] = [];
  for (let place = inset; place < length - inset; place += length / SAMPLES) {
    offsets.push(Math.floor(place) * stride);
  }
  return offsets;
}

function findBands(scan: Scan): Band[] {
  const bands: Band[] = [];
  for (let line = 0; line < scan.lineCount; line++) {
    const found = runsAcross(scan, line) && asLine(scan, line);
    if (!found) continue;
    const last = bands.at(-1);
    if (last?.end === line && isSameLine(last, found)) last.end++;
    else bands.push({ first: line, end: line + 1, ...found });
  }
  return bands;
}

/** A gutter can lie beside a bar of another colour. */
function isSameLine(band: Band, { isSolid, colour }: Pick<Band, "colour" | "isSolid">): boolean {
  if (!isSolid || !band.isSolid) return isSolid === band.isSolid;
  return differenceOf(band.colour, colour) <= COLOUR_TOLERANCE;
}

/** A line's blended edges are bands of their own. */
function joinNeighbours(bands: Band[]): Band[] {
  const joined: Band[] = [];
  for (const band of bands) {
    const last = joined.at(-1);
    if (last && band.first - last.end <= FRINGE) last.end = band.end;
    else joined.push(band);
  }
  return joined;
}

/** Whether a line's marks leave no long space. Most lines fail this within a few samples. */
function runsAcross({ marks: { values }, lineStride, offsets }: Scan, line: number): boolean {
  let space = 0;
  for (const offset of offsets) {
    space = values[line * lineStride + offset] ? 0 : space + 1;
    if (space > LONGEST_SPACE * SAMPLES) return false;
  }
  return true;
}

function asLine(scan: Scan, line: number): Pick<Band, "colour" | "isSolid"> | undefined {
  const { markedCount, dashCount, few } = sampleLine(scan, line);
  const sampleCount = scan.offsets.length;
  if (markedCount < DASHED_FRACTION * sampleCount) return undefined;
  const colour = medianColour(few);
  const alikeCount = few.filter((other) => differenceOf(other, colour) <= COLOUR_TOLERANCE).length;
  if (markedCount >= SOLID_FRACTION * sampleCount) {
    const isOneColour = alikeCount >= few.length / 2 &&
      fractionInColour(scan, { line, colour }) >= SOLID_FRACTION;
    if (isOneColour) return { colour, isSolid: true };
  }
  // The ends of dashes are blended.
  return dashCount >= LEAST_DASHES && alikeCount >= few.length / 3
    ? { colour, isSolid: false }
    : undefined;
}

/** Counts a line's marked samples and their runs, and takes the colours of a few. */
function sampleLine(
  { image: { data }, marks: { values }, lineStride, offsets }: Scan,
  line: number,
): { markedCount: number; dashCount: number; few: Colour[] } {
  const few: Colour[] = [];
  let markedCount = 0;
  let dashCount = 0;
  let wasMarked = false;
  for (const offset of offsets) {
    const pixel = line * lineStride + offset;
    const isMarked = values[pixel] === 1;
    if (isMarked && !wasMarked) dashCount++;
    if (isMarked && markedCount % MARKS_PER_COLOUR === 0) few.push(colourAt(data, 4 * pixel));
    if (isMarked) markedCount++;
    wasMarked = isMarked;
  }
  return { markedCount, dashCount, few };
}

function isDivider(band: Band, { scan, mayTouch }: { scan: Scan; mayTouch: boolean }): boolean {
  const { first, end, colour, isSolid } = band;
  if (end - first > Math.max(MAX_THICKNESS * scan.lineCount, 1)) return false;
  const beside = [first - 1 - FRINGE, end + FRINGE].filter((line) =>
    line >= 0 && line < scan.lineCount
  );
  if (beside.every((line) => fractionMarked(scan, line) <= ALONE_FRACTION)) {
    return beside.length > 0;
  }
  return mayTouch && isSolid &&
    beside.every((line) => fractionInColour(scan, { line, colour }) <= GUTTER_FRACTION);
}

function fractionMarked({ marks: { values }, lineStride, offsets }: Scan, line: number): number {
  return offsets.filter((offset) => values[line * lineStride + offset]).length / offsets.length;
}

function fractionInColour(
  { image: { data }, marks: { values }, lineStride, offsets }: Scan,
  { line, colour }: { line: number; colour: Colour },
): number {
  const hasColour = (pixel: number): boolean =>
    values[pixel] === 1 && differenceOf(colourAt(data, 4 * pixel), colour) <= COLOUR_TOLERANCE;
  return offsets.filter((offset) => hasColour(line * lineStride + offset)).length / offsets.length;
}
