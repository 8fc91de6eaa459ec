/** The lines of a solved sheet, as a blade should meet them. */
import { type Nest, nestLoops, type Point } from "../../common/loops.ts";
import type { Outline } from "../../sheet/outlines.ts";
import type { Sticker } from "../../sheet/solve.ts";

/**
 * Groups the outlines by sticker, each before any that encloses it, since a piece that is already
 * loose moves under the blade. Otherwise their order stays. Only stickers that each enclose a part
 * of the other have to be split over several groups.
 */
export function inCuttingOrder(stickers: readonly Sticker[]): Outline[][] {
  const nests = nestLoops(stickers.flatMap(({ outlines }) => outlines));
  let taken = 0;
  const nestsOf = stickers.map(({ outlines }) => nests.slice(taken, taken += outlines.length));
  const stickerOf = new Map(nestsOf.flatMap((own, sticker) => own.map((nest) => [nest, sticker])));
  const begun = new Set<number>();
  const order = new Set<Nest>();

  function addSticker(sticker: number): void {
    if (begun.has(sticker)) return;
    begun.add(sticker);
    for (const inner of nestsOf[sticker].flatMap(({ children }) => children)) {
      addSticker(stickerOf.get(inner)!);
    }
    nestsOf[sticker].forEach(addLoop);
  }
  function addLoop(nest: Nest): void {
    if (order.has(nest)) return;
    nest.children.forEach(addLoop);
    order.add(nest);
  }
  for (const sticker of stickers.keys()) addSticker(sticker);

  const groups: Outline[][] = [];
  let last: number | undefined;
  for (const nest of order) {
    if (stickerOf.get(nest) !== last) groups.push([]);
    last = stickerOf.get(nest);
    groups.at(-1)!.push(nest.loop);
  }
  return groups;
}

/** Remembers the segments that have been cut. */
export class Blade {
  readonly #done = new Set<string>();

  /** The open runs of an outline that are still to be cut, or nothing if all of it is. */
  remainderOf(outline: Outline): Point[][] | undefined {
    const at = (i: number): Point => outline[i % outline.length];
    // The other sticker passed a shared segment in the other direction.
    const isCut = outline.map((point, i) => this.#done.delete(`${at(i + 1)} ${point}`));
    for (const [i, point] of outline.entries()) {
      if (!isCut[i]) this.#done.add(`${point} ${at(i + 1)}`);
    }
    const first = isCut.indexOf(true);
    if (first < 0) return undefined;

    const runs: Point[][] = [];
    for (let i = first + 1; i < first + outline.length; i++) {
      if (isCut[i % outline.length]) continue;
      if (isCut[(i - 1) % outline.length]) runs.push([at(i)]);
      runs.at(-1)!.push(at(i + 1));
    }
    return runs;
  }
}
