import type { CellRegion } from "../../../sheet/cell.ts";

interface Ruled {
  readonly region: CellRegion;
  /** The number of the sheet's first row and column. */
  readonly first: number;
}

/** The characters that the rows' numbers take from each line. */
export function gutterOf({ region, first }: Ruled): number {
  return String(first + region.row + region.rows - 1).length + 1;
}

/** The least of 1, 2, 5, 10, 20 and so on that is at least some number. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= least)!;
}

/** Numbers the columns above a drawing, and the rows beside it. A cell has `scale` lines. */
export function withRulers(
  lines: readonly string[],
  { region, first, scale }: Ruled & { scale: number },
): string[] {
  const gutter = gutterOf({ region, first });
  const cellWidth = 2 * scale;
  const step = roundStep((String(first + region.col + region.cols - 1).length + 1) / cellWidth);
  let top = "";
  for (let col = 0; col < region.cols; col++) {
    const label = String(first + region.col + col);
    const start = cellWidth * col + Math.max(0, scale - (label.length >> 1) - Number(scale === 1));
    const fits = start + label.length <= cellWidth * region.cols;
    if (Number(label) % step === 0 && fits) top = top.padEnd(start) + label;
  }
  const numbered = lines.map((line, y) => {
    const row = Math.floor(y / scale);
    const isMiddle = y % scale === scale >> 1;
    return (isMiddle ? `${first + region.row + row} ` : "").padStart(gutter) + line;
  });
  return [" ".repeat(gutter) + top, ...numbered];
}
