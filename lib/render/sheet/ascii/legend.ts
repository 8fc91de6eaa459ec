/** The words under an ASCII drawing. */
import type { CellRegion } from "../../../sheet/cell.ts";
import { cellOf, placeOf } from "../../../sheet/geometry.ts";
import type { Scene } from "../scene.ts";

/** Without a width, sheets are drawn large if they then fit in this many characters. */
export const USUAL_WIDTH = 100;
export const TIE_CHAR = "~";

export function describeView(
  { sheet }: Scene,
  { region: { row, col, rows, cols }, first }: { region: CellRegion; first: number },
): string {
  const size =
    `${sheet.rows} x ${sheet.cols} cells, H = ${sheet.horizontalCost}, V = ${sheet.verticalCost}`;
  if (rows === sheet.rows && cols === sheet.cols) return size;
  const span = (start: number, count: number): string =>
    `${first + start}-${first + start + count - 1}`;
  return `${size}. Only rows ${span(row, rows)} and columns ${span(col, cols)} are shown.`;
}

export function describeKey({ isSolved }: Scene, scale: number): string {
  if (!isSolved) return scale === 1 ? "# ink, . blank; one character a triangle" : "# ink";
  return scale === 1
    ? "# ink, letters sticker paper, . waste; one character a triangle, cuts not drawn"
    : "# ink, letters sticker paper, - | / \\ cuts, blank waste";
}

/** Says which of the stickers in view have ties, and how many triangles those are. */
export function describeTies(
  ties: readonly (readonly number[])[],
  { letters, shown }: { letters: string[]; shown: Set<number> },
): string {
  const tied = [...ties.keys()].filter((sticker) => shown.has(sticker) && ties[sticker].length > 0);
  if (tied.length === 0) return "No ties: each cut is the only cheapest one";
  const counts = tied.map((sticker) => `${ties[sticker].length} for ${letters[sticker]}`);
  return `${TIE_CHAR} triangles that a sticker's largest cheapest cut adds: ${counts.join(", ")}`;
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
  { letters, shown, width, first }: {
    letters: string[];
    shown: Set<number>;
    width: number;
    first: number;
  },
): string[] {
  const listed = [...stickers.keys()].filter((sticker) => shown.has(sticker));
  const repeats = new Set(listed.map((sticker) => letters[sticker])).size < listed.length;
  const texts = listed.map((sticker) => {
    const { cost, triangles } = stickers[sticker];
    if (!repeats) return ` ${cost}`;
    const { row, col } = placeOf(sheet, cellOf(triangles.find((triangle) => sheet.ink[triangle])!));
    return ` ${cost} (${row + first},${col + first})`;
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
