/** Networks built to take one flow algorithm or another quadratic time. */
import { type Draft, type NetworkFamily, PLENTY, SINK, SOURCE } from "./draft.ts";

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
  draft: Draft,
  { from, to, count }: { from: number; to: number; count: number },
): void {
  for (let i = 0; i < count; i++) {
    const [first, second] = draft.nodes(2);
    draft.arc(from, first, count);
    draft.arc(first, second, 1);
    draft.arc(second, to, count);
  }
}

/**
 * Thin branches that rejoin before a long tail, down which each unit may travel alone (after
 * Goldberg).
 */
function fan(draft: Draft, size: number): void {
  const count = Math.floor(size / 3);
  const [hub, ...tail] = draft.nodes(count + 1);
  draft.arc(SOURCE, hub, count);
  addBranches(draft, { from: hub, to: tail[0], count });
  draft.path([...tail, SINK], count);
}

/** Chains with many ways in send excess to and fro over a bridge of thin arcs (after Cheriyan). */
function bridge(draft: Draft, size: number): void {
  const count = size >> 2;
  const [x, y, z, left, right] = draft.nodes(5);
  for (const [from, to] of [[SOURCE, x], [SOURCE, y], [x, z], [y, z]]) {
    const chain = draft.nodes(10 * Math.ceil(size / 80));
    draft.path([...chain, to], PLENTY);
    for (let i = 0; i < chain.length; i += 10) draft.arc(from, chain[i], count);
  }
  draft.arc(x, left, count);
  draft.arc(right, y, count);
  draft.arc(z, SINK, PLENTY);
  addBranches(draft, { from: left, to: right, count });
}

/** Two ladders whose rungs each carry one unit (after Cherkassky and Goldberg's AK). */
function ladder(draft: Draft, size: number): void {
  const count = size >> 2;
  const upper = draft.nodes(count + 1);
  const lower = draft.nodes(count + 1);
  const bend = draft.nodes(2 * count + 2);
  for (let i = 0; i < count; i++) {
    draft.arc(upper[i], upper[i + 1], count - i);
    draft.arc(upper[i], lower[0], 1);
    draft.arc(bend[i], bend.at(-1 - i)!, 1);
  }
  draft.path(lower, count + 1);
  draft.path(bend, count);
  for (const end of [lower[count], lower[0]]) draft.arc(upper[count], end, 1);
  for (const start of [upper[0], bend[0]]) draft.arc(SOURCE, start, PLENTY);
  for (const end of [lower[count], bend.at(-1)!]) draft.arc(end, SINK, PLENTY);
}

/** One column of a mine: waste above, ore below. */
function shaft(draft: Draft, size: number): void {
  for (const [i, block] of draft.nodes(size).entries()) {
    if (i < size / 2) draft.arc(block, SINK, 1);
    else draft.arc(SOURCE, block, 1);
    if (i > 0) draft.arc(block, block - 1, PLENTY);
  }
}

/** A path that loses one unit at every node. */
function leak(draft: Draft, size: number): void {
  const all = draft.nodes(size);
  draft.path([SOURCE, ...all], size);
  for (const node of all) draft.arc(node, SINK, 1);
}

/** A complete bipartite graph. */
function dense(draft: Draft, size: number): void {
  const count = Math.floor(Math.sqrt(4 * size));
  const left = draft.nodes(count);
  const right = draft.nodes(count);
  for (const node of right) draft.arc(node, SINK, 1 + draft.random(50 * count));
  for (const node of left) {
    draft.arc(SOURCE, node, 1 + draft.random(50 * count));
    for (const other of right) draft.arc(node, other, 1 + draft.random(50));
  }
}

/** Many small sources and many small sinks, with one long handle between them. */
function broom(draft: Draft, size: number): void {
  const handle = draft.nodes(size / 3);
  draft.path(handle, handle.length);
  for (const node of draft.nodes(size / 3)) {
    draft.path([SOURCE, node, handle[0]], 1 + draft.random(3));
  }
  for (const node of draft.nodes(size / 3)) {
    draft.path([handle.at(-1)!, node, SINK], 1 + draft.random(3));
  }
}

/** Fans in a row, so that excess must part and gather again many times. */
function cascade(draft: Draft, size: number): void {
  const count = Math.floor(Math.sqrt(size) * 4);
  let end = SOURCE;
  while (draft.nodeCount < size) {
    const tail = draft.nodes(count);
    addBranches(draft, { from: end, to: tail[0], count });
    draft.path(tail, count);
    end = tail.at(-1)!;
  }
  draft.arc(end, SINK, count);
}

/** Strings of every length between two long chains: one phase each for shortest paths. */
function harp(draft: Draft, size: number): void {
  const inlet = draft.nodes(size / 4);
  const outlet = draft.nodes(size / 4);
  draft.path([SOURCE, ...inlet], size);
  draft.path([...outlet, SINK], size);
  for (let length = 1; draft.nodeCount < size; length++) {
    draft.path([inlet.at(-1)!, ...draft.nodes(length), outlet[0]], 1 + draft.random(9));
  }
}

/** Excess that is stranded in a long ring, and circles it before that is known. */
function pocket(draft: Draft, size: number): void {
  const ring = draft.nodes(size / 2);
  const exit = draft.nodes(size / 2);
  draft.path([...ring, ring[0]], size);
  for (const node of ring) draft.arc(SOURCE, node, 1 + draft.random(3));
  for (const [i, node] of exit.entries()) {
    draft.arc(node, exit[i + 1] ?? SINK, exit.length - (i >> 1));
  }
  draft.arc(ring[0], exit[0], size);
}

/** One node through which every unit goes, to as many different sinks. */
function hub(draft: Draft, size: number): void {
  const [centre, ...spokes] = draft.nodes(size);
  draft.arc(SOURCE, centre, 2 * size);
  for (const node of spokes) {
    draft.arc(centre, node, 3);
    draft.arc(node, SINK, 2);
  }
}

/**
 * A long, thin ring whose supply and demand nearly balance, so that the last excess travels far.
 */
function drift(draft: Draft, size: number): void {
  const ring = draft.nodes(size);
  const anyCapacity = (): number => 1 + draft.random(1000);
  for (const [i, node] of ring.entries()) {
    if (i % 50 === 0) draft.arc(SOURCE, node, anyCapacity());
    if (i % 50 === 25) draft.arc(node, SINK, anyCapacity());
    for (let k = 0; k < 5; k++) {
      draft.arc(node, ring[(i + 1 + draft.random(200)) % ring.length], anyCapacity());
    }
  }
}
