/** The words under an ASCII drawing. */
import { cellOf, placeOf } from "../../../sheet/geometry.ts";
import type { Scene } from "../scene.ts";
import type { CellRegion } from "./cells.ts";

/** Without a width, sheets are drawn large if they then fit in this many characters. */
export const USUAL_WIDTH = 100;

export function describeView({ sheet }: Scene, { row, col, rows, cols }: CellRegion): string {
  const size =
    `${sheet.rows} x ${sheet.cols} cells, H = ${sheet.horizontalCost}, V = ${sheet.verticalCost}`;
  if (rows === sheet.rows && cols === sheet.cols) return size;
  const lastCol = col + cols;
  return `${size}. Only rows ${row + 1}-${row + rows} and columns ${col + 1}-${lastCol} are shown.`;
}

export function describeKey({ isSolved }: Scene, scale: number): string {
  if (!isSolved) return scale === 1 ? "# ink, . blank; one character a triangle" : "# ink";
  return scale === 1
    ? "# ink, letters sticker paper, . waste; one character a triangle, cuts not drawn"
    : "# ink, letters sticker paper, - | / \\ cuts, blank waste";
}

export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width) {
      lines[lines.length - 1] += ` ${word}`;
    } else lines.push(word);
  }
  return lines;
}

/** One entry for each sticker in view. Where letters repeat, entries say where the ink begins. */
export function listCosts(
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
