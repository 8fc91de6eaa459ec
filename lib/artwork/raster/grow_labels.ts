import { type Grid, NONE } from "./grid.ts";

type Labelled = Grid<Int32Array | Int8Array>;

/** A pixel that no label may enter. */
export const BLOCKED = -2;

/**
 * Region growing, in place: each pixel that is {@link NONE} gets the label that reaches it first,
 * breadth first and 4-connected. Labels are 0 or more.
 */
export function growLabels(grid: Labelled): void {
  const { width, height, values } = grid;
  const queue = new Queue(values.length);
  for (let y = 0; y < height; y++) addFrontOfRow(grid, { y, queue });
  while (!queue.isEmpty()) {
    const pixel = queue.take();
    const label = values[pixel];
    const x = pixel % width;
    if (x > 0) grow(pixel - 1, label);
    if (x < width - 1) grow(pixel + 1, label);
    if (pixel >= width) grow(pixel - width, label);
    if (pixel + width < values.length) grow(pixel + width, label);
  }

  function grow(pixel: number, label: number): void {
    if (values[pixel] !== NONE) return;
    values[pixel] = label;
    queue.add(pixel);
  }
}

/** Adds the labelled pixels that have a neighbour with no label yet. */
function addFrontOfRow(
  { width, height, values }: Labelled,
  { y, queue }: { y: number; queue: Queue },
): void {
  const up = y > 0 ? width : 0;
  const down = y < height - 1 ? width : 0;
  for (let x = 0, pixel = y * width; x < width; x++, pixel++) {
    if (values[pixel] < 0) continue;
    const isAtFront = x > 0 && values[pixel - 1] === NONE ||
      x < width - 1 && values[pixel + 1] === NONE ||
      values[pixel - up] === NONE || values[pixel + down] === NONE;
    if (isAtFront) queue.add(pixel);
  }
}

/** First in, first out, for pixels that each come once. */
class Queue {
  readonly #pixels: Int32Array;
  #start = 0;
  #end = 0;

  constructor(capacity: number) {
    this.#pixels = new Int32Array(capacity);
  }

  isEmpty(): boolean {
    return this.#start === this.#end;
  }

  add(pixel: number): void {
    this.#pixels[this.#end++] = pixel;
  }

  take(): number {
    return this.#pixels[this.#start++];
  }
}

/** Keeps labels off a grid's outermost pixels, where they have none yet. */
export function blockBorder({ width, height, values }: Grid<Int32Array>): void {
  const block = (pixel: number): void => {
    if (values[pixel] === NONE) values[pixel] = BLOCKED;
  };
  for (let x = 0; x < width; x++) {
    block(x);
    block((height - 1) * width + x);
  }
  for (let y = 0; y < height; y++) {
    block(y * width);
    block(y * width + width - 1);
  }
}
