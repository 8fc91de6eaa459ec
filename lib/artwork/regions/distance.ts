/**
 * The exact distance from each of the sheet's points to the nearest marked pixel, taken as a
 * rectangle. It goes along rows and then down columns, after Felzenszwalb and Huttenlocher.
 */
import { type Mask, rowOf } from "../pixels/mask.ts";
import type { Field, Lattice } from "./plan.ts";

/** In millimetres, and Infinity where nothing is marked. */
export function distanceTo(mask: Mask, plan: Lattice): Field {
  const width = plan.cols + 1;
  const field = new Float32Array(width * (plan.rows + 1));
  if (!mask.marks.includes(1)) return field.fill(Infinity);
  const rows = new RowCursors(mask);
  const column = new Envelope(mask);
  for (let col = 0; col < width; col++) {
    column.build(rows.distancesAt(plan.x + col * plan.cell - mask.box.x));
    column.write(field, { plan, col });
  }
  return field;
}

/** Moves through all rows of pixels at once, from left to right. */
class RowCursors {
  readonly #mask: Mask;
  readonly #rows: Uint8Array[];
  /** Row → where the last run of marks ends, of those that have begun. */
  readonly #lastEnd: Float64Array;
  /** Row → where the next run begins. */
  readonly #nextStart: Float64Array;
  readonly #distances: Float32Array;

  constructor(mask: Mask) {
    this.#mask = mask;
    this.#rows = Array.from({ length: mask.height }, (_, y) => rowOf(mask, y));
    this.#lastEnd = new Float64Array(mask.height).fill(-Infinity);
    this.#nextStart = new Float64Array(mask.height).map((_, y) => this.#find(1, y, 0));
    this.#distances = new Float32Array(mask.height);
  }

  /** For each row, how far its nearest mark is from `x`. Valid until the next call. */
  distancesAt(x: number): Float32Array {
    const { width, height, box } = this.#mask;
    const pixelWidth = box.width / width;
    const place = x / pixelWidth;
    for (let y = 0; y < height; y++) {
      while (this.#nextStart[y] <= place) {
        this.#lastEnd[y] = Math.min(this.#find(0, y, this.#nextStart[y]), width);
        this.#nextStart[y] = this.#find(1, y, this.#lastEnd[y]);
      }
      const pixels = Math.min(place - this.#lastEnd[y], this.#nextStart[y] - place);
      this.#distances[y] = pixelWidth * Math.max(pixels, 0);
    }
    return this.#distances;
  }

  #find(mark: number, y: number, from: number): number {
    const found = this.#rows[y].indexOf(mark, from);
    return found < 0 ? Infinity : found;
  }
}

/**
 * The nearest mark for all places down one column. In another row of pixels that lies on the row's
 * top or bottom edge, so each such edge is a site.
 */
class Envelope {
  readonly #pixelHeight: number;
  readonly #top: number;
  #inRows: Float32Array = new Float32Array(0);
  /** The sites that are nearest somewhere: how far down they are, and how far aside, squared. */
  readonly #down: Float64Array;
  readonly #asideSquared: Float64Array;
  /** Site → how far down it becomes the nearest. */
  readonly #from: Float64Array;
  #count = 0;

  constructor({ height, box }: Mask) {
    this.#pixelHeight = box.height / height;
    this.#top = box.y;
    this.#down = new Float64Array(height + 1);
    this.#asideSquared = new Float64Array(height + 1);
    this.#from = new Float64Array(height + 1);
  }

  build(inRows: Float32Array): void {
    let count = 0;
    for (let edge = 0; edge <= inRows.length; edge++) {
      const above = inRows[Math.max(edge - 1, 0)];
      const below = inRows[Math.min(edge, inRows.length - 1)];
      const isWithinMarks = above === 0 && below === 0 && edge > 0 && edge < inRows.length;
      const aside = above < below ? above : below;
      if (aside === Infinity || isWithinMarks) continue;
      const down = edge * this.#pixelHeight;
      let from = -Infinity;
      for (; count > 0; count--) {
        const rise = aside * aside - this.#asideSquared[count - 1];
        from = (down + this.#down[count - 1] + rise / (down - this.#down[count - 1])) / 2;
        if (from > this.#from[count - 1]) break;
      }
      this.#down[count] = down;
      this.#asideSquared[count] = aside * aside;
      this.#from[count++] = from;
    }
    this.#count = count;
    this.#inRows = inRows;
  }

  write(field: Field, { plan, col }: { plan: Lattice; col: number }): void {
    const [down, asideSquared, from, inRows] = [
      this.#down,
      this.#asideSquared,
      this.#from,
      this.#inRows,
    ];
    const count = this.#count, rowsPerUnit = 1 / this.#pixelHeight;
    const { rows, cell } = plan, top = plan.y - this.#top, width = plan.cols + 1;
    for (let row = 0, site = 0; row <= rows; row++) {
      const y = top + row * cell;
      while (site + 1 < count && from[site + 1] < y) site++;
      const step = y - down[site];
      const toSite = count > 0 ? Math.sqrt(step * step + asideSquared[site]) : Infinity;
      const ownRow = y * rowsPerUnit;
      const inOwnRow = ownRow >= 0 && ownRow < inRows.length ? inRows[ownRow | 0] : Infinity;
      field[row * width + col] = toSite < inOwnRow ? toSite : inOwnRow;
    }
  }
}
