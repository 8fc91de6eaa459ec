/** Networks built to take one flow algorithm or another quadratic time. */
import {
  type NetworkBuilder,
  type NetworkFamily,
  PLENTY,
  SINK,
  SOURCE,
} from "./network_builder.ts";

export const HARD: Record<string, NetworkFamily> = {
  fan,
  bridge,
  ladder,
  shaft,
  leak,
  dense,
  broom,
  cascade,
  harp,
  pocket,
  hub,
  drift,
};

/** Thin branches from one node to another, each of which carries one unit. */
function addBranches(
  builder: NetworkBuilder,
  { from, to, count }: { from: number; to: number; count: number },
): void {
  for (let i = 0; i < count; i++) {
    const [first, second] = builder.nodes(2);
    builder.arc(from, first, count);
    builder.arc(first, second, 1);
    builder.arc(second, to, count);
  }
}

/**
 * Thin branches that rejoin before a long tail, down which each unit may travel alone (after
 * Goldberg).
 */
function fan(builder: NetworkBuilder, size: number): void {
  const count = Math.floor(size / 3);
  const [hub, ...tail] = builder.nodes(count + 1);
  builder.arc(SOURCE, hub, count);
  addBranches(builder, { from: hub, to: tail[0], count });
  builder.path([...tail, SINK], count);
}

/** Chains with many ways in send excess to and fro over a bridge of thin arcs (after Cheriyan). */
function bridge(builder: NetworkBuilder, size: number): void {
  const count = size >> 2;
  const [x, y, z, left, right] = builder.nodes(5);
  for (const [from, to] of [[SOURCE, x], [SOURCE, y], [x, z], [y, z]]) {
    const chain = builder.nodes(10 * Math.ceil(size / 80));
    builder.path([...chain, to], PLENTY);
    for (let i = 0; i < chain.length; i += 10) builder.arc(from, chain[i], count);
  }
  builder.arc(x, left, count);
  builder.arc(right, y, count);
  builder.arc(z, SINK, PLENTY);
  addBranches(builder, { from: left, to: right, count });
}

/** Two ladders whose rungs each carry one unit (after Cherkassky and Goldberg's AK). */
function ladder(builder: NetworkBuilder, size: number): void {
  const count = size >> 2;
  const upper = builder.nodes(count + 1);
  const lower = builder.nodes(count + 1);
  const bend = builder.nodes(2 * count + 2);
  for (let i = 0; i < count; i++) {
    builder.arc(upper[i], upper[i + 1], count - i);
    builder.arc(upper[i], lower[0], 1);
    builder.arc(bend[i], bend.at(-1 - i)!, 1);
  }
  builder.path(lower, count + 1);
  builder.path(bend, count);
  for (const end of [lower[count], lower[0]]) builder.arc(upper[count], end, 1);
  for (const start of [upper[0], bend[0]]) builder.arc(SOURCE, start, PLENTY);
  for (const end of [lower[count], bend.at(-1)!]) builder.arc(end, SINK, PLENTY);
}

/** One column of a mine: waste above, ore below. */
function shaft(builder: NetworkBuilder, size: number): void {
  for (const [i, block] of builder.nodes(size).entries()) {
    if (i < size / 2) builder.arc(block, SINK, 1);
    else builder.arc(SOURCE, block, 1);
    if (i > 0) builder.arc(block, block - 1, PLENTY);
  }
}

/** A path that loses one unit at every node. */
function leak(builder: NetworkBuilder, size: number): void {
  const all = builder.nodes(size);
  builder.path([SOURCE, ...all], size);
  for (const node of all) builder.arc(node, SINK, 1);
}

/** A complete bipartite graph. */
function dense(builder: NetworkBuilder, size: number): void {
  const count = Math.floor(Math.sqrt(4 * size));
  const left = builder.nodes(count);
  const right = builder.nodes(count);
  for (const node of right) builder.arc(node, SINK, 1 + builder.random(50 * count));
  for (const node of left) {
    builder.arc(SOURCE, node, 1 + builder.random(50 * count));
    for (const other of right) builder.arc(node, other, 1 + builder.random(50));
  }
}

/** Many small sources and many small sinks, with one long handle between them. */
function broom(builder: NetworkBuilder, size: number): void {
  const handle = builder.nodes(size / 3);
  builder.path(handle, handle.length);
  for (const node of builder.nodes(size / 3)) {
    builder.path([SOURCE, node, handle[0]], 1 + builder.random(3));
  }
  for (const node of builder.nodes(size / 3)) {
    builder.path([handle.at(-1)!, node, SINK], 1 + builder.random(3));
  }
}

/** Fans in a row, so that excess must part and gather again many times. */
function cascade(builder: NetworkBuilder, size: number): void {
  const count = Math.floor(Math.sqrt(size) * 4);
  let end = SOURCE;
  while (builder.nodeCount < size) {
    const tail = builder.nodes(count);
    addBranches(builder, { from: end, to: tail[0], count });
    builder.path(tail, count);
    end = tail.at(-1)!;
  }
  builder.arc(end, SINK, count);
}

/** Strings of every length between two long chains: one phase each for shortest paths. */
function harp(builder: NetworkBuilder, size: number): void {
  const inlet = builder.nodes(size / 4);
  const outlet = builder.nodes(size / 4);
  builder.path([SOURCE, ...inlet], size);
  builder.path([...outlet, SINK], size);
  for (let length = 1; builder.nodeCount < size; length++) {
    builder.path([inlet.at(-1)!, ...builder.nodes(length), outlet[0]], 1 + builder.random(9));
  }
}

/** Excess that is stranded in a long ring, and circles it before that is known. */
function pocket(builder: NetworkBuilder, size: number): void {
  const ring = builder.nodes(size / 2);
  const exit = builder.nodes(size / 2);
  builder.path([...ring, ring[0]], size);
  for (const node of ring) builder.arc(SOURCE, node, 1 + builder.random(3));
  for (const [i, node] of exit.entries()) {
    builder.arc(node, exit[i + 1] ?? SINK, exit.length - (i >> 1));
  }
  builder.arc(ring[0], exit[0], size);
}

/** One node through which every unit goes, to as many different sinks. */
function hub(builder: NetworkBuilder, size: number): void {
  const [centre, ...spokes] = builder.nodes(size);
  builder.arc(SOURCE, centre, 2 * size);
  for (const node of spokes) {
    builder.arc(centre, node, 3);
    builder.arc(node, SINK, 2);
  }
}

/**
 * A long, thin ring whose supply and demand nearly balance, so that the last excess travels far.
 */
function drift(builder: NetworkBuilder, size: number): void {
  const ring = builder.nodes(size);
  const anyCapacity = (): number => 1 + builder.random(1000);
  for (const [i, node] of ring.entries()) {
    if (i % 50 === 0) builder.arc(SOURCE, node, anyCapacity());
    if (i % 50 === 25) builder.arc(node, SINK, anyCapacity());
    for (let k = 0; k < 5; k++) {
      builder.arc(node, ring[(i + 1 + builder.random(200)) % ring.length], anyCapacity());
    }
  }
}
