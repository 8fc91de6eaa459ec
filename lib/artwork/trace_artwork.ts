import { expectOptions } from "../common/expect.ts";
import { withInspection } from "../common/inspection.ts";
import { signedArea } from "../common/loops.ts";
import { traceContours } from "./curves/contours.ts";
import { pathOf, toMicrons } from "./curves/cubic.ts";
import { lengthOf } from "./curves/points.ts";
import { type Cut, shapeStickers } from "./curves/stickers.ts";
import { settle, type TraceOptions } from "./options.ts";
import { findBackground } from "./pixels/background.ts";
import { boundsOf, markArt } from "./pixels/mask.ts";
import { eraseSpecks, SPECK_AREA } from "./pixels/specks.ts";
import { bridgeNearParts } from "./regions/bridges.ts";
import { cutPaper } from "./regions/cut_paper.ts";
import { distanceTo } from "./regions/distance.ts";
import { makePlan } from "./regions/plan.ts";
import { shapeField } from "./regions/shape.ts";
import {
  type Box,
  describeTracing,
  type Image,
  type TracedSticker,
  type Tracing,
} from "./tracing.ts";

/** Paper beyond a cut that would leave the picture, in millimetres. */
const PAGE_BORDER = 1;

/**
 * Finds a smooth, closed cut line around each piece of art in a picture.
 *
 * To within 0.1 mm, no cut comes nearer to the art than the margin, nor to another cut than the
 * gap. Parts too near for that become one sticker. All art but the reported specks is inside a cut,
 * and no cut crosses itself or another. A picture has at most 100 million pixels.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { traceArtwork } from "@kisscut/kisscut";
 *
 * const data = new Uint8Array(4 * 100 * 100);
 * for (let row = 30; row < 70; row++) data.fill(255, 4 * (100 * row + 30), 4 * (100 * row + 70));
 * const { stickers } = traceArtwork({ width: 100, height: 100, data }, { width: 50, margin: 2 });
 * assertEquals(stickers.map(({ length }) => Math.round(length)), [93]);
 * ```
 *
 * @throws {RangeError} If an option is out of range, or if the picture has no art.
 */
export function traceArtwork(image: Image, options: TraceOptions = {}): Tracing {
  expectOptions(options);
  return traceWithProgress(image, { ...options, report() {} });
}

/** The same, naming each step as it begins. */
export function traceWithProgress(
  image: Image,
  { report, ...options }: TraceOptions & { report(step: string): void },
): Tracing {
  const settings = settle(image, options);
  const { holes } = settings;
  const picture = { x: 0, y: 0, width: settings.width, height: settings.height };

  report("finding the art");
  const background = findBackground(image, settings.background);
  const art = markArt(image, { background, box: picture });
  const specks = eraseSpecks(art);
  const bounds = boundsOf(art);
  if (!bounds) throw noArt(background.name, specks.length);

  report("measuring margins");
  const plan = makePlan(art, { bounds, settings });
  const toArt = distanceTo(art, plan);
  bridgeNearParts(toArt, plan);

  report("cutting");
  const owners = cutPaper(toArt, { plan, holes });

  report("fitting curves");
  const loops = traceContours(shapeField(toArt, { plan, owners }), plan);
  const stickers = shapeStickers(loops, { plan, holes });
  const tracing = {
    page: roundedBox(pageAround(picture, stickers.flat())),
    stickers: stickers.map(describeSticker),
    specks: specks.map(roundedBox),
    picture: roundedBox(picture),
    background: background.name,
    margin: toMicrons(plan.margin),
  };
  return withInspection(Object.defineProperty(tracing, "image", { value: image }), describe);
}

function describe(this: Tracing): string {
  return `Tracing { ${describeTracing(this)} }`;
}

function noArt(background: string, speckCount: number): RangeError {
  return new RangeError(
    speckCount > 0
      ? `the picture has only specks of under ${SPECK_AREA} mm², expected art: give a lower dpi or a greater width`
      : `the picture is all ${background}, expected art on it: check the picture, or name another background`,
  );
}

function describeSticker(cuts: Cut[]): TracedSticker {
  const total = (measure: (points: Cut["points"]) => number): number =>
    toMicrons(cuts.reduce((sum, { points }) => sum + measure(points), 0));
  return {
    length: total(lengthOf),
    area: total(signedArea),
    path: cuts.map(({ curve }) => pathOf(curve)).join(""),
  };
}

function pageAround(picture: Box, cuts: Cut[]): Box {
  const points = cuts.flatMap((cut) => cut.points);
  const [[x, width], [y, height]] = [picture.width, picture.height].map((size, axis) => {
    const least = points.reduce((value, point) => Math.min(value, point[axis]), Infinity);
    const most = points.reduce((value, point) => Math.max(value, point[axis]), -Infinity);
    const start = least > 0 ? 0 : least - PAGE_BORDER;
    return [start, (most < size ? size : most + PAGE_BORDER) - start];
  });
  return { x, y, width, height };
}

function roundedBox({ x, y, width, height }: Box): Box {
  return { x: toMicrons(x), y: toMicrons(y), width: toMicrons(width), height: toMicrons(height) };
}
