import { checkKeys } from "../common/options.ts";
import type { Bounds } from "./raster/bounds.ts";
import { type Binary, gridOf, isEmpty } from "./raster/grid.ts";
import { type Box, longerSideOf, roundedBox } from "./boxes.ts";
import { cutApart, cutJoined, type Cutting } from "./cut_art.ts";
import { artWithin, drawingsInWindows } from "./drawings/crop.ts";
import { type Drawings, findDrawings, MAX_BLOCKS } from "./drawings/find_drawings.ts";
import { drawingsInBoxes, NO_ART_IN_BOXES } from "./drawings/in_boxes.ts";
import { judgeSheet } from "./drawings/judge_sheet.ts";
import { landscapeOf } from "./drawings/landscape.ts";
import { paddingFor, withOptions } from "./finish.ts";
import { checkImage, type Image } from "./image.ts";
import { checkSides, isDivided, type Settings, settle, type TraceOptions } from "./options.ts";
import { pageFor } from "./page.ts";
import { type Background, findArt } from "./pixels/background.ts";
import { eraseDividers, findDividers } from "./pixels/dividers.ts";
import { boundsOf, boxOf, type Mask } from "./pixels/mask.ts";
import { eraseStrays } from "./pixels/strays.ts";
import { makePlan } from "./regions/plan.ts";
import { type FullTracing, sealTracing } from "./tracing.ts";
import { warningsOf } from "./warnings.ts";

/** In millimetres. */
const SIZE_SLACK = 0.1;
const MAX_RESCALINGS = 20;
/** These are tried before an error advises one. */
const LIKELY_BACKGROUNDS = ["paper", "white", "black"];

/** What is the same at any scale. */
interface Work {
  readonly image: Image;
  readonly background: Background;
  readonly dividers: readonly Bounds[];
  /** They are found at the first scale that is tried. */
  drawings?: Drawings;
  report(step: string): void;
}

/** The cuts at one scale. */
interface Trial extends Cutting {
  /** Without its strays. */
  readonly art: Mask;
  readonly specks: Box[];
  readonly strips: Box[];
  /** Where nothing is in its way. */
  readonly fullMargin: number;
}

/**
 * Finds a smooth, closed cut line around each piece of art in a picture.
 *
 * Every cut keeps the margin from the art and the gap from other cuts, to within 0.1 mm. Parts that
 * are too close together for that become one sticker, unless a `count`, `boxes` or a `grid` is
 * given. All art lies inside a cut, except for the marks that the result reports, and no cut
 * crosses itself or another. A picture has at most 100 million pixels.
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
 * @throws {RangeError} If an option is out of range, if the picture has no art or does not have
 * `count` drawings, or if the stickers do not fit the `page`.
 */
export function traceArtwork(image: Image, options: TraceOptions = {}): FullTracing {
  checkKeys(options, "traceArtwork");
  return traceWithProgress(image, { ...options, report() {} });
}

/** The same, naming each step as it begins. */
export function traceWithProgress(
  image: Image,
  { report, ...options }: TraceOptions & { report(step: string): void },
): FullTracing {
  checkImage(image);
  const settings = settle(image, options);
  report("finding the art");
  const { windows } = settings;
  const { background, marks } = windows
    ? artWithin(image, { ...settings, windows })
    : findArt(image, settings.background);
  const dividers = windows ? [] : takeOffDividers(marks, { image, background, settings });
  const work: Work = { image, background, dividers, report };
  const cut = settings.size === undefined ? cutAtScale : cutToSize;
  const { art, lines, specks, strips, fullMargin, entries, crowd } = cut(marks, settings, work);
  const { stickers, margin, ...crowding } = lines;

  const finish = withOptions({ background, marks: background.paper && art.values }, settings);
  const paper = {
    page: settings.page,
    picture: art.box,
    padding: paddingFor(finish),
    margin: fullMargin,
  };
  const sheet = crowd || settings.one ? undefined : { art, dividers };
  const tracing = {
    page: pageFor(stickers.map(({ box }) => box), paper),
    stickers,
    specks: specks.map(roundedBox),
    picture: roundedBox(art.box),
    background: background.name,
    margin,
    strips: strips.map(roundedBox),
    ...dividers.length > 0 &&
      { dividers: dividers.map((bounds) => roundedBox(boxOf(bounds, art))) },
    ...crowding,
    backgroundKind: background.kind,
    warnings: warningsOf(lines, { ...work, art, settings, entries }),
  };
  return sealTracing(tracing, { image, finish, sheet, crowd });
}

