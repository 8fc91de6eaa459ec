import { NONE } from "../../graph/arc_list.ts";
import { labelParts } from "../regions/flood.ts";
import type { Box } from "../boxes.ts";
import { type Mask, PixelBounds } from "./mask.ts";

/** Marks that belong together. */
export interface Cluster {
  readonly blocks: number[];
  pixelCount: number;
}

const MAX_BLOCKS = 8_000_000;

/** Lays square blocks over a mask. The marks in blocks that touch are one cluster. */
export class Clusters {
  readonly all: Cluster[];
  /** The blocks in a row, and in a column. */
  readonly across: number;
  readonly down: number;
  /** In square millimetres. */
  readonly pixelArea: number;
  readonly #mask: Mask;
  readonly #side: number;

  /** The blocks' side is in millimetres. */
  constructor(mask: Mask, blockSide: number) {
    const { width, height, marks, box } = mask;
    this.#mask = mask;
    this.pixelArea = box.width * box.height / marks.length;
    const side = this.#side = Math.max(
      Math.round(blockSide / Math.sqrt(this.pixelArea)),
      Math.ceil(Math.sqrt(marks.length / MAX_BLOCKS)),
    );
    this.across = Math.ceil(width / side);
    this.down = Math.ceil(height / side);

    const inked = new Int32Array(this.across * this.down);
    for (let y = 0; y < height; y++) {
      for (let x = 0, block = Math.floor(y / side) * this.across; x < width; block++) {
        let count = 0;
        for (const end = Math.min(x + side, width); x < end; x++) count += marks[y * width + x];
        inked[block] += count;
      }
    }
    const open = new Uint8Array(inked.length);
    for (let block = 0; block < open.length; block++) if (inked[block] > 0) open[block] = 1;
    const { labels, count } = labelParts({ width: this.across, open }, { diagonals: true });
    this.all = Array.from({ length: count }, () => ({ blocks: [], pixelCount: 0 }));
    for (let block = 0; block < labels.length; block++) {
      if (labels[block] === NONE) continue;
      this.all[labels[block]].blocks.push(block);
      this.all[labels[block]].pixelCount += inked[block];
    }
  }

  /** The pixel in the middle of a block. */
  middleOf(block: number): number {
    const { width, height } = this.#mask;
    const [x, y] = [block % this.across, Math.floor(block / this.across)].map((place) =>
      Math.floor((place + 0.5) * this.#side)
    );
    return Math.min(y, height - 1) * width + Math.min(x, width - 1);
  }

  /** The box around a cluster's marks. With `erase`, they are then gone. */
  boxOf({ blocks }: Cluster, { erase = false } = {}): Box {
    const { width, height, marks } = this.#mask;
    const side = this.#side;
    const bounds = new PixelBounds();
    for (const block of blocks) {
      const left = block % this.across * side;
      const top = Math.floor(block / this.across) * side;
      for (let y = top; y < Math.min(top + side, height); y++) {
        for (let x = left; x < Math.min(left + side, width); x++) {
          if (marks[y * width + x]) bounds.add(x, y);
          if (erase) marks[y * width + x] = 0;
        }
      }
    }
    return bounds.boxIn(this.#mask);
  }
}
