/** Changes that keep a network's kind, and defeat a cure that knows only its plain form. */
import { type DraftArc, type NetworkBuilder, PLENTY, SINK, SOURCE } from "./network_builder.ts";

export const TWISTS = { uneven, shuffled, reversed, braided };

const isTerminal = (node: number): boolean => node === SOURCE || node === SINK;

/** Multiplies each capacity by its own factor. */
function uneven(builder: NetworkBuilder): void {
  for (const arc of builder.arcs) arc[2] = Math.min(arc[2] * (10 + builder.random(20)), 2 * PLENTY);
}

/** Renumbers the nodes and reorders the arcs. */
function shuffled(builder: NetworkBuilder): void {
  const inner = [...Array(builder.nodeCount).keys()].filter((node) => !isTerminal(node));
  const renamed = [SOURCE, SINK, ...builder.shuffled(inner)];
  builder.arcs = builder.shuffled(builder.arcs)
    .map(([from, to, capacity]) => [renamed[from], renamed[to], capacity]);
}

/** Turns every arc round, and swaps the source and the sink. */
function reversed(builder: NetworkBuilder): void {
  const swapped = (node: number): number => isTerminal(node) ? SOURCE + SINK - node : node;
  builder.arcs = builder.arcs.map(([from, to, capacity]) => [swapped(to), swapped(from), capacity]);
}

/** Doubles each inner node and joins all the copies, so that no chain can be contracted. */
function braided(builder: NetworkBuilder): void {
  const offset = builder.nodeCount - 2;
  const copiesOf = (node: number): number[] => isTerminal(node) ? [node] : [node, node + offset];
  builder.nodeCount += offset;
  builder.arcs = builder.arcs.flatMap(([from, to, capacity]) =>
    copiesOf(from).flatMap((tail) => copiesOf(to).map((head): DraftArc => [tail, head, capacity]))
  );
}
