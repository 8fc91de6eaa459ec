/** What a maker should check before cutting. */
import type { Point } from "../common/loops.ts";
import { median } from "../common/numbers.ts";
import { plural } from "../common/wording.ts";
import { longerSideOf } from "./boxes.ts";
import type { Cutting } from "./cut_art.ts";
import { findCardColour } from "./drawings/card.ts";
import { type Drawings, SAY_WHERE } from "./drawings/find_drawings.ts";
import type { Image } from "./image.ts";
import type { Settings } from "./options.ts";
import type { Background } from "./pixels/background.ts";
import { nameOf } from "./pixels/colour.ts";
import type { Binary } from "./raster/grid.ts";

export const ON_A_CARD = "the boxes all lie on one card";
const LISTED_PLACES = 4;
/** A mark of this fraction of a usual sticker's size is more than a watermark. */
const LARGE_MARK = 0.5;

interface Findings {
  readonly image: Image;
  readonly art: Binary;
  readonly settings: Settings;
  readonly background: Background;
  readonly drawings?: Drawings;
  readonly entries?: readonly Point[];
}

export function warningsOf(
  lines: Cutting["lines"],
  { settings, background, drawings, entries = [], image, art }: Findings,
): string[] {
  const card = drawings?.boxes && findCardColour(art, { image, boxes: drawings.boxes });
  const printsCheckerboard = background.kind === "checks" && settings.border === undefined;
  return [
    background.warning,
    printsCheckerboard &&
    "the checkerboard is painted into the picture, and will print: --border white replaces it",
    card && `${ON_A_CARD}: if that is no art, give --background '${nameOf(card)}'`,
    ...drawings?.warnings ?? [],
    entries.length > 0 &&
    `a line grazes or enters the art of ${plural(entries.length, "drawing")}, at ${
      listPlaces(entries)
    }`,
    settings.cells && background.kind === "none" &&
    "no background was found, so the boxes share the whole picture: name it with --background",
    !settings.cells && warnOfLargeMarks(lines),
  ].filter((warning) => typeof warning === "string");
}

function warnOfLargeMarks({ stickers, leftOut = [] }: Cutting["lines"]): string | undefined {
  if (stickers.length === 1) return undefined;
  const usual = median(stickers.map(({ box }) => longerSideOf(box)));
  const large = leftOut.filter(({ width, height }) =>
    Math.sqrt(width * height) > LARGE_MARK * usual
  );
  if (large.length === 0) return undefined;
  const places = listPlaces(large.map(({ x, y }) => [x, y]));
  return `art as large as a drawing gets no cut, at ${places}: ${SAY_WHERE}`;
}

function listPlaces(places: readonly Point[]): string {
  const listed = places.slice(0, LISTED_PLACES).map(([x, y]) =>
    `(${x.toFixed(1)}, ${y.toFixed(1)})`
  );
  const more = places.length > LISTED_PLACES ? ` and ${places.length - LISTED_PLACES} more` : "";
  return `${listed.join(", ")} mm${more}`;
}
