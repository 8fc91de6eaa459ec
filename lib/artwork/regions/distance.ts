/**
 * The exact distance from each of the sheet's points to the nearest marked pixel, taken as a
 * rectangle. It goes along rows and then down columns, after Felzenszwalb and Huttenlocher.
 */
import { type Mask, rowOf } from "../pixels/mask.ts";
import { type Field, type Plan, pointsOf } from "./plan.ts";

/** In millimetres, and Infinity where nothing is marked. */
export function distanceTo(mask: Mask, plan: Plan): Field {
  const { width, size } = pointsOf(plan);
  const across = new Float32Array(width * mask.height);
  for (let y = 0; y < mask.height; y++) {
    measureAlongRow(mask, { plan, y, distances: across.subarray(y * width, (y + 1) * width) });
  }
  const field = new Float32Array(size);
  const envelope = new Envelope(mask.height + 1);
  const pixelHeight = mask.box.height / mask.height;
  for (let col = 0; col < width; col++) {
    const inRow = (y: number): number =>
      y >= 0 && y < mask.height ? across[y * width + col] : Infinity;
    // The nearest place in another row of pixels lies on that row's top or bottom edge.
    envelope.clear();
    for (let y = 0; y <= mask.height; y++) {
      envelope.add(y * pixelHeight, Math.min(inRow(y - 1), inRow(y)));
    }
    for (let row = 0; row <= plan.rows; row++) {
      const y = plan.y + row * plan.cell - mask.box.y;
      field[row * width + col] = Math.min(
        envelope.distanceAt(y),
        inRow(Math.floor(y / pixelHeight)),
      );
    }
  }
  return field;
}

function measureAlongRow(
  mask: Mask,
  { plan, y, distances }: { plan: Plan; y: number; distances: Float32Array },
): void {
  const row = rowOf(mask, y);
  const pixelWidth = mask.box.width / mask.width;
  // The ends of the last run of marks that begins before a column, and the start of the next.
  let lastEnd = -Infinity;
  let next = row.indexOf(1);
  for (let col = 0; col < distances.length; col++) {
    const x = (plan.x + col * plan.cell - mask.box.x) / pixelWidth;
    while (next >= 0 && next <= x) {
      const end = row.indexOf(0, next);
      lastEnd = end < 0 ? row.length : end;
      next = row.indexOf(1, lastEnd);
    }
    distances[col] = pixelWidth *
      Math.min(Math.max(x - lastEnd, 0), next < 0 ? Infinity : next - x);
  }
}

/** The nearest of some sites beside a line, for places along it. Both must come in rising order. */
class Envelope {
  readonly #along: Float64Array;
  readonly #asideSquared: Float64Array;
  /** Site → the place from which it is the nearest. */
  readonly #from: Float64Array;
  #count = 0;
  #current = 0;

  constructor(room: number) {
    this.#along = new Float64Array(room);
    this.#asideSquared = new Float64Array(room);
    this.#from = new Float64Array(room);
  }

  clear(): void {
    this.#count = 0;
    this.#current = 0;
  }

  add(along: number, aside: number): void {
    if (aside === Infinity) return;
    let from = -Infinity;
    for (; this.#count > 0; this.#count--) {
      const last = this.#count - 1;
      const rise = aside * aside - this.#asideSquared[last];
      from = (along + this.#along[last] + rise / (along - this.#along[last])) / 2;
      if (from > this.#from[last]) break;
    }
    this.#along[this.#count] = along;
    this.#asideSquared[this.#count] = aside * aside;
    this.#from[this.#count++] = from;
  }

  distanceAt(place: number): number {
    if (this.#count === 0) return Infinity;
    while (this.#current + 1 < this.#count && this.#from[this.#current + 1] < place) {
      this.#current++;
    }
    const step = place - this.#along[this.#current];
    return Math.sqrt(step * step + this.#asideSquared[this.#current]);
  }
}
