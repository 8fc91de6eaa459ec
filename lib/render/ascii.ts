import { NONE } from "../graph/arc_list.ts";
import {
  across,
  bottomTriangle,
  cellAt,
  cellOf,
  DIAGONAL,
  HORIZONTAL,
  leftTriangle,
  outsideOf,
  placeOf,
  rightTriangle,
  type Side,
  topTriangle,
  triangleAt,
  VERTICAL,
} from "../sheet/geometry.ts";
import { type Sheet, SLANT_CHARS } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import { assignMarks, type Scene, sceneOf } from "./scene.ts";

/** A rectangle of cells. */
export interface CellRegion {
  /** Its first row, from 0. */
  row: number;
  /** Its first column, from 0. */
  col: number;
  /** Its height. It stops at the sheet's edge. */
  rows: number;
  /** Its width. It stops at the sheet's edge. */
  cols: number;
}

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
/** Without a width, sheets are drawn large if they then fit in this many characters. */
const USUAL_WIDTH = 100;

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
  return drawAscii(subject, options);
}

/** {@link renderAscii}, in colour if given a painter. */
export function drawAscii(
  subject: Sheet | Solution,
  options: AsciiOptions,
  painter?: Painter,
): string {
  const scene = sceneOf(subject), { width = Infinity } = options;
  if (!(width >= MIN_WIDTH)) {
    throw new RangeError(`the width is ${width}, expected ${MIN_WIDTH} or more`);
  }
  const region = clip(scene.sheet, options.region);
  const scale = 6 * region.cols < (options.width ?? USUAL_WIDTH)
    ? 3
    : 4 * region.cols < width
    ? 2
    : 1;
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

function clip(
  sheet: Sheet,
  region: CellRegion = { row: 0, col: 0, rows: sheet.rows, cols: sheet.cols },
): CellRegion {
  const { row, col, rows, cols } = region;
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

type Fill = (triangle: number) => string;

function drawCompact({ sheet }: Scene, region: CellRegion, fill: Fill): string[] {
  return Array.from(
    { length: region.rows },
    (_, row) =>
      Array.from({ length: region.cols }, (_, col) => {
        const cell = cellAt(sheet, region.row + row, region.col + col);
        return fill(leftTriangle(cell)) + fill(rightTriangle(cell));
      }).join(""),
  );
}

/** Each cell takes `scale` lines and twice as many columns, one of each for its borders. */
function drawLined(
  scene: Scene,
  { region, scale }: { region: CellRegion; scale: number },
  fill: Fill,
): string[] {
  const { sheet, owner, isSolved } = scene, width = 2 * scale;
  const canvas = Array.from(
    { length: scale * region.rows + 1 },
    () => new Array<string>(width * region.cols + 1),
  );
  const corners: [number, number][] = [];

  /** Draws a segment if it is cut, and otherwise whatever lies on both sides of it. */
  function drawSide(triangle: number, side: Side, [x, y, dx, dy]: number[]): void {
    const other = across(sheet, triangle, side), isEdge = other === outsideOf(sheet);
    const isCut = !isSolved || owner[triangle] !== owner[other];
    const stroke = side === DIAGONAL
      ? SLANT_CHARS[sheet.slants[cellOf(triangle)]]
      : side === VERTICAL
      ? "|"
      : "-";
    const steps = side === HORIZONTAL ? width : scale;
    for (let step = 1; step < steps; step++) {
      const frame = side === HORIZONTAL && step % 2 === 1 ? " " : ".";
      canvas[y + step * dy][x + step * dx] = isCut
        ? stroke
        : isEdge
        ? frame
        : fill(sheet.ink[other] ? other : triangle);
    }
    if (isCut) corners.push([x, y], [x + steps * dx, y + steps * dy]);
  }

  for (const [y, line] of canvas.entries()) {
    for (let x = 0; x < line.length; x++) {
      // On the last line and column, looks back into the region.
      const at = (position: number, last: number): number => Math.min(position + 0.01, last - 0.02);
      const triangle = triangleAt(
        sheet,
        region.col + at(x / width, region.cols),
        region.row + at(y / scale, region.rows),
      );
      line[x] = x % width === 0 && y % scale === 0 && owner[triangle] === NONE
        ? "."
        : fill(triangle);
    }
  }
  for (let row = 0; row < region.rows; row++) {
    for (let col = 0; col < region.cols; col++) {
      const cell = cellAt(sheet, region.row + row, region.col + col),
        x = width * col,
        y = scale * row;
      drawSide(topTriangle(sheet.slants, cell), HORIZONTAL, [x, y, 1, 0]);
      drawSide(bottomTriangle(sheet.slants, cell), HORIZONTAL, [x, y + scale, 1, 0]);
      drawSide(leftTriangle(cell), VERTICAL, [x, y, 0, 1]);
      drawSide(rightTriangle(cell), VERTICAL, [x + width, y, 0, 1]);
      drawSide(
        leftTriangle(cell),
        DIAGONAL,
        sheet.slants[cell] ? [x, y, 2, 1] : [x + width, y, -2, 1],
      );
    }
  }
  for (let y = 0; y < canvas.length; y += scale) {
    for (let x = 0; x < canvas[y].length; x += width) {
      // Without this, paper would show through at the points along an inked side.
      if (
        [canvas[y][x - 1], canvas[y][x + 1], canvas[y - 1]?.[x], canvas[y + 1]?.[x]].includes("#")
      ) canvas[y][x] = "#";
    }
  }
  for (const [x, y] of corners) canvas[y][x] = "+";
  return canvas.map((line) => line.join(""));
}

function describeView({ sheet }: Scene, { row, col, rows, cols }: CellRegion): string {
  const size =
    `${sheet.rows} x ${sheet.cols} cells, H = ${sheet.horizontalCost}, V = ${sheet.verticalCost}`;
  if (rows === sheet.rows && cols === sheet.cols) return size;
  return `${size}. Only rows ${row + 1}-${row + rows} and columns ${col + 1}-${
    col + cols
  } are shown.`;
}

function describeKey({ isSolved }: Scene, scale: number): string {
  if (!isSolved) return scale === 1 ? "# ink, . blank; one character a triangle" : "# ink";
  return scale === 1
    ? "# ink, letters sticker paper, . waste; one character a triangle, cuts not drawn"
    : "# ink, letters sticker paper, - | / \\ cuts, blank waste";
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width) {
      lines[lines.length - 1] += ` ${word}`;
    } else lines.push(word);
  }
  return lines;
}

