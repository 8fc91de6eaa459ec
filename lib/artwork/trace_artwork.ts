import { asOptions } from "../common/expect.ts";
import { withInspection } from "../common/inspection.ts";
import { signedArea } from "../common/loops.ts";
import { boxAround, grown, longerSideOf, roundedBox, unionOf } from "./boxes.ts";
import { traceContours } from "./curves/contours.ts";
import { toMicrons } from "./curves/cubic.ts";
import { pathOf } from "./curves/path_data.ts";
import { lengthOf } from "./curves/points.ts";
import { type Cut, shapeStickers } from "./curves/stickers.ts";
import { roomFor, withOptions } from "./finish.ts";
import { checkImage, type Image } from "./image.ts";
import { checkSides, type Settings, settle, type TraceOptions } from "./options.ts";
import { type Background, findArt } from "./pixels/background.ts";
import { boundsOf } from "./pixels/mask.ts";
import { eraseStrays } from "./pixels/strays.ts";
import { bridgeNearParts } from "./regions/bridges.ts";
import { cutPaper } from "./regions/cut_paper.ts";
import { distanceTo } from "./regions/distance.ts";
import { makePlan } from "./regions/plan.ts";
import { shapeField } from "./regions/shape.ts";
import { describeTracing, type FullTracing, type TracedSticker, type Tracing } from "./tracing.ts";

/** In millimetres. */
const SIZE_SLACK = 0.1;
const MAX_RESCALINGS = 20;
const HIDDEN = { enumerable: false };

/** What is the same at any scale. */
interface Work {
  readonly image: Image;
  readonly background: Background;
  report(step: string): void;
}

/**
 * Finds a smooth, closed cut line around each piece of art in a picture.
 *
 * To within 0.1 mm, no cut comes nearer to the art than the margin, nor to another cut than the
 * gap. Parts too near for that become one sticker. All art but the reported specks and strips is
 * inside a cut, and no cut crosses itself or another. A picture has at most 100 million pixels.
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
export function traceArtwork(image: Image, options: TraceOptions = {}): FullTracing {
  return traceWithProgress(image, { ...asOptions(options), report() {} });
}

/** The same, naming each step as it begins. */
export function traceWithProgress(
  image: Image,
  { report, ...options }: TraceOptions & { report(step: string): void },
): FullTracing {
  checkImage(image);
  let settings = settle(image, options);
  report("finding the art");
  const { background, marks } = findArt(image, settings.background);
  const { size } = settings;
  if (size === undefined) return traceMarks(marks, settings, { image, background, report });

  // Margins do not scale, and stickers part and join as the scale changes, so it is found by trial.
  for (let trial = 0; trial < MAX_RESCALINGS; trial++) {
    const tracing = traceMarks(marks.slice(), settings, { image, background, report });
    const found = longerSideOf(largestOf(tracing).box);
    if (Math.abs(found - size) <= SIZE_SLACK) return tracing;
    const margins = 2 * Math.min(tracing.margin, size / 2.1);
    const scale = (size - margins) / (found - margins);
    settings = {
      ...settings,
      ...checkSides({ width: scale * settings.width, height: scale * settings.height }),
    };
  }
  throw new RangeError(
    `no scale gives a sticker of ${size} mm: try another size, or a smaller margin`,
  );
}

function largestOf({ stickers }: FullTracing): Required<TracedSticker> {
  return stickers.reduce((a, b) => longerSideOf(b.box) > longerSideOf(a.box) ? b : a);
}

function traceMarks(
  marks: Uint8Array,
  settings: Settings,
  { image, background, report }: Work,
): FullTracing {
  const { holes } = settings;
  const { paper } = background;
  const picture = { x: 0, y: 0, width: settings.width, height: settings.height };
  const art = { width: image.width, height: image.height, marks, box: picture };
  const { specks, strips } = eraseStrays(art, { image, paper, settings });
  const bounds = boundsOf(art);
  if (!bounds) throw noArt(background.name, specks.length);

  report("measuring margins");
  const plan = makePlan(art, { bounds, settings });
  const toArt = distanceTo(art, plan);
  const joins = bridgeNearParts(toArt, plan);

  report("cutting");
  const owners = cutPaper(toArt, { plan, holes });

  report("fitting curves");
  const loops = traceContours(shapeField(toArt, { plan, owners }), plan);
  const stickers = shapeStickers(loops, { plan, holes }).map(describeSticker);
  const finish = withOptions({ background, marks: paper && marks }, settings);
  const tracing = {
    page: roundedBox(unionOf([picture, ...stickers.map(({ box }) => grown(box, roomFor(finish)))])),
    stickers,
    specks: specks.map(roundedBox),
    picture: roundedBox(picture),
    background: background.name,
    margin: toMicrons(plan.margin),
    strips: strips.map(roundedBox),
    joins,
    image,
    finish,
  };
  Object.defineProperties(tracing, { image: HIDDEN, finish: HIDDEN });
  return withInspection(tracing, describe);
}

function describe(this: Tracing): string {
  return `Tracing { ${describeTracing(this)} }`;
}

function noArt(background: string, speckCount: number): RangeError {
  return new RangeError(
    speckCount > 0
      ? "the picture has only specks, expected art: give a lower dpi or a greater width"
      : `the picture is all ${background}, expected art on it: check the picture, or name another background`,
  );
}

function describeSticker(cuts: Cut[]): Required<TracedSticker> {
  const total = (measure: (points: Cut["points"]) => number): number =>
    toMicrons(cuts.reduce((sum, { points }) => sum + measure(points), 0));
  return {
    length: total(lengthOf),
    area: total(signedArea),
    path: cuts.map(({ curve }) => pathOf(curve)).join(""),
    box: roundedBox(boxAround(cuts.at(-1)!.points)),
  };
}
