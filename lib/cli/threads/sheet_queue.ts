/**
 * Sheets in shared memory, from which threads take one at a time. As 32-bit words:
 *
 * ```text
 * | cases filled | next case | count | where each case starts... | rows cols H V costs... slants... ink... | ...
 * ```
 */
import type { Sheet } from "../../sheet/sheet.ts";

const FILLED = 0;
const NEXT_CASE = 1;
const COUNT = 2;
const STARTS = 3;
const HEADER_WORDS = 4;
/** A case's text takes at least this much for its header and line ends, and for each cell. */
const CASE_BYTES = 10;
const CELL_BYTES = 5;

/** Makes an empty queue with space for whatever a text of `size` bytes can hold. */
export function createQueue({ size, count }: { size: number; count: number }): Int32Array {
  count = Math.min(count, Math.ceil(size / CASE_BYTES));
  const words = STARTS + count * (HEADER_WORDS + 2) + wordsFor(Math.ceil(size / CELL_BYTES));
  const queue = new Int32Array(new SharedArrayBuffer(4 * words));
  queue[COUNT] = count;
  return queue;
}

/** One word for each cell's cost, and three bytes for its slant and ink. */
function wordsFor(cells: number): number {
  return cells + Math.ceil(3 * cells / 4);
}

/** Puts in all the sheets, and wakes the threads that wait for each. */
export function fillQueue(queue: Int32Array, sheets: Iterable<Sheet>): void {
  let index = 0;
  let start = STARTS + queue[COUNT];
  for (const sheet of sheets) {
    queue[STARTS + index++] = start;
    queue.set([sheet.rows, sheet.cols, sheet.horizontalCost, sheet.verticalCost], start);
    const { slants, ink, diagonalCosts } = sheetAt(queue, start);
    slants.set(sheet.slants);
    ink.set(sheet.ink);
    diagonalCosts.set(sheet.diagonalCosts);
    start += HEADER_WORDS + wordsFor(slants.length);
    Atomics.store(queue, FILLED, index);
    Atomics.notify(queue, FILLED);
  }
}

/** Takes cases until none is left, and waits for any that is yet to be filled in. */
export function* takeFromQueue(queue: Int32Array): Generator<[index: number, sheet: Sheet]> {
  for (let index; (index = Atomics.add(queue, NEXT_CASE, 1)) < queue[COUNT];) {
    for (let filled; (filled = Atomics.load(queue, FILLED)) <= index;) {
      Atomics.wait(queue, FILLED, filled);
    }
    yield [index, sheetAt(queue, queue[STARTS + index])];
  }
}

function sheetAt(queue: Int32Array, start: number): Sheet {
  const costsAt = start + HEADER_WORDS;
  const [rows, cols, horizontalCost, verticalCost] = queue.subarray(start, costsAt);
  const cells = rows * cols;
  const slantsAt = 4 * (costsAt + cells);
  return {
    rows,
    cols,
    horizontalCost,
    verticalCost,
    slants: new Uint8Array(queue.buffer, slantsAt, cells),
    ink: new Uint8Array(queue.buffer, slantsAt + cells, 2 * cells),
    diagonalCosts: queue.subarray(costsAt, costsAt + cells),
  };
}
