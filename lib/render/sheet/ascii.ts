import { asOptions } from "../../common/expect.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { Solution } from "../../sheet/solve.ts";
import { type CellRegion, drawCompact, drawLined } from "./ascii/cells.ts";
import { describeKey, describeView, listCosts, USUAL_WIDTH, wrap } from "./ascii/legend.ts";
import { assignMarks, sceneOf } from "./scene.ts";

/** Options for {@link renderAscii}. */
export interface AsciiOptions {
  /** The longest line allowed, 20 or more. Unlimited by default. */
  width?: number;
  /** The cells to draw. All by default. */
  region?: CellRegion;
}

/** Colours a sticker's paper. Stickers that share a segment get different tints. */
export interface Painter {
  tints: number;
  paint(text: string, tint: number): string;
}

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The least width that {@link renderAscii} takes. */
export const MIN_WIDTH = 20;

/**
 * Draws a sheet or a solution in plain ASCII: `#` for ink, a letter for each sticker's paper, blank
 * for waste, and `-`, `|` and slashes for the cuts, with a legend of costs.
 *
 * Lines never pass `width`: cells get smaller, down to two characters with no cut lines, and past
 * that the drawing shows the columns that fit and says so.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { parseSheets, renderAscii, solve } from "@kisscut/kisscut";
 *
 * const [sheet] = parseSheets("1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n");
 * assertStringIncludes(renderAscii(solve(sheet)), "+-----+-----+");
 * ```
 */
export function renderAscii(subject: Sheet | Solution, options: AsciiOptions = {}): string {
  return drawAscii(subject, asOptions(options));
}

/** {@link renderAscii}, in colour if given a painter. */
export function drawAscii(
  subject: Sheet | Solution,
  options: AsciiOptions,
  painter?: Painter,
): string {
  const scene = sceneOf(subject);
  const { width = Infinity } = options;
  if (!(width >= MIN_WIDTH)) {
    throw new RangeError(`the width is ${width}, expected ${MIN_WIDTH} or more`);
  }
  const region = clip(scene.sheet, options.region);
  const scale = chooseScale(region.cols, options.width);
  region.cols = Math.min(region.cols, Math.floor(width / 2));

  const tints = painter && assignMarks(scene, painter.tints);
  const letters = assignMarks(scene, LETTERS.length)
    .map((mark, sticker) => painter?.paint(LETTERS[mark], tints![sticker]) ?? LETTERS[mark]);
  const shown = new Set<number>();
  const fill = (triangle: number): string => {
    const sticker = scene.owner[triangle];
    shown.add(sticker);
    return scene.sheet.ink[triangle] ? "#" : letters[sticker] ?? (scale === 1 ? "." : " ");
  };
  const picture = scale === 1
    ? drawCompact(scene, region, fill)
    : drawLined(scene, { region, scale }, fill);
  const notes = [describeView(scene, region), describeKey(scene, scale)].flatMap((note) =>
    wrap(note, width)
  );
  const legend = listCosts(scene, { letters, shown, width });
  return `${[...picture, "", ...notes, ...legend].map((line) => line.trimEnd()).join("\n")}\n`;
}

/** The lines of text for each cell: as many as leave the drawing narrow enough. */
function chooseScale(cols: number, width: number | undefined): number {
  if (6 * cols < (width ?? USUAL_WIDTH)) return 3;
  return 4 * cols < (width ?? Infinity) ? 2 : 1;
}

function clip(
  sheet: Sheet,
  region: CellRegion = { row: 0, col: 0, rows: sheet.rows, cols: sheet.cols },
): CellRegion {
  const { row, col, rows, cols } = { ...region };
  if (
    ![row, col, rows, cols].every(Number.isInteger) || Math.min(row, col, rows - 1, cols - 1) < 0 ||
    row >= sheet.rows || col >= sheet.cols
  ) {
    throw new RangeError(
      `the region has no cells on the sheet, expected a part of its ${sheet.rows} by ${sheet.cols}`,
    );
  }
  return {
    row,
    col,
    rows: Math.min(rows, sheet.rows - row),
    cols: Math.min(cols, sheet.cols - col),
  };
}
