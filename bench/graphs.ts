/** Undirected graphs for cuts that have no source and sink. */
import { type Random, seededRandom, shuffledRange } from "../lib/common/random.ts";
import { type Graph, GraphBuilder } from "../mod.ts";

interface Pen {
  random: Random;
  between(least: number, most: number): number;
  add(one: number, other: number, capacity?: number): void;
}

/** Draws a graph of about `size` nodes, or of about as many edges as others of that size have. */
export type GraphFamily = (pen: Pen, size: number) => void;

export const USUAL: Record<string, GraphFamily> = {
  /** Hubs and leaves, in two communities with a few edges between them. */
  social({ add, random }, size) {
    const half = size >> 1;
    for (const offset of [0, half]) {
      const ends = [offset, offset + 1];
      add(offset, offset + 1, 8);
      for (let node = offset + 2; node < offset + half; node++) {
        const others = Array.from({ length: 8 }, () => ends[random(ends.length)]);
        for (const other of others) add(node, other);
        ends.push(...others, ...others.map(() => node));
      }
    }
    for (let i = 0; i < 5; i++) add(random(half), half + random(half));
  },
  /** Two halves in which every node has four edges, and three edges between them. */
  halves(pen, size) {
    const half = size >> 1;
    for (const offset of [0, 0, half, half]) {
      addCycle(pen, {
        size: half,
        offset,
        capacity: () => 1,
      });
    }
    for (let i = 0; i < 3; i++) pen.add(pen.random(half), half + pen.random(half));
  },
  regular(pen, size) {
    for (let i = 0; i < 4; i++) addCycle(pen, { size, capacity: () => pen.between(50, 100) });
  },
  mesh: (pen, size) => addLattice(pen, { size, axes: 3, capacity: () => pen.between(1, 100) }),
  torus({ add, between }, size) {
    const side = Math.round(Math.sqrt(size / 2));
    for (let node = 0; node < side * side; node++) {
      add(node, node - node % side + (node + 1) % side, between(90, 100));
      add(node, (node + side) % (side * side), between(90, 100));
    }
  },
  /** A ring in which each node reaches the next three. */
  band({ add, between }, size) {
    for (let node = 0, count = size >> 2; node < count; node++) {
      for (const step of [1, 2, 3]) add(node, (node + step) % count, between(90, 100));
    }
  },
  dense({ add, between, random }, size) {
    for (let one = 0; one < 4 * Math.sqrt(size); one++) {
      for (let other = 0; other < one; other++) if (random(2)) add(one, other, between(1, 100));
    }
  },
};

/** Hubs, long thin graphs, many tied cuts and uneven weights. */
export const AWKWARD: Record<string, GraphFamily> = {
  wheel({ add }, size) {
    for (let node = 1; node < size; node++) {
      add(0, node);
      add(node, node % (size - 1) + 1);
    }
  },
  /** Every other node has one edge to each of four hubs. */
  hubs({ add, between }, size) {
    for (let node = 4; node < size; node++) {
      for (let hub = 0; hub < 4; hub++) add(hub, node, between(9, 10));
    }
  },
  ring: (pen, size) => addCycle(pen, { size, capacity: () => 1 }),
  /** A path that grows heavier towards one end, so that each cut lies within the next. */
  ramp({ add }, size) {
    for (let node = 1; node < size; node++) add(node - 1, node, size + node);
  },
  /** Cliques of six in a ring, any two of whose links are a minimum cut. */
  beads({ add }, size) {
    for (let node = 0, count = size - size % 6; node < count; node++) {
      for (let other = node - node % 6; other < node; other++) add(node, other);
      if (node % 6 === 5) add(node, (node + 1) % count);
    }
  },
  grid: (pen, size) => addLattice(pen, { size, axes: 2, capacity: () => 1 }),
  /** Capacities over nine powers of ten. */
  uneven(pen, size) {
    for (let i = 0; i < 3; i++) addCycle(pen, { size, capacity: () => 2 ** pen.random(30) });
  },
  /** Heavy pairs with light edges between them, so that no node's own edges are its cut. */
  pairs(pen, size) {
    for (let node = 0; node + 1 < size; node += 2) pen.add(node, node + 1, pen.between(1000, 2000));
    for (let i = 0; i < 2; i++) addCycle(pen, { size, capacity: () => pen.between(8, 10) });
  },
  /** A heavy ring, with a light chord from each node to any other. */
  chords({ add, random }, size) {
    for (let node = 0; node < size; node++) {
      add(node, (node + 1) % size, size);
      add(node, (node + 1 + random(size - 1)) % size);
    }
  },
  /** A light path, with a heavier leaf on each node than on the last. */
  leaves({ add }, size) {
    for (let node = 0, count = size >> 1; node < count; node++) {
      if (node > 0) add(node - 1, node, 5);
      add(node, count + node, node + 10);
    }
  },
};

function addCycle(
  { add, random }: Pen,
  { size, offset = 0, capacity }: { size: number; offset?: number; capacity(): number },
): void {
  const order = shuffledRange(size, random);
  for (let i = 0; i < size; i++) add(offset + order[i], offset + order.at(i - 1)!, capacity());
}

function addLattice(
  { add }: Pen,
  { size, axes, capacity }: { size: number; axes: number; capacity(): number },
): void {
  const side = Math.round(size ** (1 / axes));
  for (let node = 0; node < side ** axes; node++) {
    for (let step = 1; step < side ** axes; step *= side) {
      if (Math.floor(node / step) % side < side - 1) add(node, node + step, capacity());
    }
  }
}

/** Draws a family. By default its nodes are then numbered at random. */
export function drawGraph(
  family: GraphFamily,
  { size, seed = 1, isShuffled = true }: { size: number; seed?: number; isShuffled?: boolean },
): Graph {
  const random = seededRandom(seed);
  const [from, to, capacity]: number[][] = [[], [], []];
  let nodeCount = 0;
  function add(one: number, other: number, amount = 1): void {
    from.push(one);
    to.push(other);
    capacity.push(amount);
    nodeCount = Math.max(nodeCount, one + 1, other + 1);
  }
  family({ random, add, between: (least, most) => least + random(most - least + 1) }, size);
  const labels = shuffledRange(nodeCount, random);
  const relabelled = (ends: number[]): number[] =>
    isShuffled ? ends.map((node) => labels[node]) : ends;
  return new GraphBuilder(nodeCount).addEdges({
    from: relabelled(from),
    to: relabelled(to),
    capacity,
  }).build();
}

export function asEdgeList(graph: Graph): string {
  return Array.from({ length: graph.arcCount }, (_, edge) => {
    const { from, to, capacity } = graph.arc(edge);
    return `${from} ${to} ${capacity}\n`;
  }).join("");
}
