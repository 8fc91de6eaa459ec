import { clamp } from "../../../common/numbers.ts";
import type { Point } from "../../../common/loops.ts";
import type { View } from "../view.ts";

/** A rectangle in cells, placed by its centre. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const SAMPLE_PIXELS = 2;
const MAX_SAMPLES = 4_000_000;

/** Remembers where something is drawn, on a fine grid, so that text can keep clear of it. */
export class Occupancy {
  readonly #left: number;
  readonly #top: number;
  readonly #perCell: number;
  readonly #width: number;
  readonly #height: number;
  readonly #isTaken: Uint8Array;

  constructor({ region, cell }: View) {
    const [cols, rows] = [region.cols + 2, region.rows + 2];
    this.#left = region.col - 1;
    this.#top = region.row - 1;
    this.#perCell = Math.min(cell / SAMPLE_PIXELS, Math.sqrt(MAX_SAMPLES / (cols * rows)));
    this.#width = Math.ceil(cols * this.#perCell);
    this.#height = Math.ceil(rows * this.#perCell);
    this.#isTaken = new Uint8Array(this.#width * this.#height);
  }

  take(patch: Patch): void {
    this.#someRow(patch, (start, end) => void this.#isTaken.fill(1, start, end));
  }

  takeLine([[x, y], [toX, toY]]: readonly [Point, Point], width: number): void {
    const steps = Math.ceil(Math.hypot(toX - x, toY - y) / Math.max(width / 2, 1 / this.#perCell));
    for (let step = 0; step <= steps; step++) {
      const along = step / steps;
      this.take({ x: x + along * (toX - x), y: y + along * (toY - y), width, height: width });
    }
  }

  isFree(patch: Patch): boolean {
    return !this.#someRow(patch, (start, end) => this.#isTaken.subarray(start, end).includes(1));
  }

  #someRow(
    { x, y, width, height }: Patch,
    test: (start: number, end: number) => boolean | void,
  ): boolean {
    const column = (x: number): number =>
      clamp(Math.floor((x - this.#left) * this.#perCell), 0, this.#width - 1);
    const line = (y: number): number =>
      clamp(Math.floor((y - this.#top) * this.#perCell), 0, this.#height - 1);
    const first = column(x - width / 2);
    const last = column(x + width / 2);
    for (let row = line(y - height / 2); row <= line(y + height / 2); row++) {
      if (test(row * this.#width + first, row * this.#width + last + 1)) return true;
    }
    return false;
  }
}
