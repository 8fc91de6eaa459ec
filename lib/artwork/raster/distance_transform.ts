/**
 * The exact Euclidean distance transform of Felzenszwalb and Huttenlocher, "Distance transforms of
 * sampled functions" (2012): along rows, and then the lower envelope of parabolas down each column.
 * Ours takes each pixel as a rectangle, and measures from the points of another lattice.
 */
import { type Binary, type Field, gridOf, isEmpty, rowOf, type Size } from "./grid.ts";

/** Points in rows and columns, measured from the image's top left corner. */
export interface Lattice extends Size {
  /** The first point. */
  readonly x: number;
  readonly y: number;
  readonly spacing: number;
}

export interface Sampling {
  /** In the units of the lattice, and of the result. */
  readonly pixel: Size;
  readonly lattice: Lattice;
  /** Greater distances come out as this one, which saves the work for them. */
  readonly limit?: number;
}

/** The distance to the foreground, or Infinity. By default in pixels, from each pixel's centre. */
export function distanceTransform(image: Binary, sampling: Sampling = atCentres(image)): Field {
  const { pixel, lattice } = sampling;
  const limit = Math.fround(sampling.limit ?? Infinity);
  const field = gridOf(lattice, new Float32Array(lattice.width * lattice.height).fill(limit));
  if (isEmpty(image)) return field;
  const rows = new RowCursors(image, pixel.width);
  const envelope = new LowerEnvelope(image.height, { pixelHeight: pixel.height, limit });
  for (let col = 0; col < lattice.width; col++) {
    envelope.build(rows.distancesAt(lattice.x + col * lattice.spacing));
    envelope.write(field.values, { lattice, col });
  }
  return field;
}

function atCentres({ width, height }: Size): Sampling {
  return { pixel: { width: 1, height: 1 }, lattice: { x: 0.5, y: 0.5, spacing: 1, width, height } };
}

/** Moves through all rows of pixels at once, from left to right. */
class RowCursors {
  readonly #width: number = 0;
  readonly #pixelWidth: number = NaN;
  readonly #rows: Uint8Array[];
  /** Row → where the last run of foreground ends, of those that have begun. */
  readonly #lastEnd: Float64Array;
  /** Row → where the next run begins. */
  readonly #nextStart: Float64Array;
  readonly #distances: Float32Array;

  constructor(image: Binary, pixelWidth: number) {
    const { width, height } = image;
    this.#width = width;
    this.#pixelWidth = pixelWidth;
    this.#rows = Array.from({ length: height }, (_, y) => rowOf(image, y));
    this.#lastEnd = new Float64Array(height).fill(-Infinity);
    this.#nextStart = new Float64Array(height).map((_, y) => this.#find(1, y, 0));
    this.#distances = new Float32Array(height);
  }

  /** For each row, how far its nearest foreground is from `x`. Valid until the next call. */
  distancesAt(x: number): Float32Array {
    const lastEnd = this.#lastEnd;
    const nextStart = this.#nextStart;
    const distances = this.#distances;
    const pixelWidth = this.#pixelWidth;
    const place = x / pixelWidth;
    for (let y = 0; y < distances.length; y++) {
      while (nextStart[y] <= place) {
        lastEnd[y] = Math.min(this.#find(0, y, nextStart[y]), this.#width);
        nextStart[y] = this.#find(1, y, lastEnd[y]);
      }
      const toLast = place - lastEnd[y];
      const toNext = nextStart[y] - place;
      const pixels = toLast < toNext ? toLast : toNext;
      distances[y] = pixels > 0 ? pixelWidth * pixels : 0;
    }
    return distances;
  }

  #find(value: number, y: number, from: number): number {
    const found = this.#rows[y].indexOf(value, from);
    return found < 0 ? Infinity : found;
  }
}

/**
 * The nearest foreground for all places down one column. In another row of pixels that lies on the
 * row's top or bottom edge, so each such edge is the site of a parabola.
 */
class LowerEnvelope {
  // A field that starts as a number is kept as one. Otherwise V8 boxes what the loops derive from it.
  readonly #pixelHeight: number = NaN;
  readonly #limit: number = NaN;
  #rowDistances: Float32Array = new Float32Array(0);
  /** The sites that are nearest somewhere: how far down they are, and how far aside, squared. */
  readonly #siteY: Float64Array;
  readonly #siteSquared: Float64Array;
  /** Site → how far down it becomes the nearest. */
  readonly #startY: Float64Array;
  #count = 0;

  constructor(height: number, { pixelHeight, limit }: { pixelHeight: number; limit: number }) {
    this.#limit = limit;
    this.#pixelHeight = pixelHeight;
    this.#siteY = new Float64Array(height + 1);
    this.#siteSquared = new Float64Array(height + 1);
    this.#startY = new Float64Array(height + 1);
  }

  build(rowDistances: Float32Array): void {
    const siteY = this.#siteY;
    const siteSquared = this.#siteSquared;
    const startY = this.#startY;
    const height = rowDistances.length;
    const limit = this.#limit;
    let count = 0;
    let below = limit;
    for (let edge = 0; edge <= height; edge++) {
      const above = below;
      below = edge < height ? rowDistances[edge] : limit;
      const aside = above < below ? above : below;
      const isWithinForeground = above === 0 && below === 0;
      if (aside >= limit || isWithinForeground) continue;
      const y = edge * this.#pixelHeight;
      let start = -Infinity;
      while (count > 0) {
        const rise = aside * aside - siteSquared[count - 1];
        start = (y + siteY[count - 1] + rise / (y - siteY[count - 1])) / 2;
        if (start > startY[count - 1]) break;
        count--;
      }
      siteY[count] = y;
      siteSquared[count] = aside * aside;
      startY[count] = start;
      count++;
    }
    this.#count = count;
    this.#rowDistances = rowDistances;
  }

  write(distances: Float32Array, { lattice, col }: { lattice: Lattice; col: number }): void {
    const siteY = this.#siteY;
    const siteSquared = this.#siteSquared;
    const startY = this.#startY;
    const rowDistances = this.#rowDistances;
    const count = this.#count;
    const rowsPerUnit = 1 / this.#pixelHeight;
    const { width, height, spacing, y: top } = lattice;
    const limit = this.#limit;
    if (count === 0) return;
    let site = 0;
    for (let row = 0; row < height; row++) {
      const y = top + row * spacing;
      while (site + 1 < count && startY[site + 1] < y) site++;
      const step = y - siteY[site];
      const squared = step * step + siteSquared[site];
      const ownRow = y * rowsPerUnit;
      const isInImage = ownRow >= 0 && ownRow < rowDistances.length;
      const inOwnRow = isInImage ? rowDistances[ownRow | 0] : limit;
      const toSite = squared < limit * limit ? Math.sqrt(squared) : limit;
      const distance = toSite < inOwnRow ? toSite : inOwnRow;
      if (distance < limit) distances[row * width + col] = distance;
    }
  }
}
