import { labelParts } from "../regions/flood.ts";
import type { Box } from "../tracing.ts";
import { type Mask, PixelBounds } from "./mask.ts";

/** Marks in neighbouring blocks of this side belong together, so stippled art is no dust. In mm. */
const BLOCK_SIDE = 0.5;
/** A cluster of less ink than this is a speck. In square millimetres. */
export const SPECK_AREA = 0.25;
/** In a tiny picture, a cluster that covers this share of it is the art. */
const SUBJECT_SHARE = 0.01;

/** Erases the clusters that are too small to be meant, and returns where they were. */
export function eraseSpecks(mask: Mask): Box[] {
  const { width, height, marks, box } = mask;
  const pixelArea = box.width * box.height / marks.length;
  const side = Math.max(1, Math.round(BLOCK_SIDE / Math.sqrt(pixelArea)));
  const blocksAcross = Math.ceil(width / side);

  const inked = new Int32Array(blocksAcross * Math.ceil(height / side));
  const blockOfColumn = Int32Array.from({ length: width }, (_, x) => Math.floor(x / side));
  for (let y = 0; y < height; y++) {
    const firstBlock = Math.floor(y / side) * blocksAcross;
    for (let x = 0; x < width; x++) {
      if (marks[y * width + x]) inked[firstBlock + blockOfColumn[x]]++;
    }
  }
  const open = new Uint8Array(inked.map(Math.sign));
  const { labels, count } = labelParts({ width: blocksAcross, open }, { diagonals: true });
  const pixelCounts = new Int32Array(count);
  for (let block = 0; block < inked.length; block++) {
    if (inked[block] > 0) pixelCounts[labels[block]] += inked[block];
  }

  const fewest = Math.min(SPECK_AREA / pixelArea, SUBJECT_SHARE * marks.length);
  const specks = new Map<number, PixelBounds>();
  for (let block = 0; block < inked.length; block++) {
    const label = labels[block];
    if (inked[block] === 0 || pixelCounts[label] >= fewest) continue;
    if (!specks.has(label)) specks.set(label, new PixelBounds());
    const corner = {
      left: block % blocksAcross * side,
      top: Math.floor(block / blocksAcross) * side,
    };
    eraseBlock(mask, { ...corner, side, erased: specks.get(label)! });
  }
  return [...specks.values()].map((bounds) => bounds.boxIn(mask));
}

function eraseBlock(
  { width, height, marks }: Mask,
  { left, top, side, erased }: { left: number; top: number; side: number; erased: PixelBounds },
): void {
  for (let y = top; y < Math.min(top + side, height); y++) {
    for (let x = left; x < Math.min(left + side, width); x++) {
      if (marks[y * width + x]) erased.add(x, y);
      marks[y * width + x] = 0;
    }
  }
}
