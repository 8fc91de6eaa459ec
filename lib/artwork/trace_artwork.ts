import { asOptions } from "../common/expect.ts";
import { plural } from "../common/wording.ts";
import { type Box, longerSideOf, roundedBox } from "./boxes.ts";
import { cutApart, cutJoined, type CutLines } from "./cut_art.ts";
import { type Drawings, findDrawings } from "./drawings/find_drawings.ts";
import { paddingFor, withOptions } from "./finish.ts";
import { checkImage, type Image } from "./image.ts";
import { checkSides, type Settings, settle, type TraceOptions } from "./options.ts";
import { pageFor } from "./page.ts";
import { type Background, findArt } from "./pixels/background.ts";
import { boundsOf, type Mask } from "./pixels/mask.ts";
import { eraseStrays } from "./pixels/strays.ts";
import { makePlan } from "./regions/plan.ts";
import { type FullTracing, sealTracing } from "./tracing.ts";

/** In millimetres. */
const SIZE_SLACK = 0.1;
const MAX_RESCALINGS = 20;

/** What is the same at any scale. */
interface Work {
  readonly image: Image;
  readonly background: Background;
  /** They are found at the first scale that is tried. */
  drawings?: Drawings;
  report(step: string): void;
}

/** The cuts at one scale, the art without its strays, and the margin where there is room. */
type Trial = CutLines & { art: Mask; specks: Box[]; strips: Box[]; fullMargin: number };

/**
 * Finds a smooth, closed cut line around each piece of art in a picture.
 *
 * To within 0.1 mm, no cut comes nearer to the art than the margin, nor to another cut than the
 * gap. Parts too near for that become one sticker, unless a `count` is given. All art but the
 * reported marks is inside a cut, and no cut crosses itself or another. A picture has at most 100
 * million pixels.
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
 * @throws {RangeError} If an option is out of range, if the picture has no art or not `count`
 * drawings, or if the stickers do not fit the `page`.
 */
export function traceArtwork(image: Image, options: TraceOptions = {}): FullTracing {
  return traceWithProgress(image, { ...asOptions(options), report() {} }).tracing;
}

/** The same, naming each step as it begins. It also returns the pixels that are art. */
export function traceWithProgress(
  image: Image,
  { report, ...options }: TraceOptions & { report(step: string): void },
): { tracing: FullTracing; art: Mask } {
  checkImage(image);
  const settings = settle(image, options);
  report("finding the art");
  const { background, marks } = findArt(image, settings.background);
  const work: Work = { image, background, report };
  const cut = settings.size === undefined ? cutAtScale : cutToSize;
  const { art, stickers, specks, strips, margin, fullMargin, ...rest } = cut(
    marks.values,
    settings,
    work,
  );

  const finish = withOptions({ background, marks: background.paper && art.values }, settings);
  const paper = {
    page: settings.page,
    picture: art.box,
    padding: paddingFor(finish),
    margin: fullMargin,
  };
  const tracing = sealTracing({
    page: pageFor(stickers.map(({ box }) => box), paper),
    stickers,
    specks: specks.map(roundedBox),
    picture: roundedBox(art.box),
    background: background.name,
    margin,
    strips: strips.map(roundedBox),
    ...rest,
    backgroundKind: background.kind,
    warnings: warningsOf(work, settings),
  }, { image, finish });
  return { tracing, art };
}

/**
 * Margins do not scale, and stickers part and join as the scale changes, so it is found by trial.
 */
function cutToSize(marks: Uint8Array, settings: Settings, work: Work): Trial {
  const size = settings.size!;
  for (let trials = 0; trials < MAX_RESCALINGS; trials++) {
    const trial = cutAtScale(marks.slice(), settings, work);
    const found = trial.stickers.reduce((most, { box }) => Math.max(most, longerSideOf(box)), 0);
    if (Math.abs(found - size) <= SIZE_SLACK) return trial;
    const margins = 2 * Math.min(trial.margin, size / 2.1);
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

function cutAtScale(marks: Uint8Array, settings: Settings, work: Work): Trial {
  const { image, background, report } = work;
  const { width, height, count, margin, gap } = settings;
  const art = {
    width: image.width,
    height: image.height,
    values: marks,
    box: { x: 0, y: 0, width, height },
  };
  const strays = eraseStrays(art, { image, paper: background.paper, settings });
  const bounds = boundsOf(art);
  if (!bounds) throw noArt(background.name, strays.specks.length);

  const cutting = { plan: makePlan(art, { bounds, settings }), settings, report };
  const common = { ...strays, art, fullMargin: cutting.plan.margin };
  if (count === undefined) return { ...common, ...cutJoined(art, cutting) };
  report("telling the drawings apart");
  work.drawings ??= findDrawings(art, {
    count,
    nearPixels: (2 * margin + gap) * image.width / width,
  });
  return { ...common, ...cutApart(art, { ...cutting, drawings: work.drawings }) };
}

function warningsOf({ background, drawings }: Work, { border }: Settings): string[] {
  return [
    background.warning,
    background.kind === "checks" && border === undefined &&
    "the checks are painted into the picture, and will print: --border white replaces them",
    drawings?.isDoubtful &&
    `${
      plural(drawings.count, "drawing")
    } were counted, but it was a close call: --count N decides it`,
  ].filter((warning) => typeof warning === "string");
}

function noArt(background: string, speckCount: number): RangeError {
  return new RangeError(
    speckCount > 0
      ? "the picture has only specks, expected art: give a lower dpi or a greater width"
      : `the picture is all ${background}, expected art on it: check the picture, or name another background`,
  );
}
