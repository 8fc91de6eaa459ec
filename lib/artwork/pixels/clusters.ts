import { Bounds } from "../raster/bounds.ts";
import { NONE, type Size } from "../raster/grid.ts";
import { label } from "../raster/label.ts";
import { forRowsOfBlock, nonZero, reduceToCount } from "../raster/reduce.ts";
import type { Box } from "../boxes.ts";
import { boxOf, type Mask } from "./mask.ts";

/** Marks that belong together. */
export interface Cluster {
  readonly blocks: number[];
  pixelCount: number;
}

const MAX_BLOCKS = 8_000_000;

/**
 * Reduces a mask to square blocks, and labels them: the marks in blocks that touch are one cluster.
 */
export class Clusters {
  readonly all: Cluster[];
  /** In blocks. */
  readonly size: Size;
  /** In square millimetres. */
  readonly pixelArea: number;
  readonly #mask: Mask;
  readonly #blockSize: number;

  constructor(mask: Mask, blockMillimetres: number) {
    const { values, box } = mask;
    this.#mask = mask;
    this.pixelArea = box.width * box.height / values.length;
    this.#blockSize = Math.max(
      Math.round(blockMillimetres / Math.sqrt(this.pixelArea)),
      Math.ceil(Math.sqrt(values.length / MAX_BLOCKS)),
    );
    const counts = reduceToCount(mask, this.#blockSize);
    this.size = { width: counts.width, height: counts.height };

    const { values: labels, count } = label(nonZero(counts), { diagonals: true });
    this.all = Array.from({ length: count }, () => ({ blocks: [], pixelCount: 0 }));
    for (let block = 0; block < labels.length; block++) {
      if (labels[block] === NONE) continue;
      this.all[labels[block]].blocks.push(block);
      this.all[labels[block]].pixelCount += counts.values[block];
    }
  }

  /** The pixel in the middle of a block. */
  middleOf(block: number): number {
    const { width, height } = this.#mask;
    const middle = (place: number): number => Math.floor((place + 0.5) * this.#blockSize);
    const x = middle(block % this.size.width);
    const y = middle(Math.floor(block / this.size.width));
    return Math.min(y, height - 1) * width + Math.min(x, width - 1);
  }

  /** The box around a cluster's marks. */
  boxOf(cluster: Cluster): Box {
    const { width, values } = this.#mask;
    const bounds = new Bounds();
    this.#forRows(cluster, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) {
        if (values[pixel]) bounds.add(pixel % width, Math.floor(pixel / width));
      }
    });
    return boxOf(bounds, this.#mask);
  }

  /** Takes a cluster's marks off the mask, and returns where they were. */
  erase(cluster: Cluster): Box {
    const box = this.boxOf(cluster);
    this.#forRows(cluster, (start, end) => this.#mask.values.fill(0, start, end));
    return box;
  }

  #forRows({ blocks }: Cluster, visit: (start: number, end: number) => void): void {
    const blockSize = this.#blockSize;
    for (const block of blocks) forRowsOfBlock(this.#mask, { block, blockSize }, visit);
  }
}
