import { type FlowProblem, GraphBuilder } from "../mod.ts";
import { type Random, seededRandom } from "../lib/sheet/generator/random.ts";

const SOURCE = 0, SINK = 1, FIRST = 2;

/** Each family takes a scale, by which it multiplies its sides. */
const FAMILIES = { picture, frames, layers, matching };

export type NetworkWorkload = keyof typeof FAMILIES;
export const NETWORKS = Object.keys(FAMILIES) as NetworkWorkload[];

export function networkOf(workload: NetworkWorkload, scale = 1): FlowProblem {
  const builder = FAMILIES[workload](seededRandom(1), (side) => Math.round(side * scale));
  return { graph: builder.build(), source: SOURCE, sink: SINK };
}

type Scaled = (side: number) => number;

/** Joins a node of a square grid to its neighbours to the left and above, both ways. */
function joinGrid(
  builder: GraphBuilder,
  [node, index, side]: number[],
  capacity: () => number,
): void {
  if (index % side > 0) builder.addEdge(node, node - 1, capacity());
  if (index >= side) builder.addEdge(node, node - side, capacity());
}

/** Two-label segmentation of a noisy picture. */
function picture(random: Random, scaled: Scaled): GraphBuilder {
  const side = scaled(600), builder = new GraphBuilder(FIRST + side * side);
  for (let i = 0; i < side * side; i++) {
    const shape = Math.sin(i % side / 23) * Math.cos(Math.floor(i / side) / 31);
    const lean = Math.round(12 * shape) + random(121) - 60;
    if (lean > 0) builder.addArc(SOURCE, FIRST + i, lean);
    if (lean < 0) builder.addArc(FIRST + i, SINK, -lean);
    joinGrid(builder, [FIRST + i, i, side], () => 30 + random(60));
  }
  return builder;
}

/** Roomy square grids in a row, each joined to the next by a random permutation of thin arcs. */
function frames(random: Random, scaled: Scaled): GraphBuilder {
  const side = scaled(40), size = side * side, roomy = 1000 * size, last = FIRST + size * side - 1;
  const builder = new GraphBuilder(last + 1).addArc(SOURCE, FIRST, roomy).addArc(last, SINK, roomy);
  for (let start = FIRST; start < last; start += size) {
    const order = [...Array(size).keys()];
    for (let i = 0; i < size; i++) {
      const j = i + random(size - i);
      [order[i], order[j]] = [order[j], order[i]];
      joinGrid(builder, [start + i, i, side], () => roomy);
      if (start + size < last) builder.addArc(start + i, start + size + order[i], 1 + random(1000));
    }
  }
  return builder;
}

/** Each node sends three arcs into the next layer. */
function layers(random: Random, scaled: Scaled): GraphBuilder {
  const width = scaled(512),
    inner = width * (scaled(256) - 1),
    builder = new GraphBuilder(FIRST + inner + width);
  for (let i = 0; i < width; i++) {
    builder.addArc(SOURCE, FIRST + i, 30_000).addArc(FIRST + inner + i, SINK, 30_000);
  }
  for (let i = 0; i < inner; i++) {
    const nextLayer = FIRST + i - i % width + width;
    for (let k = 0; k < 3; k++) {
      builder.addArc(FIRST + i, nextLayer + random(width), 1 + random(10_000));
    }
  }
  return builder;
}

/** Bipartite matching with unit capacities. */
function matching(random: Random, scaled: Scaled): GraphBuilder {
  const size = scaled(316) ** 2, builder = new GraphBuilder(FIRST + 2 * size);
  for (let i = 0; i < size; i++) {
    builder.addArc(SOURCE, FIRST + i, 1).addArc(FIRST + size + i, SINK, 1);
    for (let k = 0; k < 4; k++) builder.addArc(FIRST + i, FIRST + size + random(size), 1);
  }
  return builder;
}
