/** The cells of a sheet as characters. */
import { NONE } from "../../../graph/arc_list.ts";
import {
  across,
  bottomTriangle,
  cellAt,
  cellOf,
  DIAGONAL,
  HORIZONTAL,
  leftTriangle,
  outsideOf,
  rightTriangle,
  type Side,
  topTriangle,
  triangleAt,
  VERTICAL,
} from "../../../sheet/geometry.ts";
import { SLANT_CHARS } from "../../../sheet/sheet.ts";
import type { CellRegion } from "../../../sheet/cell.ts";
import type { Scene } from "../scene.ts";

/** Gives the character for a triangle. */
type Fill = (triangle: number) => string;

export function drawCompact({ sheet }: Scene, region: CellRegion, fill: Fill): string[] {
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
export function drawLined(
  scene: Scene,
  { region, scale }: { region: CellRegion; scale: number },
  fill: Fill,
): string[] {
  const { sheet, owner, isSolved } = scene;
  const width = 2 * scale;
  const canvas = Array.from(
    { length: scale * region.rows + 1 },
    () => new Array<string>(width * region.cols + 1),
  );
  const corners: [number, number][] = [];

  /** Draws a segment if it is cut, and otherwise whatever lies on both sides of it. */
  function drawSide(triangle: number, side: Side, [x, y, dx, dy]: number[]): void {
    const other = across(sheet, triangle, side);
    const isEdge = other === outsideOf(sheet);
    const isCut = !isSolved || owner[triangle] !== owner[other];
    const straight = side === VERTICAL ? "|" : "-";
    const stroke = side === DIAGONAL ? SLANT_CHARS[sheet.slants[cellOf(triangle)]] : straight;
    const steps = side === HORIZONTAL ? width : scale;
    for (let step = 1; step < steps; step++) {
      const frame = side === HORIZONTAL && step % 2 === 1 ? " " : ".";
      const line = canvas[y + step * dy];
      if (isCut) line[x + step * dx] = stroke;
      else line[x + step * dx] = isEdge ? frame : fill(sheet.ink[other] ? other : triangle);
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
      const cell = cellAt(sheet, region.row + row, region.col + col);
      const x = width * col;
      const y = scale * row;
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
