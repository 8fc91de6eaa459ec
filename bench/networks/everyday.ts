/** Networks of the kinds that programs meet. */
import { type Draft, type NetworkFamily, SINK, SOURCE } from "./draft.ts";

export const EVERYDAY: Record<string, NetworkFamily> = {
  picture,
  frames: (draft, size) => frames(draft, { size, side: Math.round(Math.cbrt(size)) }),
  layers: (draft, size) => layers(draft, { size, width: Math.round(Math.sqrt(2 * size)) }),
  matching,
};

/** Sizes at which each takes the baselines about a second or more. */
export const EVERYDAY_SIZES: Record<string, number> = {
  picture: 360_000,
  frames: 64_000,
  layers: 131_072,
  matching: 200_000,
};

/** Two-label segmentation of a noisy picture. */
function picture(draft: Draft, size: number): void {
  const side = Math.round(Math.sqrt(size));
  const pixels = draft.nodes(side * side);
  for (const [i, pixel] of pixels.entries()) {
    const shape = Math.sin(i % side / 23) * Math.cos(Math.floor(i / side) / 31);
    const lean = Math.round(12 * shape) + draft.random(121) - 60;
    if (lean > 0) draft.arc(SOURCE, pixel, lean);
    if (lean < 0) draft.arc(pixel, SINK, -lean);
  }
  draft.grid(pixels, () => 30 + draft.random(60));
}

/** Roomy square grids in a row, each joined to the next by a random permutation of thin arcs. */
export function frames(draft: Draft, { size, side }: { size: number; side: number }): void {
  const area = side * side;
  const roomy = 10_000 * area;
  const all = Array.from({ length: Math.max(2, size / area) }, () => draft.nodes(area));
  draft.arc(SOURCE, all[0][0], roomy);
  draft.arc(draft.nodeCount - 1, SINK, roomy);
  for (const [index, frame] of all.entries()) {
    draft.grid(frame, () => roomy);
    for (const [i, next] of draft.shuffled(all[index + 1] ?? []).entries()) {
      draft.arc(frame[i], next, 1 + draft.random(10_000));
    }
  }
}

/** Each node sends three arcs into the next layer. */
export function layers(draft: Draft, { size, width }: { size: number; width: number }): void {
  const all = Array.from({ length: size / width }, () => draft.nodes(width));
  for (const node of all[0]) draft.arc(SOURCE, node, 30_000);
  for (const node of all.at(-1)!) draft.arc(node, SINK, 30_000);
  for (let layer = 1; layer < all.length; layer++) {
    for (const node of all[layer - 1]) {
      for (let i = 0; i < 3; i++) {
        draft.arc(node, all[layer][draft.random(width)], 1 + draft.random(10_000));
      }
    }
  }
}

/** Bipartite matching with unit capacities. */
function matching(draft: Draft, size: number): void {
  const left = draft.nodes(size / 2);
  const right = draft.nodes(size / 2);
  for (const [i, node] of left.entries()) {
    draft.arc(SOURCE, node, 1);
    draft.arc(right[i], SINK, 1);
    for (let k = 0; k < 4; k++) draft.arc(node, right[draft.random(right.length)], 1);
  }
}
