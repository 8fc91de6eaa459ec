/** Networks of the kinds that programs meet. */
import { type NetworkBuilder, type NetworkFamily, SINK, SOURCE } from "./network_builder.ts";

export const EVERYDAY: Record<string, NetworkFamily> = {
  picture,
  frames: (builder, size) => frames(builder, { size, side: Math.round(Math.cbrt(size)) }),
  layers: (builder, size) => layers(builder, { size, width: Math.round(Math.sqrt(2 * size)) }),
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
function picture(builder: NetworkBuilder, size: number): void {
  const side = Math.round(Math.sqrt(size));
  const pixels = builder.nodes(side * side);
  for (const [i, pixel] of pixels.entries()) {
    const shape = Math.sin(i % side / 23) * Math.cos(Math.floor(i / side) / 31);
    const lean = Math.round(12 * shape) + builder.random(121) - 60;
    if (lean > 0) builder.arc(SOURCE, pixel, lean);
    if (lean < 0) builder.arc(pixel, SINK, -lean);
  }
  builder.grid(pixels, () => 30 + builder.random(60));
}

/** Roomy square grids in a row, each joined to the next by a random permutation of thin arcs. */
export function frames(
  builder: NetworkBuilder,
  { size, side }: { size: number; side: number },
): void {
  const area = side * side;
  const roomy = 10_000 * area;
  const all = Array.from({ length: Math.max(2, size / area) }, () => builder.nodes(area));
  builder.arc(SOURCE, all[0][0], roomy);
  builder.arc(builder.nodeCount - 1, SINK, roomy);
  for (const [index, frame] of all.entries()) {
    builder.grid(frame, () => roomy);
    for (const [i, next] of builder.shuffled(all[index + 1] ?? []).entries()) {
      builder.arc(frame[i], next, 1 + builder.random(10_000));
    }
  }
}

/** Each node sends three arcs into the next layer. */
export function layers(
  builder: NetworkBuilder,
  { size, width }: { size: number; width: number },
): void {
  const all = Array.from({ length: size / width }, () => builder.nodes(width));
  for (const node of all[0]) builder.arc(SOURCE, node, 30_000);
  for (const node of all.at(-1)!) builder.arc(node, SINK, 30_000);
  for (let layer = 1; layer < all.length; layer++) {
    for (const node of all[layer - 1]) {
      for (let i = 0; i < 3; i++) {
        builder.arc(node, all[layer][builder.random(width)], 1 + builder.random(10_000));
      }
    }
  }
}

/** Bipartite matching with unit capacities. */
function matching(builder: NetworkBuilder, size: number): void {
  const left = builder.nodes(size / 2);
  const right = builder.nodes(size / 2);
  for (const [i, node] of left.entries()) {
    builder.arc(SOURCE, node, 1);
    builder.arc(right[i], SINK, 1);
    for (let k = 0; k < 4; k++) builder.arc(node, right[builder.random(right.length)], 1);
  }
}