/** One entry for each sticker in view. Where letters repeat, entries say where the ink begins. */
function listCosts(
  { sheet, stickers }: Scene,
  { letters, shown, width }: { letters: string[]; shown: Set<number>; width: number },
): string[] {
  const listed = [...stickers.keys()].filter((sticker) => shown.has(sticker));
  const repeats = new Set(listed.map((sticker) => letters[sticker])).size < listed.length;
  const texts = listed.map((sticker) => {
    const { cost, triangles } = stickers[sticker];
    if (!repeats) return ` ${cost}`;
    const { row, col } = placeOf(sheet, cellOf(triangles.find((triangle) => sheet.ink[triangle])!));
    return ` ${cost} (${row + 1},${col + 1})`;
  });
  const entryWidth = texts.reduce((most, text) => Math.max(most, text.length), 0) + 3;
  const perLine = Math.max(1, Math.floor(Math.min(width, USUAL_WIDTH) / (entryWidth + 1)));
  const entries = listed.map((sticker, i) => letters[sticker] + texts[i].padEnd(entryWidth));
  const lines = listed.length === 0
    ? []
    : wrap(repeats ? "Costs, with the row and column of the first ink:" : "Costs:", width);
  for (let i = 0; i < entries.length; i += perLine) {
    lines.push(entries.slice(i, i + perLine).join(""));
  }
  return lines;
}
