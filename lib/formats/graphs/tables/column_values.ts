/** What the values in a table's first rows say of its columns. */
import { isAmount } from "../capacity.ts";

export type Rows = readonly (readonly string[])[];

function valuesIn(rows: Rows, place: number): string[] {
  return rows.map((row) => row[place]).filter(Boolean);
}

export function hasAmounts(rows: Rows, place: number): boolean {
  return valuesIn(rows, place).some(isAmount);
}

/** Whether each value is one more than the last, as row numbers are. */
export function countsUp(rows: Rows, place: number): boolean {
  const first = Number(rows[0][place]);
  return rows.length > 1 && rows.every((row, i) => row[place] === String(first + i));
}

export function areDistinct(rows: Rows, place: number): boolean {
  return new Set(valuesIn(rows, place)).size === rows.length;
}

/** How many values two columns share. The two ends of edges share many. */
export function overlap(rows: Rows, [one, other]: readonly [number, number]): number {
  const others = new Set(valuesIn(rows, other));
  return new Set(valuesIn(rows, one).filter((value) => others.has(value))).size;
}

/** Whether the second and third columns look more like the ends than the first and second. */
export function areEndsShifted(rows: Rows): boolean {
  return areDistinct(rows, 0) && overlap(rows, [1, 2]) > overlap(rows, [0, 1]);
}

/** Unix times, or dates such as 20240131. A round billion is more likely meant as infinity. */
export function areTimes(rows: Rows, place: number): boolean {
  const time = /^(1(?!0{9}$)\d{9}(\d{3})?|(19|20)\d\d-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\d|3[01]))$/;
  return rows.every((row) => time.test(row[place]));
}

/** The length that most rows have. */
export function usualWidth(rows: Rows): number {
  const widths = rows.map((row) => row.length);
  const frequencyOf = (width: number): number => widths.filter((other) => other === width).length;
  return widths.reduce((best, width) => frequencyOf(width) > frequencyOf(best) ? width : best);
}
