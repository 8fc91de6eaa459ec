/** Networks in the manner of the DIMACS challenge's families. */
import {
  type NetworkBuilder,
  type NetworkFamily,
  PLENTY,
  SINK,
  SOURCE,
} from "./network_builder.ts";
import { frames, layers } from "./everyday.ts";

export const CLASSIC: Record<string, NetworkFamily> = {
  long: (builder, size) => frames(builder, { size, side: Math.round(size ** 0.25) }),
  wide: (builder, size) => frames(builder, { size, side: Math.round(size ** 0.4) }),
  levels: (builder, size) => layers(builder, { size, width: 64 }),
  line,
  pit,
};

/** Nodes in a line, each with 16 arcs to nodes a little further on. */
function line(builder: NetworkBuilder, size: number): void {
  const all = builder.nodes(size / 4);
  for (const node of all.slice(0, 4)) builder.arc(SOURCE, node, 2e7);
  for (const node of all.slice(-4)) builder.arc(node, SINK, 2e7);
  for (const node of all) {
    for (let i = 0; i < 16; i++) {
      const next = node + 1 + builder.random(64);
      if (next < builder.nodeCount) builder.arc(node, next, 1 + builder.random(1e6));
    }
  }
}

/** An open-pit mine: a block can be dug only after the nine above it. */
function pit(builder: NetworkBuilder, size: number): void {
  const side = Math.round(Math.cbrt(2 * size));
  const depth = side >> 1;
  for (const [i, block] of builder.nodes(side * side * depth).entries()) {
    const [x, y, z] = [i % side, Math.floor(i / side) % side, Math.floor(i / side / side)];
    const isOre = Math.hypot(x - side / 2, y - side / 2, z - 0.6 * depth) < side / 5;
    const worth = isOre ? builder.random(750) - 50 : -50 - builder.random(50);
    if (worth > 0) builder.arc(SOURCE, block, worth);
    else builder.arc(block, SINK, 0 - worth);
    for (let step = 0; step < 9 && z > 0; step++) {
      const [dx, dy] = [step % 3 - 1, Math.floor(step / 3) - 1];
      if (Math.min(x + dx, y + dy) < 0 || Math.max(x + dx, y + dy) >= side) continue;
      builder.arc(block, block - side * side + dy * side + dx, PLENTY);
    }
  }
}