/** Erases a sheet's dividers, and returns them. They stay if they are all there is. */
function takeOffDividers(
  marks: Binary,
  { image, background, settings }: { image: Image; background: Background; settings: Settings },
): Bounds[] {
  const count = settings.cells?.length ?? settings.count;
  const isSheet = count !== undefined && count !== 1;
  const isKept = settings.one || count === 1 || background.kind === "none" ||
    (settings.background ?? "paper") !== "paper";
  if (isKept && !isSheet) return [];
  const dividers = findDividers(marks, { image, mayTouch: isSheet });
  if (dividers.length === 0) return [];
  const rest = gridOf(marks, marks.values.slice());
  eraseDividers(rest, dividers);
  if (isEmpty(rest)) return [];
  marks.values.set(rest.values);
  return dividers;
}

/**
 * Margins do not scale, and stickers separate and join as the scale changes, so it is found by
 * trial.
 */
function cutToSize(marks: Binary, settings: Settings, work: Work): Trial {
  const size = settings.size!;
  for (let trials = 0; trials < MAX_RESCALINGS; trials++) {
    const trial = cutAtScale(gridOf(marks, marks.values.slice()), settings, work);
    const { stickers, margin } = trial.lines;
    const found = stickers.reduce((most, { box }) => Math.max(most, longerSideOf(box)), 0);
    if (Math.abs(found - size) <= SIZE_SLACK) return trial;
    const margins = 2 * Math.min(margin, size / 2.1);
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

function cutAtScale(marks: Binary, settings: Settings, work: Work): Trial {
  const { image, background, report } = work;
  const { width, height, gap, holes } = settings;
  const art = { ...gridOf(marks, marks.values), box: { x: 0, y: 0, width, height } };
  const strays = settings.windows
    ? { specks: [], strips: [] }
    : eraseStrays(art, { image, paper: background.paper, settings });
  const bounds = boundsOf(art);
  if (!bounds && settings.windows) throw new RangeError(NO_ART_IN_BOXES);
  if (!bounds) throw noArt(background.name, strays.specks.length);

  const plan = makePlan(art, { bounds, settings });
  const common = { ...strays, art, fullMargin: plan.margin };
  if (!isDivided(settings)) return { ...common, ...cutJoined(art, { plan, holes, report }) };
  report("telling the drawings apart");
  work.drawings ??= divideArt(art, settings, work);
  const dividers = work.dividers.map((bounds) => boxOf(bounds, art));
  const sheet = { art, drawings: work.drawings, dividers, plan, holes };
  return { ...common, ...cutApart(sheet, { gap, report }) };
}

function divideArt(
  art: Binary,
  settings: Settings,
  { image, background, dividers }: Work,
): Drawings {
  const { cells, windows, count, margin, gap, width } = settings;
  if (windows) return drawingsInWindows(art, { boxes: cells!, windows });
  const nearPixels = (2 * margin + gap) * image.width / width;
  if (cells) return drawingsInBoxes(art, { boxes: cells, nearPixels });
  const backgroundFor = (count: number): string | undefined =>
    LIKELY_BACKGROUNDS.find((name) => countOn(image, { ...settings, background: name }) === count);
  const isAllArt = background.kind === "none";
  return findDrawings(art, {
    count: count!,
    dividers,
    nearPixels,
    ...isAllArt && { backgroundFor },
  });
}

/** How many drawings the picture seems to have, if it has the background of the settings. */
function countOn(image: Image, settings: Settings): number | undefined {
  try {
    const { background, marks } = findArt(image, settings.background);
    const dividers = takeOffDividers(marks, { image, background, settings });
    return judgeSheet(landscapeOf(marks, { maxBlocks: MAX_BLOCKS, dividers })).count;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function noArt(background: string, speckCount: number): RangeError {
  return new RangeError(
    speckCount > 0
      ? "the picture has only specks, expected art: give a lower dpi or a greater width"
      : `the picture is all ${background}, expected art on it: check the picture, or name another background`,
  );
}
