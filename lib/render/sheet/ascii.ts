import { drawCompact, drawLined } from "./ascii/cells.ts";
import {
  describeKey,
  describeTies,
  describeView,
  listCosts,
  TIE_CHAR,
  USUAL_WIDTH,
  wrap,
} from "./ascii/legend.ts";
import { gutterOf, withRulers } from "./ascii/rulers.ts";
import { type CellRegion, clipRegion } from "../../sheet/cell.ts";
import { assignLetters, assignTints, expectSolved, type Scene } from "./scene.ts";

/** Options for {@link renderAscii}. */
export interface AsciiOptions {
  /** The length of the longest line, which must be 20 or more. By default there is no limit. */
  width?: number;
  /** The cells to draw. By default the whole sheet is drawn. */
  region?: CellRegion;
  /** Whether to draw `~` on the triangles that a sticker could take at no extra cost. */
  ties?: boolean;
  /** Whether to number the rows and the columns, from 0. */
  rulers?: boolean;
}

/** Colours a sticker's paper. Stickers that share a segment get different tints. */
export interface Painter {
  tints: number;
  paint(text: string, tint: number): string;
}

/** What the library and the command do differently. */
interface Setting {
  readonly painter?: Painter;
  /** The number that rulers give to the first row and column. */
  readonly firstNumber?: number;
}

/** The least width that {@link renderAscii} takes. */
export const MIN_WIDTH = 20;

/** {@link renderAscii}, in colour if given a painter. */
export function drawAscii(
  scene: Scene,
  options: AsciiOptions,
  { painter, firstNumber = 0 }: Setting = {},
): string {
  const { width = Infinity } = options;
  if (!(width >= MIN_WIDTH)) {
    throw new RangeError(`the width is ${width}, expected ${MIN_WIDTH} or more`);
  }
  if (options.ties) expectSolved(scene, "ties");
  const region = clipRegion(scene.sheet, options.region);
  // The notes agree with the rulers. Without any, they count from 1.
  const first = options.rulers ? firstNumber : 1;
  const gutter = options.rulers ? gutterOf({ region, first }) : 0;
  const scale = chooseScale(region.cols, options.width && options.width - gutter);
  region.cols = Math.min(region.cols, Math.floor((width - gutter) / 2));
  const ties = options.ties ? scene.findTies() : undefined;
  const tied = new Set(ties?.flat());

  const tints = painter && assignTints(scene, painter.tints);
  const letters = assignLetters(scene)
    .map((letter, sticker) => painter?.paint(letter, tints![sticker]) ?? letter);
  const shown = new Set<number>();
  const fill = (triangle: number): string => {
    const sticker = scene.owner[triangle];
    shown.add(sticker);
    if (tied.has(triangle)) return TIE_CHAR;
    return scene.sheet.ink[triangle] ? "#" : letters[sticker] ?? (scale === 1 ? "." : " ");
  };
  const cells = scale === 1
    ? drawCompact(scene, region, fill)
    : drawLined(scene, { region, scale }, fill);
  const picture = options.rulers ? withRulers(cells, { region, first, scale }) : cells;
  const notes = [
    describeView(scene, { region, first }),
    describeKey(scene, scale),
    ...ties ? [describeTies(ties, { letters, shown })] : [],
  ].flatMap((note) => wrap(note, width));
  const legend = listCosts(scene, { letters, shown, width, first });
  return `${[...picture, "", ...notes, ...legend].map((line) => line.trimEnd()).join("\n")}\n`;
}

/** The lines of text for each cell: as many as leave the drawing narrow enough. */
function chooseScale(cols: number, width: number | undefined): number {
  if (6 * cols < (width ?? USUAL_WIDTH)) return 3;
  return 4 * cols < (width ?? Infinity) ? 2 : 1;
}
